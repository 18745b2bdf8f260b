package org.slabcheck.solver;

/** Data that consists of beams, such as a state on the boundary of the realizable set. Must be thread-safe. */
@FunctionalInterface
public non-sealed interface Beams extends Distribution {
    Atoms at(double t, double x);
}
