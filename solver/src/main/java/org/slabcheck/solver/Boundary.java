package org.slabcheck.solver;

/** What lies beyond one end of the slab. */
public sealed interface Boundary {
    /** A ghost cell with the moments of ψ(t, μ) over all of [−1, 1], closed like any other cell. */
    record Inflow(Distribution psi) implements Boundary {}

    /** Particles come back with μ reversed. */
    record Mirror() implements Boundary {}

    /** The other end of the slab, which must be periodic too. */
    record Periodic() implements Boundary {}
}
