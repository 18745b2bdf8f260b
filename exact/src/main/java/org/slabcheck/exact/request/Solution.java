package org.slabcheck.exact.request;

import java.util.Arrays;

/**
 * Moments at the requested places, with a bound on their error. The arrays are the caller's to keep.
 *
 * @param moments for each row, ⟨μᵏψ⟩ from k = 0 up
 * @param errors for each row, a bound on the absolute error of all its moments
 * @param largestDensity in size, over the slab: what a tolerance is relative to
 */
@SuppressWarnings("ArrayRecordComponent") // Solutions are never compared as records.
public record Solution(double[][] moments, double[] errors, Currents currents, double largestDensity) {
    /**
     * The integrals of |μ|ψ over a half range at each end, at the final time, beams included.
     *
     * @param error bounds the absolute error of each
     */
    public record Currents(double leftIn, double leftOut, double rightIn, double rightOut, double error) {}

    public double largestError() {
        return Arrays.stream(errors).max().orElse(0);
    }

    /** False also where an error is NaN. */
    public boolean meets(double tolerance) {
        return largestError() <= tolerance * largestDensity;
    }
}
