package org.slabcheck.solver;

/** One time step, composed of the stages that a {@link Slab} offers. */
@FunctionalInterface
public interface Scheme {
    /** The paper's scheme: forward Euler for transport, then backward Euler for the sources. Realizable for Δt ≤ Δx. */
    Scheme IMEX = (slab, t, dt) -> {
        slab.transport(t, dt);
        slab.implicitSources(t + dt, dt);
    };

    /** The same with σa, σs and Q taken at the start of the step, which is what gives the paper's Table 1. */
    Scheme IMEX_LAGGED = (slab, t, dt) -> {
        slab.transport(t, dt);
        slab.implicitSources(t, dt);
    };

    /** Forward Euler for everything. It needs Δt ≤ 1/(1/Δx + σa + σs), and with Laplace-Beltrami no step is safe. */
    Scheme EXPLICIT = (slab, t, dt) -> {
        // A step of length 0 leaves the moments of the ansatz, so that transport and sources start from the same ones.
        slab.transport(t, 0);
        Slab.Snapshot start = slab.snapshot();
        slab.transport(t, dt);
        slab.explicitSources(start, t, dt);
    };

    /** Second order in time: half an exact source step, Heun's method for transport, half an exact source step. */
    Scheme STRANG = (slab, t, dt) -> {
        slab.exactSources(t + dt / 4, dt / 2);
        Slab.Snapshot start = slab.snapshot();
        slab.transport(t, dt);
        slab.transport(t + dt, dt);
        slab.averageWith(start);
        slab.exactSources(t + 3 * dt / 4, dt / 2);
    };

    /** Advances the slab from t to t + dt. */
    void step(Slab slab, double t, double dt);
}
