package org.slabcheck.solver;

/** Data that depends on the direction: a density or beams. It must not be negative. */
public sealed interface Distribution permits Field, Beams {
    /** The independent variables. */
    enum Variable {
        T,
        X,
        MU
    }

    /** False promises that the data does not depend on the variable, and lets the solver evaluate it once. */
    default boolean varies(Variable variable) {
        return true;
    }
}
