package org.slabcheck.exact.evolution;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The Radau IIA method of four stages and order seven, with its stages uncoupled.
 *
 * <p>For ψ' + Lψ = q the stages solve D(ψₛ − ψ₀)/Δt + Lψₛ = qₛ, where D differentiates the collocation polynomial. D has
 * two conjugate pairs of eigenvalues λ. With its eigenvectors scaled so that all four add up to (1, 1, 1, 1), a step is two
 * independent complex problems (λ/Δt + L)y = λψ₀/Δt + Σₛ into·qₛ, and ψₛ is the sum of Re(outOf·y) over the two.
 */
final class Radau {
    static final int STAGES = 4;
    static final int PAIRS = STAGES / 2;

    /** The zeros of P₄(2s − 1) − P₃(2s − 1). */
    static final double[] NODES = {0.08858795951270394, 0.4094668644407347, 0.7876594617608471, 1};

    /** About the least real part of an eigenvalue: a step damps like an absorption of this over Δt. */
    static final double DAMPING = 3.2;

    static final Complex[] EIGENVALUES = new Complex[PAIRS];
    /** By pair and stage. */
    static final Complex[][] INTO = new Complex[PAIRS][STAGES];

    static final Complex[][] OUT_OF = new Complex[PAIRS][STAGES];

    static {
        EigenDecompositionNonSymmetric eigen = new EigenDecompositionNonSymmetric(derivative());
        // Columns 2e and 2e + 1 are the real and the imaginary part of an eigenvector.
        RealMatrix vectors = eigen.getV();
        RealMatrix inverse = MatrixUtils.inverse(vectors);
        for (int e = 0; e < PAIRS; e++) {
            EIGENVALUES[e] = eigen.getEigenvalue(2 * e);
            Complex scale = new Complex(
                    Arrays.stream(inverse.getRow(2 * e)).sum(),
                    -Arrays.stream(inverse.getRow(2 * e + 1)).sum());
            for (int s = 0; s < STAGES; s++) {
                INTO[e][s] = new Complex(inverse.getEntry(2 * e, s), -inverse.getEntry(2 * e + 1, s)).divide(scale);
                OUT_OF[e][s] = new Complex(vectors.getEntry(s, 2 * e), vectors.getEntry(s, 2 * e + 1)).multiply(scale);
            }
        }
    }

    private Radau() {}

    /** Entry (i, j) is the slope at node i of the polynomial that is 1 at node j, and 0 at the others and at 0. */
    private static RealMatrix derivative() {
        double[] products = NODES.clone();
        for (int i = 0; i < STAGES; i++) {
            for (int j = 0; j < STAGES; j++) {
                products[i] *= i == j ? 1 : NODES[i] - NODES[j];
            }
        }
        double[][] matrix = new double[STAGES][STAGES];
        for (int i = 0; i < STAGES; i++) {
            matrix[i][i] = 1 / NODES[i];
            for (int j = 0; j < STAGES; j++) {
                if (j != i) {
                    matrix[i][j] = products[i] / (products[j] * (NODES[i] - NODES[j]));
                    matrix[i][i] += 1 / (NODES[i] - NODES[j]);
                }
            }
        }
        return MatrixUtils.createRealMatrix(matrix);
    }
}
