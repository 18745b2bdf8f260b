package org.slabcheck.exact.closed;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;

/** ψ = exp(α·b), by Newton's method on the convex function ⟨ψ⟩ − α·u for density 1. */
final class LeastEntropy implements Ansatz {
    private static final int MOST_ITERATIONS = 100;
    /** After a step with this decrement ⟨ψ(δα·b)²⟩, the linearised ψ misses the true one by about as much. */
    private static final double CONVERGED = 1e-15;

    private final Basis basis;
    private double[] multipliers;

    LeastEntropy(Basis basis) {
        this.basis = basis;
        multipliers = new double[basis.size()];
        multipliers[0] = -StrictMath.log(2);
    }

    @Override
    public Optional<double[]> of(double[] moments) {
        if (!(moments[0] > 0)) {
            return Optional.empty();
        }
        double[] alpha = multipliers.clone();
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] psi = series(alpha);
            Arrays.setAll(psi, i -> StrictMath.exp(psi[i]));
            double[] missing = basis.means(basis.values, psi);
            Arrays.setAll(missing, k -> moments[k] / moments[0] - missing[k]);
            double[] step;
            try {
                step = new CholeskyDecomposition(new Array2DRowRealMatrix(hessian(psi), false), 1, 0)
                        .getSolver()
                        .solve(new ArrayRealVector(missing, false))
                        .toArray();
            } catch (MathIllegalArgumentException singular) {
                return Optional.empty();
            }
            double[] change = series(step);
            double decrement = 0;
            double growth = 1;
            for (int i = 0; i < psi.length; i++) {
                decrement += basis.directions.weight[i] * psi[i] * change[i] * change[i];
                // Where ψ is far below 1 it may grow by more before the quadratic model is at risk.
                growth = Math.max(growth, change[i] > 1 ? change[i] / Math.max(1, -StrictMath.log(psi[i]) / 2) : 0);
            }
            for (int k = 0; k < alpha.length; k++) {
                alpha[k] += step[k] / growth;
            }
            if (decrement < CONVERGED) {
                multipliers = alpha;
                Arrays.setAll(psi, i -> moments[0] * psi[i] * (1 + change[i]));
                return Optional.of(psi);
            }
        }
        return Optional.empty();
    }

    private double[] series(double[] coefficients) {
        double[] sum = new double[basis.directions.size()];
        for (int k = 0; k < coefficients.length; k++) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += coefficients[k] * basis.values[k][i];
            }
        }
        return sum;
    }

    private double[][] hessian(double[] psi) {
        double[][] hessian = new double[basis.size()][basis.size()];
        double[] weighted = new double[psi.length];
        for (int k = 0; k < basis.size(); k++) {
            for (int i = 0; i < psi.length; i++) {
                weighted[i] = basis.values[k][i] * psi[i];
            }
            for (int l = 0; l <= k; l++) {
                hessian[k][l] = hessian[l][k] = basis.mean(basis.values[l], weighted);
            }
        }
        return hessian;
    }
}
