package org.slabcheck.features.steps.models;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.slabcheck.solver.Field;

/**
 * The mixed-moment entropy ansatz of density 1 and the Laplace-Beltrami operator on it, from the monomial formulas and
 * apart from the solver. Moments are taken against 1 and the powers of |μ| on each half range.
 */
final class MixedAnsatz {
    /** The rule resolves coefficients up to this size. */
    static final double LARGEST_COEFFICIENT = 1000;

    private static final double[] NODES;
    private static final double[] WEIGHTS;

    static {
        // 32 panels that crowd towards both ends, where the exponent is steepest.
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(16);
        NODES = new double[32 * 16];
        WEIGHTS = new double[NODES.length];
        for (int q = 0; q < NODES.length; q++) {
            int panel = q / 16;
            double angle = Math.PI * (panel + (1 + rule.getPoint(q % 16)) / 2) / 32;
            NODES[q] = (1 - StrictMath.cos(angle)) / 2;
            WEIGHTS[q] = rule.getWeight(q % 16) * Math.PI * StrictMath.sin(angle) / 128;
        }
    }

    private final int order;
    /** ∫|μ|ᵏψ over the right and the left half range, for k up to twice the order. */
    private final double[][] halves;

    private final double atZero;
    private final boolean clipped;

    /** From the coefficients of log ψ in T_k(2|μ| − 1), k ≥ 1: those of the right half range, then the left. */
    MixedAnsatz(double[] chebyshev) {
        order = chebyshev.length / 2;
        double[][] psi = {exponents(chebyshev, 0), exponents(chebyshev, order)};
        double top = Math.max(
                0, Arrays.stream(psi).flatMapToDouble(Arrays::stream).max().orElseThrow());
        halves = new double[2][2 * order + 1];
        for (int side = 0; side < 2; side++) {
            double[] values = psi[side];
            Arrays.setAll(values, q -> Math.max(values[q] - top, -300));
            Field.exp(values, values.length);
            for (int q = 0; q < values.length; q++) {
                double term = WEIGHTS[q] * values[q];
                for (int k = 0; k <= 2 * order; k++, term *= NODES[q]) {
                    halves[side][k] += term;
                }
            }
        }
        double density = halves[0][0] + halves[1][0];
        for (double[] half : halves) {
            Arrays.setAll(half, k -> half[k] / density);
        }
        atZero = StrictMath.exp(-top) / density;
        clipped = top > 250 || Math.min(halves[0][0], halves[1][0]) < 1e-100;
    }

    /** Whether ψ(0) or a half range is so small that cutting ψ off below e⁻³⁰⁰ could show. */
    boolean isClipped() {
        return clipped;
    }

    double[] moments() {
        return moments(halves);
    }

    /** ⟨bΔψ⟩. */
    double[] change() {
        return change(halves, atZero);
    }

    /** The derivative of the moments by the multipliers of the monomials. */
    RealMatrix hessian() {
        return byMultiplier(false);
    }

    /** The derivative of ⟨bΔψ⟩ by the same. */
    RealMatrix changeDerivative() {
        return byMultiplier(true);
    }

    /** The derivative of ψ by a multiplier is ψ times its monomial, which shifts the moments of one half range. */
    private RealMatrix byMultiplier(boolean ofChange) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(2 * order + 1, 2 * order + 1);
        matrix.setColumn(0, ofChange ? change() : moments());
        for (int side = 0; side < 2; side++) {
            for (int k = 1; k <= order; k++) {
                double[][] shifted = new double[2][order + 1];
                shifted[side] = Arrays.copyOfRange(halves[side], k, k + order + 1);
                matrix.setColumn(side * order + k, ofChange ? change(shifted, 0) : moments(shifted));
            }
        }
        return matrix;
    }

    private double[] moments(double[][] m) {
        double[] moments = new double[2 * order + 1];
        moments[0] = m[0][0] + m[1][0];
        System.arraycopy(m[0], 1, moments, 1, order);
        System.arraycopy(m[1], 1, moments, 1 + order, order);
        return moments;
    }

    private double[] change(double[][] m, double valueAtZero) {
        double[] change = new double[2 * order + 1];
        for (int side = 0; side < 2; side++) {
            for (int l = 1; l <= order; l++) {
                double gain = l == 1 ? valueAtZero : l * (l - 1) * m[side][l - 2];
                change[side * order + l] = gain - l * (l + 1) * m[side][l];
            }
        }
        return change;
    }

    /** log ψ(μ) − log ψ(0) at the nodes. */
    private double[] exponents(double[] chebyshev, int from) {
        double[] exponents = new double[NODES.length];
        for (int q = 0; q < exponents.length; q++) {
            double y = 2 * NODES[q] - 1;
            double previous = 1;
            double current = y;
            for (int k = 1; k <= order; k++) {
                exponents[q] += chebyshev[from + k - 1] * (current - (k % 2 == 0 ? 1 : -1));
                double next = 2 * y * current - previous;
                previous = current;
                current = next;
            }
        }
        return exponents;
    }
}
