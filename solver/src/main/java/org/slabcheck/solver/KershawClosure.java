package org.slabcheck.solver;

import org.jspecify.annotations.Nullable;

/** K_N: the next canonical moment takes the value that it has in the isotropic state. */
final class KershawClosure implements Closure {
    private final CanonicalMoments canonical;
    private final double isotropic;

    KershawClosure(int order) {
        canonical = new CanonicalMoments(order);
        isotropic = order % 2 == 0 ? 0.5 : (order + 1.0) / (2 * order + 4);
    }

    @Override
    public Basis basis() {
        return canonical.basis;
    }

    @Override
    public Ansatz ansatz(double[] moments, @Nullable Ansatz guess) {
        return Ansatz.of(canonical.mixture(moments, isotropic));
    }
}
