package org.slabcheck.features.steps.runs;

import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Tolerance;

/** Records how much of its tolerance a check used. */
public final class Gaps {
    /** A relative gap below this is round-off, which says nothing about whether the tolerance is loose. */
    static final double ROUND_OFF = 1e-12;

    private Gaps() {}

    /** For a relative gap that is 0 in exact arithmetic. */
    public static void roundOff(Evidence evidence, String what, double gap, double tolerance) {
        evidence.comparison(
                what,
                Numbers.text(tolerance),
                "exact but for round-off",
                gap == 0 ? 0 : gap / tolerance,
                gap <= ROUND_OFF);
    }

    /** Records the comparison of one number, and fails unless it is within the tolerance. */
    public static void require(
            Evidence evidence, String what, double actual, double expected, Tolerance tolerance, String reason) {
        double used = tolerance.used(actual, expected);
        double gap = Math.abs(actual - expected);
        evidence.comparison(what, tolerance.toString(), reason, used, gap <= ROUND_OFF * Math.abs(expected));
        Expect.that(
                used <= 1,
                "The %s is %s, not %s: off by %s, where %s is allowed (%s).",
                what,
                Numbers.text(actual, 12),
                Numbers.text(expected),
                Numbers.text(gap, 3),
                tolerance,
                reason);
    }

    /** Fails unless the number lies in the closed interval. */
    public static void requireBetween(String what, double actual, double low, double high) {
        Expect.that(
                low <= actual && actual <= high,
                "The %s is %s; it should be between %s and %s.",
                what,
                Numbers.text(actual, 7),
                Numbers.text(low),
                Numbers.text(high));
    }
}
