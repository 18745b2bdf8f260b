package org.slabcheck.exact.angle;

import java.util.List;
import org.slabcheck.exact.angle.Directions.Panel;

/**
 * The Laplace-Beltrami operator on panels, from its weak form −½∫(1 − μ²) ψ′ φ′. The slope of a function that jumps
 * between panels takes half of each jump into either panel, and a penalty on the jumps removes the one mode that such a
 * slope does not see. So the matrix is symmetric, and negative but for the constants.
 */
final class AngularDiffusion {
    private AngularDiffusion() {}

    static double[][] matrix(Directions directions) {
        int n = directions.size();
        List<Panel> panels = directions.panels();
        double[][] slope = new double[n][n];
        double[][] matrix = new double[n][n];
        for (Panel panel : panels) {
            double[][] derivative = panel.rule().derivative();
            for (int a = 0; a < derivative.length; a++) {
                for (int b = 0; b < derivative.length; b++) {
                    slope[panel.first() + a][panel.first() + b] = derivative[a][b] / panel.width();
                }
            }
        }
        for (int k = 1; k < panels.size(); k++) {
            Panel below = panels.get(k - 1);
            Panel above = panels.get(k);
            double[] jump = new double[n];
            double[] end = below.rule().cardinals(1);
            for (int a = 0; a < end.length; a++) {
                jump[below.first() + a] = -end[a];
            }
            double[] start = above.rule().cardinals(0);
            System.arraycopy(start, 0, jump, above.first(), start.length);
            for (int i = below.first(); i < above.first() + start.length; i++) {
                double lift = (i < above.first() ? -jump[i] : jump[i]) / (2 * directions.weight[i]);
                for (int j = 0; j < n; j++) {
                    slope[i][j] += lift * jump[j];
                }
            }
            subtractSquare(matrix, (1 - above.from() * above.from()) / Math.max(below.width(), above.width()), jump);
        }
        for (int i = 0; i < n; i++) {
            subtractSquare(matrix, directions.weight[i] * (1 - directions.mu[i] * directions.mu[i]) / 2, slope[i]);
        }
        return matrix;
    }

    private static void subtractSquare(double[][] matrix, double factor, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            for (int j = 0; j < vector.length && vector[i] != 0; j++) {
                matrix[i][j] -= factor * (vector[i] * vector[j]);
            }
        }
    }
}
