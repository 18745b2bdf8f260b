package org.slabcheck.solver;

import org.slabcheck.solver.numerics.Require;

/**
 * The initial state ψ(x, μ) + weight·δ(x − position). Where the position is an edge, each side gets half of the pulse;
 * at an end that is not periodic, one half thus lies outside the slab.
 */
public record Initial(Distribution psi, double position, double weight) {
    public Initial {
        Require.nonNegative("the weight of the pulse", weight);
    }

    /** Without a pulse. */
    public static Initial of(Distribution psi) {
        return new Initial(psi, 0, 0);
    }
}
