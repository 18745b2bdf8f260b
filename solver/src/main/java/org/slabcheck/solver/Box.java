package org.slabcheck.solver;

import org.slabcheck.solver.Distribution.Variable;

/** Closed ranges of time, place and direction. A range may be a single point. */
public record Box(double tFrom, double tTo, double xFrom, double xTo, double muFrom, double muTo) {
    public static Box at(double t, double x, double mu) {
        return new Box(t, t, x, x, mu, mu);
    }

    public double from(Variable variable) {
        return switch (variable) {
            case T -> tFrom;
            case X -> xFrom;
            case MU -> muFrom;
        };
    }

    public double to(Variable variable) {
        return switch (variable) {
            case T -> tTo;
            case X -> xTo;
            case MU -> muTo;
        };
    }

    public double length(Variable variable) {
        return to(variable) - from(variable);
    }

    public Box with(Variable variable, double from, double to) {
        return switch (variable) {
            case T -> new Box(from, to, xFrom, xTo, muFrom, muTo);
            case X -> new Box(tFrom, tTo, from, to, muFrom, muTo);
            case MU -> new Box(tFrom, tTo, xFrom, xTo, from, to);
        };
    }

    /** This box with the variable held at a value. */
    public Box with(Variable variable, double value) {
        return with(variable, value, value);
    }
}
