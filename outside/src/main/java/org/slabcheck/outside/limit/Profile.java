package org.slabcheck.outside.limit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.slabcheck.reference.Table;

/** Columns of numbers over the equal cells of a slab: one for each moment. Immutable. */
final class Profile {
    private final double[][] columns;

    Profile(double[][] columns) {
        this.columns = columns;
    }

    static Profile ofRows(double[][] rows) {
        return new Profile(IntStream.range(0, rows[0].length)
                .mapToObj(k -> Arrays.stream(rows).mapToDouble(row -> row[k]).toArray())
                .toArray(double[][]::new));
    }

    /** The columns u0, u1, … with this ending, or zeros if there are none. */
    static Profile of(Table table, int moments, String ending) {
        return new Profile(IntStream.range(0, moments)
                .mapToObj(k -> ending.isEmpty() || table.hasColumn("u0" + ending)
                        ? table.column("u" + k + ending)
                        : new double[table.rowCount()])
                .toArray(double[][]::new));
    }

    int cells() {
        return columns[0].length;
    }

    int moments() {
        return columns.length;
    }

    double at(int moment, int cell) {
        return columns[moment][cell];
    }

    double[] column(int moment) {
        return columns[moment].clone();
    }

    double[] row(int cell) {
        return Arrays.stream(columns).mapToDouble(column -> column[cell]).toArray();
    }

    /** The mean size of the density. */
    double mean() {
        return Arrays.stream(columns[0]).map(Math::abs).average().orElseThrow();
    }

    double peak() {
        return Arrays.stream(columns[0]).map(Math::abs).max().orElseThrow();
    }

    Profile plus(double factor, Profile other) {
        return tabulate(cells(), (k, i) -> columns[k][i] + factor * other.columns[k][i]);
    }

    /** The averages over fewer cells, whose number divides this one's. */
    Profile coarsened(int cells) {
        int ratio = cells() / cells;
        return tabulate(
                cells,
                (k, i) -> Arrays.stream(columns[k], i * ratio, (i + 1) * ratio).sum() / ratio);
    }

    /** Takes these to be values at the edges, and gives each cell the mean of its two. */
    Profile betweenEdges() {
        return tabulate(cells() - 1, (k, i) -> (columns[k][i] + columns[k][i + 1]) / 2);
    }

    /** Takes these to be averages, and gives the values at the centres or edges of a grid at most half as fine. */
    Profile points(int cells, boolean edges) {
        int ratio = cells() / cells;
        return tabulate(cells + (edges ? 1 : 0), (k, i) -> atEdge(columns[k], i * ratio + (edges ? 0 : ratio / 2)));
    }

    /** The cubic with the four nearest averages. */
    private static double atEdge(double[] u, int edge) {
        int n = u.length;
        if (edge < 2) {
            return (25 * u[0] - 23 * u[1] + 13 * u[2] - 3 * u[3]) / 12;
        }
        if (edge > n - 2) {
            return (25 * u[n - 1] - 23 * u[n - 2] + 13 * u[n - 3] - 3 * u[n - 4]) / 12;
        }
        return (7 * (u[edge - 1] + u[edge]) - u[edge - 2] - u[edge + 1]) / 12;
    }

    interface Entry {
        double at(int moment, int cell);
    }

    Profile tabulate(int cells, Entry entry) {
        double[][] made = new double[moments()][cells];
        for (int k = 0; k < made.length; k++) {
            for (int i = 0; i < cells; i++) {
                made[k][i] = entry.at(k, i);
            }
        }
        return new Profile(made);
    }
}
