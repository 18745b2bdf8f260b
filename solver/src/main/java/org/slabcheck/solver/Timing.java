package org.slabcheck.solver;

import org.slabcheck.solver.numerics.Require;

/**
 * The end time and the steps to it.
 *
 * @param cfl the most that Δt/Δx may be
 */
public record Timing(double end, double cfl, Steps steps) {
    public static final int MAX_STEPS = 100_000_000;
    /** A step may be this much too long, relatively, so that rounding adds no step to 1/(1/65). */
    static final double ROUNDING = 1e-13;

    /** How the steps fit the end time. */
    public enum Steps {
        /** The fewest equal steps. */
        EQUAL,
        /** Δt = cfl·Δx, and a shorter last step. */
        FIXED
    }

    public Timing {
        Require.nonNegative("the final time", end);
        Require.positive("the CFL number", cfl);
    }

    /** With equal steps. */
    public static Timing of(double end, double cfl) {
        return new Timing(end, cfl, Steps.EQUAL);
    }

    /** The number of steps on the grid. */
    public int count(Grid grid) {
        long count = (long) Math.ceil(end / (cfl * grid.width()) * (1 - ROUNDING));
        Require.between("the number of time steps", count, 0, MAX_STEPS);
        return (int) count;
    }

    /** Δt. With fixed steps the last one may be shorter. */
    public double step(Grid grid) {
        return steps == Steps.EQUAL && end > 0 ? end / count(grid) : cfl * grid.width();
    }
}
