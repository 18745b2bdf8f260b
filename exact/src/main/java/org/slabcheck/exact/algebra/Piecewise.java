package org.slabcheck.exact.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabcheck.exact.angle.Gauss;

/** A vector function of one variable: on each piece the polynomial through its values at Gauss's nodes. */
public final class Piecewise {
    private static final Gauss FITTED = Gauss.of(12);
    /** Row l gives the coefficient of the l-th last Legendre polynomial. */
    private static final double[][] TAIL = {coefficient(FITTED.size() - 1), coefficient(FITTED.size() - 2)};
    /** Beside x·log x, the strongest singularity at an end, the rest of a series is 3 times its last two terms. */
    private static final double REST = 5;

    private final double[] edges;
    private final double[][][] values;
    private final Gauss rule;

    @SuppressWarnings("ArrayRecordComponent") // Pieces are never compared.
    private record Piece(double from, double to, double[][] values, double tail) {}

    /** @param values by piece, node and component */
    public Piecewise(double[] edges, double[][][] values) {
        this.edges = edges;
        this.values = values;
        rule = Gauss.of(values[0].length);
    }

    /**
     * Halves the pieces between the edges until each is accurate enough. The last component of the function bounds the
     * error of the others. That of the result does too, and includes the error of the fit.
     *
     * @param allowed the error that will do on a piece, from its ends
     * @param halvings the most that may be spent
     */
    public static Piecewise fit(
            DoubleFunction<double[]> function,
            double[] edges,
            DoubleBinaryOperator allowed,
            int halvings,
            boolean parallel) {
        List<Piece> done = new ArrayList<>();
        List<double[]> open = IntStream.range(1, edges.length)
                .mapToObj(i -> new double[] {edges[i - 1], edges[i]})
                .toList();
        double shortest = 1e-13 * Math.max(Math.abs(edges[0]), Math.abs(edges[edges.length - 1]));
        int left = halvings;
        while (!open.isEmpty()) {
            List<Piece> pieces = (parallel ? open.parallelStream() : open.stream())
                    .map(ends -> piece(function, ends[0], ends[1]))
                    .toList();
            open = new ArrayList<>();
            for (Piece piece : pieces) {
                if (piece.tail > allowed.applyAsDouble(piece.from, piece.to)
                        && piece.to - piece.from > shortest
                        && left-- > 0) {
                    open.add(new double[] {piece.from, (piece.from + piece.to) / 2});
                    open.add(new double[] {(piece.from + piece.to) / 2, piece.to});
                } else {
                    done.add(piece);
                }
            }
        }
        done.sort(Comparator.comparingDouble(Piece::from));
        return new Piecewise(
                DoubleStream.concat(DoubleStream.of(edges[0]), done.stream().mapToDouble(Piece::to))
                        .toArray(),
                done.stream().map(Piece::values).toArray(double[][][]::new));
    }

    /** The integral between the first edge and the last, to about this error on each piece, with {@link #fit}'s bound. */
    public static double[] integral(DoubleFunction<double[]> function, double[] edges, double allowed) {
        Piecewise fitted = fit(function, edges, (from, to) -> allowed / (to - from), 200, false);
        return fitted.integral(edges[0], edges[edges.length - 1]);
    }

    private static Piece piece(DoubleFunction<double[]> function, double from, double to) {
        double[][] values = new double[FITTED.size()][];
        Arrays.setAll(values, k -> function.apply(from + (to - from) * FITTED.nodes[k]));
        int last = values[0].length - 1;
        double tail = 0;
        double noise = 0;
        for (int m = 0; m < last; m++) {
            double odd = 0;
            double even = 0;
            for (int k = 0; k < values.length; k++) {
                odd += TAIL[0][k] * values[k][m];
                even += TAIL[1][k] * values[k][m];
                noise = Math.max(noise, values[k][last] + 1e-14 * Math.abs(values[k][m]));
            }
            tail = Math.max(tail, REST * (Math.abs(odd) + Math.abs(even)));
        }
        for (double[] value : values) {
            value[last] = tail + 2 * noise;
        }
        // No halving removes the error of the values themselves.
        return new Piece(from, to, values, tail - REST * noise);
    }

    private static double[] coefficient(int l) {
        return IntStream.range(0, FITTED.size())
                .mapToDouble(k -> (2 * l + 1) * FITTED.weights[k] * Gauss.legendre(2 * FITTED.nodes[k] - 1, l)[l])
                .toArray();
    }

    /** The points inside the range and its two ends, in order, without those that only rounding keeps apart. */
    public static double[] edges(DoubleStream points, double from, double to) {
        double near = 4 * Math.ulp(Math.max(Math.abs(from), Math.abs(to)));
        DoubleStream.Builder edges = DoubleStream.builder().add(from);
        double last = from;
        for (double point :
                points.filter(x -> x > from && x < to - near).sorted().toArray()) {
            if (point - last > near) {
                edges.add(point);
                last = point;
            }
        }
        return edges.add(to).build().toArray();
    }

    /** The index of the piece that holds x, or of the nearest. */
    public static int find(double[] edges, double x) {
        int found = Arrays.binarySearch(edges, x);
        return Math.max(0, Math.min(edges.length - 2, found >= 0 ? found : -found - 2));
    }

    public int pieces() {
        return values.length;
    }

    public double widthAt(double x) {
        int i = find(edges, x);
        return edges[i + 1] - edges[i];
    }

    public DoubleStream nodes() {
        return IntStream.range(1, edges.length)
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(rule.nodes).map(s -> edges[i - 1] + s * (edges[i] - edges[i - 1])));
    }

    public double[] at(double x) {
        double[] sum = new double[values[0][0].length];
        add(sum, 1, find(edges, x), x);
        return sum;
    }

    /** The value itself where the two ends are equal. */
    public double[] average(double from, double to) {
        if (from >= to) {
            return at(from);
        }
        double[] sum = integral(from, to);
        Arrays.setAll(sum, m -> sum[m] / (to - from));
        return sum;
    }

    private double[] integral(double from, double to) {
        double[] sum = new double[values[0][0].length];
        Gauss exact = Gauss.of((rule.size() + 1) / 2);
        for (int i = find(edges, from); i < values.length && edges[i] < to; i++) {
            double start = Math.max(from, edges[i]);
            double length = Math.min(to, edges[i + 1]) - start;
            if (length == edges[i + 1] - edges[i]) {
                for (int k = 0; k < rule.size(); k++) {
                    ComplexVector.add(sum, length * rule.weights[k], values[i][k]);
                }
            } else {
                for (int q = 0; q < exact.size(); q++) {
                    add(sum, length * exact.weights[q], i, start + length * exact.nodes[q]);
                }
            }
        }
        return sum;
    }

    private void add(double[] sum, double factor, int piece, double x) {
        double[] cardinals = rule.cardinals((x - edges[piece]) / (edges[piece + 1] - edges[piece]));
        for (int k = 0; k < cardinals.length; k++) {
            ComplexVector.add(sum, factor * cardinals[k], values[piece][k]);
        }
    }
}
