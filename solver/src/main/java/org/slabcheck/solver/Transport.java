package org.slabcheck.solver;

/** Forward Euler for ∂tψ + μ∂xψ = 0 from the ansatz of each cell, and then the moments of the result. */
interface Transport {
    /** Takes the boundary data at time t, and a step of Δt/Δx = {@code courant}. */
    void advance(double t, double courant);

    /** The share λ|μ| of a direction that leaves its cell, rounded so that it and the rest add up to exactly 1. */
    static double leaving(double courant, double mu) {
        return 1 - (1 - courant * Math.abs(mu));
    }
}
