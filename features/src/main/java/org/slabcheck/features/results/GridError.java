package org.slabcheck.features.results;

import java.util.Arrays;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.reference.Table;

/**
 * The error of the density on one grid. The norms are NaN if any value is.
 *
 * @param l1 weighted by the cell width
 * @param scale the largest density that it was compared with
 * @param floor relative to that, the error that is left on any grid and counts as round-off
 */
public record GridError(int cells, double l1, double linf, double scale, double floor) {
    /** Relative to the largest density: about 4,500 roundings, or what twenty million add up to at random. */
    private static final double ROUND_OFF = 1e-12;

    private static final double BLOWN_UP = 3;

    public GridError(int cells, double l1, double linf, double scale) {
        this(cells, l1, linf, scale, ROUND_OFF);
    }

    /** The same, where numbers are known to be no more accurate than this. */
    GridError withFloor(double accuracy) {
        return new GridError(cells, l1, linf, scale, Math.max(floor, accuracy));
    }

    /** Against the cell averages of the case's exact solution, on the result's own grid. */
    public static GridError ofExact(CaseFile problem, Table result) {
        CaseFile onGrid = problem.withCells(result.rowCount());
        Results.requireOn(onGrid.grid(), result);
        return between(
                result.column("u0"),
                Results.exact(onGrid, 0).column("u0"),
                onGrid.grid().width());
    }

    /** Against a density on the same grid, or on a finer one with a whole number of cells in each of this one's. */
    public static GridError between(double[] density, double[] reference, double width) {
        if (density.length == 0 || reference.length < density.length || reference.length % density.length != 0) {
            throw new IllegalArgumentException(reference.length + " cells do not subdivide " + density.length);
        }
        int ratio = reference.length / density.length;
        double sum = 0;
        double largest = 0;
        double scale = 0;
        for (int cell = 0; cell < density.length; cell++) {
            double average =
                    Arrays.stream(reference, cell * ratio, (cell + 1) * ratio).sum() / ratio;
            double error = Math.abs(density[cell] - average);
            sum += error;
            largest = Math.max(largest, error);
            scale = Math.max(scale, Math.abs(average));
        }
        return new GridError(density.length, sum * width, largest, scale);
    }

    public boolean isFinite() {
        return Double.isFinite(l1);
    }

    /** An error of several times the largest density is no error of discretisation. */
    public boolean isBlownUp() {
        return scale > 0 && linf > BLOWN_UP * scale;
    }

    public boolean isRoundOff() {
        return isFinite() && linf <= floor * scale;
    }
}
