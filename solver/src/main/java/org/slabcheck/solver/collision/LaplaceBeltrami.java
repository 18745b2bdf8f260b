package org.slabcheck.solver.collision;

import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.closure.EntropyClosure;
import org.slabcheck.solver.numerics.Legendre;
import org.slabcheck.solver.numerics.Require;

/**
 * The Laplace-Beltrami operator. The Legendre polynomials are its eigenfunctions. The basis of mixed moments has a kink at
 * μ = 0, so integrating by parts twice gives ⟨bΔψ⟩ = ⟨ψΔb⟩ + ψ(0)·(b′(0+) − b′(0−)). The last term is read off the two
 * quadrature nodes at 0.
 */
public final class LaplaceBeltrami implements AnsatzOperator.BeamChange {
    private final int order;
    private final double factor;
    private final double weightAtZero;

    private LaplaceBeltrami(EntropyClosure closure, double factor) {
        order = closure.basis().order();
        this.factor = factor;
        double[] weights = closure.quadrature().weights;
        weightAtZero = 2 * weights[weights.length / 2];
    }

    public static Collision.Operator on(Closure closure, double factor) {
        if (closure.basis().kind() == Basis.Kind.FULL) {
            return new DiagonalOperator(closure.basis().size(), k -> factor * k * (k + 1));
        }
        Require.that(
                closure.basis().kind() == Basis.Kind.MIXED,
                "half moments do not go with the Laplace-Beltrami operator: their ansatz jumps at mu = 0, where the"
                        + " operator needs its value and slope");
        if (closure instanceof EntropyClosure entropy) {
            return new AnsatzOperator(closure, new LaplaceBeltrami(entropy, factor));
        }
        throw new IllegalArgumentException("mixed moments go with the Laplace-Beltrami operator only under the entropy"
                + " closure: the operator needs the value of the ansatz at mu = 0");
    }

    /** In x = |μ|, function k of either half is (P_k + P_{k−1})(2x − 1)/2 plus a constant; see {@code SplitBasis}. */
    @Override
    public double[] at(double mu, boolean thorough) {
        double x = Math.abs(mu);
        double[] first = derivatives(Legendre.at(2 * x - 1, order));
        double[] second = derivatives(first);
        int before = Math.copySign(1, mu) > 0 ? 0 : order;
        double[] change = new double[2 * order + 1];
        for (int k = 1; k <= order; k++) {
            double slope = first[k] + first[k - 1];
            double curvature = 2 * (second[k] + second[k - 1]);
            change[before + k] += factor * ((1 - x * x) * curvature - 2 * x * slope);
            if (x == 0) {
                change[k] += factor * slope / weightAtZero;
                change[order + k] += factor * slope / weightAtZero;
            }
        }
        return change;
    }

    /** From any derivative of P_0, P_1, … to the next one, by P′_{k+1} = P′_{k−1} + (2k + 1)P_k. */
    private static double[] derivatives(double[] p) {
        double[] next = new double[p.length];
        for (int k = 0; k + 1 < p.length; k++) {
            next[k + 1] = (k == 0 ? 0 : next[k - 1]) + (2 * k + 1) * p[k];
        }
        return next;
    }
}
