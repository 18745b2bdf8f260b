package org.slabcheck.solver.projection;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.numerics.Legendre;
import org.slabcheck.solver.numerics.Quadrature;
import org.slabcheck.solver.numerics.Vectors;

/**
 * The averages of smooth moments over a run of cells, from their Legendre series in x. On a fine grid a polynomial
 * through 16 points is exact to round-off over 64 cells, whose own Gauss points number 320.
 */
final class Interpolation {
    private static final int POINTS = 16;
    private static final Quadrature RULE = Quadrature.gauss(POINTS);
    /** The two highest coefficients, over the least density. Their own round-off is about 1e-15 of the largest. */
    private static final double TOLERANCE = 2e-13;

    private final int cells;
    /** Row l gives the coefficient of degree l from the values at the nodes. */
    private final double[][] analysis = new double[POINTS][POINTS];
    /** Row l holds the mean of that Legendre polynomial over each cell. */
    private final double[][] means;

    Interpolation(int cells) {
        this.cells = cells;
        means = new double[POINTS][cells];
        Quadrature inCell = Quadrature.gauss(POINTS / 2);
        for (int q = 0; q < POINTS; q++) {
            double[] p = Legendre.at(2 * RULE.nodes[q] - 1, POINTS);
            for (int l = 0; l < POINTS; l++) {
                analysis[l][q] = (2 * l + 1) * RULE.weights[q] * p[l];
            }
        }
        for (int cell = 0; cell < cells; cell++) {
            for (int q = 0; q < inCell.size(); q++) {
                double[] p = Legendre.at(2 * (cell + inCell.nodes[q]) / cells - 1, POINTS);
                for (int l = 0; l < POINTS; l++) {
                    means[l][cell] += inCell.weights[q] * p[l];
                }
            }
        }
    }

    /** Whether it can save at least three quarters of the work. */
    static boolean pays(int cells) {
        return 5 * cells >= 4 * POINTS;
    }

    /** The moments of each cell of [from, to], or null if the series has not converged. */
    double @Nullable [][] averages(DoubleFunction<double[]> momentsAt, double from, double to) {
        double[][] values = new double[POINTS][];
        double least = Double.POSITIVE_INFINITY;
        for (int q = 0; q < POINTS; q++) {
            values[q] = momentsAt.apply(from + (to - from) * RULE.nodes[q]);
            least = Math.min(least, values[q][0]);
        }
        double[][] averages = new double[cells][values[0].length];
        double[] row = new double[POINTS];
        for (int k = 0; k < values[0].length; k++) {
            // The series of the differences keeps a constant exact, and its round-off small.
            for (int q = 0; q < POINTS; q++) {
                row[q] = values[q][k] - values[0][k];
            }
            double[] series = Vectors.times(analysis, row);
            if (!(Math.abs(series[POINTS - 1]) + Math.abs(series[POINTS - 2]) <= TOLERANCE * least)) {
                return null;
            }
            double[] inCells = Vectors.combination(series, means);
            for (int cell = 0; cell < cells; cell++) {
                averages[cell][k] = values[0][k] + inCells[cell];
                if (k == 0 && averages[cell][0] < least / 2) {
                    return null;
                }
            }
        }
        return averages;
    }
}
