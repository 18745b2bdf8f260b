package org.slabcheck.exact.request;

import java.util.stream.IntStream;
import org.slabcheck.solver.Grid;

/** Where a solution is wanted. Row i is the average over [from(i), to(i)], or the value there if the two are equal. */
public final class Places {
    private final double[] from;
    private final double[] to;

    private Places(double[] from, double[] to) {
        this.from = from;
        this.to = to;
    }

    public static Places cells(Grid grid) {
        return between(IntStream.rangeClosed(0, grid.cells())
                .mapToDouble(i -> i == grid.cells() ? grid.right() : grid.left() + i * grid.width())
                .toArray());
    }

    /** The cells between ascending edges. */
    public static Places between(double[] edges) {
        int cells = edges.length - 1;
        return new Places(
                IntStream.range(0, cells).mapToDouble(i -> edges[i]).toArray(),
                IntStream.range(0, cells).mapToDouble(i -> edges[i + 1]).toArray());
    }

    /** Points in any order. */
    public static Places points(double... x) {
        return new Places(x.clone(), x.clone());
    }

    public int size() {
        return from.length;
    }

    public double from(int row) {
        return from[row];
    }

    public double to(int row) {
        return to[row];
    }

    public boolean isPoint(int row) {
        return from[row] == to[row];
    }

    public double x(int row) {
        return (from[row] + to[row]) / 2;
    }
}
