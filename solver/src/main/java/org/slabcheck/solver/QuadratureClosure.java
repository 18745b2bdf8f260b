package org.slabcheck.solver;

import org.jspecify.annotations.Nullable;

/** QMOM, the quadrature method of moments: the (N + 1)/2 atoms of the lower principal representation. */
final class QuadratureClosure implements Closure {
    private final CanonicalMoments canonical;

    QuadratureClosure(int order) {
        Require.that(
                order % 2 == 1,
                "QMOM" + order + " has an even order; QMOM needs an odd one, because the " + (order + 1)
                        + " moments cannot be shared out as a direction and a mass for each atom. Take QMOM"
                        + (order - 1) + " or K" + order);
        canonical = new CanonicalMoments(order);
    }

    @Override
    public Basis basis() {
        return canonical.basis;
    }

    @Override
    public Ansatz ansatz(double[] moments, @Nullable Ansatz guess) {
        return Ansatz.of(canonical.mixture(moments, 0));
    }
}
