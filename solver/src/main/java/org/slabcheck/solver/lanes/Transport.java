package org.slabcheck.solver.lanes;

/** Forward Euler for ∂tψ + μ∂xψ = 0 from the ansatz of each cell, and then the moments of the result. */
interface Transport {
    /** Takes the boundary data at time t, and a step of Δt/Δx = {@code courant}. */
    void advance(double t, double courant);
}
