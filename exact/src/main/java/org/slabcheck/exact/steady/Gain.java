package org.slabcheck.exact.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.slabcheck.exact.angle.Directions;
import org.slabcheck.exact.angle.Exchange;
import org.slabcheck.exact.request.Medium;

/**
 * The strong modes of C + 1, which is what scattering puts back. The direct solve knows only these, so its cost falls
 * with their number; iterating on the true residual then supplies the rest. Mode 0 is the isotropic one.
 */
final class Gain {
    /** About the factor by which each iteration shrinks what the weaker modes left. */
    private static final double WEAK = 0.03;
    /** The QL iteration does not converge on a cluster of eigenvalues at 0, so the cluster is moved. */
    private static final double SHIFT = 2;

    private final List<double[]> shapes = new ArrayList<>();
    private final List<Double> strengths = new ArrayList<>();

    Gain(Exchange exchange, Directions directions) {
        int n = directions.size();
        double[] isotropic = new double[n];
        Arrays.fill(isotropic, Math.sqrt(0.5));
        shapes.add(isotropic);
        strengths.add(1.0);
        if (exchange.isIsotropic()) {
            return;
        }
        double[] root = Arrays.stream(directions.weight).map(Math::sqrt).toArray();
        double[][] matrix = new double[n][n];
        for (int i = 0; i < n; i++) {
            matrix[i][i] = SHIFT + 1 - directions.weight[i] / 2;
            for (int j = 0; j < n; j++) {
                if (j != i) {
                    double between = exchange.between(Math.min(i, j), Math.max(i, j));
                    matrix[i][j] = between / (root[i] * root[j]) - root[i] * root[j] / 2;
                    matrix[i][i] -= between / directions.weight[i];
                }
            }
        }
        EigenDecompositionSymmetric modes = new EigenDecompositionSymmetric(new Array2DRowRealMatrix(matrix, false));
        for (int r = 0; r < n; r++) {
            if (Math.abs(modes.getEigenvalue(r) - SHIFT) > WEAK) {
                double[] shape = modes.getEigenvector(r).toArray();
                Arrays.setAll(shape, i -> shape[i] / root[i]);
                shapes.add(shape);
                strengths.add(modes.getEigenvalue(r) - SHIFT);
            }
        }
    }

    int rank() {
        return shapes.size();
    }

    /** Orthonormal in the directions' weights. */
    double[] shape(int mode) {
        return shapes.get(mode);
    }

    /** The rate at which the medium puts this mode back. */
    double rate(int mode, Medium medium) {
        return medium.scattering() * strengths.get(mode) + (mode == 0 ? medium.multiplication() : 0);
    }
}
