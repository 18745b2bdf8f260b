package org.slabcheck.exact.angle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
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

    /**
     * For S_N and DS_N: the rule's own orthogonal polynomials decay at the rates l(l + 1)/2. They are Legendre's as far
     * as the rule can tell. Legendre's own are not orthogonal on a double Gauss rule, where even μ would not be a mode.
     */
    static double[][] onOrdinates(Directions directions) {
        int n = directions.size();
        double[] root = Arrays.stream(directions.weight).map(Math::sqrt).toArray();
        double[][] matrix = new double[n][n];
        List<RealVector> modes = new ArrayList<>();
        RealVector mode = new ArrayRealVector(root);
        for (int l = 0; l < n; l++) {
            // The second pass removes what rounding left of the first.
            for (int pass = 0; pass < 2; pass++) {
                for (RealVector lower : modes) {
                    mode = mode.combine(1, -mode.dotProduct(lower), lower);
                }
            }
            // P_N of even order has the direction 0 twice, and so one polynomial fewer.
            if (mode.getNorm() < 1e-10) {
                break;
            }
            modes.add(mode.unitVector());
            double[] v = modes.get(l).ebeMultiply(new ArrayRealVector(root)).toArray();
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    matrix[i][j] -= l * (l + 1) / 2.0 * (v[i] * v[j]);
                }
            }
            mode = modes.get(l).ebeMultiply(new ArrayRealVector(directions.mu));
        }
        return matrix;
    }
}
