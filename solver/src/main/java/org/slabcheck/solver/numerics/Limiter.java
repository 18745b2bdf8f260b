package org.slabcheck.solver.numerics;

/** The monotonised central slope limiter. */
public final class Limiter {
    private Limiter() {}

    /** The value at a cell's downwind face: half the slope on top of its own. For values ≥ 0 it is in [0, 2·own]. */
    public static double face(double upwind, double own, double downwind) {
        double behind = own - upwind;
        double ahead = downwind - own;
        double half = (behind + ahead) * 0.25;
        double smaller = Math.abs(behind) < Math.abs(ahead) ? behind : ahead;
        half = Math.abs(smaller) < Math.abs(half) ? smaller : half;
        return own + (behind < 0 == ahead < 0 ? half : 0);
    }
}
