package org.slabcheck.solver;

/**
 * The Laplace-Beltrami operator on mixed moments. Their basis has a kink at μ = 0, so integrating by parts twice gives
 * ⟨bΔψ⟩ = ⟨ψΔb⟩ + ψ(0)·(b′(0+) − b′(0−)). The last term is read off the two quadrature nodes at 0.
 */
final class MixedLaplaceBeltrami implements AnsatzOperator.BeamChange {
    private final int order;
    private final double factor;
    private final double weightAtZero;

    private MixedLaplaceBeltrami(EntropyClosure closure, double factor) {
        order = closure.basis().order();
        this.factor = factor;
        double[] weights = closure.quadrature().weights;
        weightAtZero = 2 * weights[weights.length / 2];
    }

    static Collision.Operator on(Closure closure, double factor) {
        if (closure instanceof EntropyClosure entropy) {
            return new AnsatzOperator(closure, new MixedLaplaceBeltrami(entropy, factor));
        }
        throw new IllegalArgumentException("mixed moments go with the Laplace-Beltrami operator only under the entropy"
                + " closure: the operator needs the value of the ansatz at mu = 0");
    }

    /** In x = |μ|, function k of either half is (P_k + P_{k−1})(2x − 1)/2 plus a constant; see {@link SplitBasis}. */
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
