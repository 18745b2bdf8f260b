package org.slabcheck.features.steps.models;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.CholeskyDecomposition;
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

    /** Of the scaled Hessian. It leaves the gradients four digits. */
    private static final double WORST_CONDITION = 1e12;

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
    /** Whether ψ(0) or a half range is so small that cutting ψ off below e⁻³⁰⁰ could show. */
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

    double[] moments() {
        return moments(halves[0], halves[1]);
    }

    /** ⟨bΔψ⟩. */
    double[] change() {
        double[] change = new double[2 * order + 1];
        for (int side = 0; side < 2; side++) {
            for (int l = 1; l <= order; l++) {
                double gain = l == 1 ? atZero : l * (l - 1) * halves[side][l - 2];
                change[side * order + l] = gain - l * (l + 1) * halves[side][l];
            }
        }
        return change;
    }

    /**
     * The gradients by the moments of the two things that the operator takes from the ansatz: ψ(0), and the density s of
     * the emptier half range. There are none if the ansatz is too close to the boundary for double precision.
     */
    double[][] gradients() {
        int size = 2 * order + 1;
        double[] none = new double[order + 1];
        double[][] hessian = new double[size][];
        hessian[0] = moments();
        for (int k = 1; k <= order; k++) {
            hessian[k] = moments(Arrays.copyOfRange(halves[0], k, k + order + 1), none);
            hessian[order + k] = moments(none, Arrays.copyOfRange(halves[1], k, k + order + 1));
        }
        double[][] byMultiplier = {
            new double[size], emptier() == 0 ? moments(halves[0], none) : moments(none, halves[1])
        };
        byMultiplier[0][0] = atZero;
        double[] scales = new double[size];
        Arrays.setAll(scales, k -> 1 / Math.sqrt(hessian[k][k]));
        RealMatrix scale = MatrixUtils.createRealDiagonalMatrix(scales);
        try {
            RealMatrix scaled =
                    scale.multiply(MatrixUtils.createRealMatrix(hessian)).multiply(scale);
            RealMatrix inverse =
                    new CholeskyDecomposition(scaled, 1e-12, 0).getSolver().getInverse();
            return clipped || !(inverse.getNorm1() < WORST_CONDITION)
                    ? new double[0][]
                    : MatrixUtils.createRealMatrix(byMultiplier)
                            .multiply(scale)
                            .multiply(inverse)
                            .multiply(scale)
                            .getData();
        } catch (MathRuntimeException e) {
            return new double[0][];
        }
    }

    /** How the moments after a step h move with ψ(0) and with s, if those are prescribed. */
    double[] response(double h, double valueAtZero, double s) {
        double[][] move = new double[2][order + 1];
        for (int side = 0; side < 2; side++) {
            move[side][0] = side == emptier() ? s : -s;
            for (int l = 1; l <= order; l++) {
                double gain = l == 1 ? valueAtZero : l * (l - 1) * move[side][l - 2];
                move[side][l] = h * gain / (1 + h * l * (l + 1));
            }
        }
        return moments(move[0], move[1]);
    }

    private int emptier() {
        return halves[0][0] < halves[1][0] ? 0 : 1;
    }

    private double[] moments(double[] right, double[] left) {
        double[] moments = new double[2 * order + 1];
        moments[0] = right[0] + left[0];
        System.arraycopy(right, 1, moments, 1, order);
        System.arraycopy(left, 1, moments, 1 + order, order);
        return moments;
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
