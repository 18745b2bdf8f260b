package org.slabcheck.solver;

import java.util.ServiceLoader;

/**
 * Not for callers, and no part of the promised interface. The rooms that implement this package's types depend on it, so
 * its factories find them as a service: {@code provider.Rooms}.
 */
public interface Provider {
    Provider ROOMS = ServiceLoader.load(Provider.class, Provider.class.getClassLoader())
            .iterator()
            .next();

    Closure closure(String model, ClosureOptions options);

    Collision isotropic();

    Collision laplaceBeltrami(double factor);

    Collision kernel(Field kernel);

    double[][] averages(Distribution psi, double t, Basis basis, Grid grid);

    Stages stages(Simulation simulation, boolean plain, int threads);

    /** The cells of a run, with the stages that {@link Slab} describes. */
    interface Stages extends AutoCloseable {
        /** The time that the next stage stands for. */
        void during(double from, double to);

        /** The transport stage of this number within its step, for Δt/Δx = {@code courant}. */
        void transport(int stage, double t, double courant);

        void implicitSources(double t, double dt);

        void exactSources(double t, double dt);

        void explicitSources(double[][] saved, double t, double dt);

        /** A copy of all moments, in a layout of the implementation's own. */
        double[][] save();

        void averageWith(double[][] saved, Flows then);

        double[] get(int cell);

        double density(int cell);

        void set(int cell, double[] moments);

        double[] ghost(boolean left, double t);

        Flows flows();

        State.Effort effort();

        /** Ends the threads and frees the warm starts. The moments and accounts stay. */
        @Override
        default void close() {}
    }

    /** The mass that has come and gone, in units of Δx. */
    record Flows(double inflow, double outflow, double emitted, double absorbed) {}
}
