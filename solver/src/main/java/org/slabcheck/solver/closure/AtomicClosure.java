package org.slabcheck.solver.closure;

import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.Ansatz;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.numerics.Require;

/** A closure that fixes the next canonical moment, p_{N+1}, and takes the mixture of principal representations with it. */
public final class AtomicClosure implements Closure {
    public final CanonicalMoments canonical;
    public final double next;

    private AtomicClosure(int order, double next) {
        canonical = new CanonicalMoments(order);
        this.next = next;
    }

    /** K_N: the value that it has in the isotropic state. */
    static Closure kershaw(int order) {
        return new AtomicClosure(order, order % 2 == 0 ? 0.5 : (order + 1.0) / (2 * order + 4));
    }

    /** QMOM, the quadrature method of moments: 0, which leaves the (N + 1)/2 atoms of the lower representation. */
    static Closure quadrature(int order) {
        Require.that(
                order % 2 == 1,
                "QMOM" + order + " has an even order; QMOM needs an odd one, because the " + (order + 1)
                        + " moments cannot be shared out as a direction and a mass for each atom. Take QMOM"
                        + (order - 1) + " or K" + order);
        return new AtomicClosure(order, 0);
    }

    @Override
    public Basis basis() {
        return canonical.basis;
    }

    @Override
    public Ansatz ansatz(double[] moments, @Nullable Ansatz guess) {
        return Ansatz.of(canonical.mixture(moments, next));
    }
}
