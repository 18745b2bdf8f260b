package org.slabcheck.reference;

import org.slabcheck.files.InputException;

/** Allows |actual − expected| ≤ atol + rtol·|expected|. NaN and infinity are never allowed. */
public record Tolerance(double rtol, double atol) {
    public Tolerance {
        if (!(rtol >= 0 && atol >= 0 && Double.isFinite(rtol) && Double.isFinite(atol))) {
            throw new InputException(
                    "A tolerance must be finite and at least 0, but rtol is " + rtol + " and atol is " + atol + ".");
        }
    }

    /** The share of the allowance that a pair takes up: at most 1 if it is allowed, and never NaN. */
    public double used(double actual, double expected) {
        double difference = Math.abs(actual - expected);
        if (!Double.isFinite(difference)) {
            return Double.POSITIVE_INFINITY;
        }
        return difference == 0 ? 0 : difference / allowed(expected);
    }

    public double allowed(double expected) {
        return Math.abs(atol + rtol * Math.abs(expected));
    }

    @Override
    public String toString() {
        return "rtol " + Numbers.text(rtol, 6) + ", atol " + Numbers.text(atol, 6);
    }
}
