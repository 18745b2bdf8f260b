package org.slabcheck.features.steps.vectors;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;

/** Applies one check to every state of a scenario, and keeps what it measured for the report and the ledger. */
public final class Checks {
    private static final double ROUND_OFF = 1e-12;

    private final CurrentVectors current;
    private final Evidence evidence;

    public Checks(CurrentVectors current, Evidence evidence) {
        this.current = current;
        this.evidence = evidence;
    }

    /** {@code what} is the start of a sentence, up to its value. */
    void exactly(String what, Function<MomentVector, ExactVector> actual, ExactVector expected) {
        evidence.exactArithmetic();
        for (MomentVector u : current.all()) {
            ExactVector found = actual.apply(u);
            current.note(bare(found.toString(), found.size()));
            Expect.that(
                    found.equals(expected),
                    "%s %s, not %s, for the moments %s.",
                    what,
                    bare(found.toString(), found.size()),
                    bare(expected.toString(), expected.size()),
                    u);
        }
    }

    void within(
            String what, Function<MomentVector, double[]> actual, double[] expected, double tolerance, String reason) {
        double worst = -1;
        double[] furthest = expected;
        for (MomentVector u : current.all()) {
            double[] found = actual.apply(u);
            if (found.length != expected.length) {
                throw new InputException(
                        what + " " + found.length + " numbers, but the step has " + expected.length + ".");
            }
            double gap = MomentVector.norm(MomentVector.plus(found, -1, expected));
            if (Double.compare(gap, worst) > 0) {
                worst = gap;
                furthest = found;
            }
        }
        record(what, worst, tolerance, reason);
        // What lies below the tolerance is noise, and has no place in the ledger.
        double[] shown = Arrays.stream(furthest)
                .map(x -> Math.abs(x) <= tolerance ? 0 : x)
                .toArray();
        current.note(bare(MomentVector.text(shown, 6), shown.length));
        Expect.that(
                worst <= tolerance,
                "%s %s, not %s: off by %s, where %s is allowed (%s).",
                what,
                bare(MomentVector.text(furthest, 15), furthest.length),
                bare(MomentVector.text(expected, 15), expected.length),
                Numbers.text(worst, 3),
                Numbers.text(tolerance),
                reason);
    }

    /** For a gap that should be 0. */
    void small(String what, double gap, double tolerance, String reason) {
        record(what, gap, tolerance, reason);
        current.note(Numbers.text(gap, 1));
        Expect.that(
                gap <= tolerance,
                "%s %s, where %s is allowed (%s).",
                what,
                Numbers.text(gap, 3),
                Numbers.text(tolerance),
                reason);
    }

    /** NaN if the measure is NaN for any state. */
    double largest(ToDoubleFunction<MomentVector> measure) {
        return current.all().stream().mapToDouble(measure).max().orElseThrow();
    }

    void between(String what, Function<MomentVector, double[]> measure, double low, double high) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (MomentVector u : current.all()) {
            for (double value : measure.apply(u)) {
                Expect.that(
                        low <= value && value <= high,
                        "%s %s for the moments %s; it should be %s %s.",
                        what,
                        Numbers.text(value, 9),
                        u,
                        Double.isInfinite(low) ? "at most" : "between " + Numbers.text(low) + " and",
                        Numbers.text(high));
                least = Math.min(least, value);
                most = Math.max(most, value);
            }
        }
        String range = least == most ? Numbers.text(least, 4) : Numbers.text(least, 4) + " to " + Numbers.text(most, 4);
        evidence.text("Measured", what + " " + range + ".");
        current.note(range);
    }

    private void record(String what, double gap, double tolerance, String reason) {
        evidence.comparison(
                what.replaceFirst(" (is|are|at|by)$", ""),
                Numbers.text(tolerance),
                reason,
                gap == 0 ? 0 : gap / tolerance,
                gap <= ROUND_OFF);
    }

    /** A single number needs no brackets. */
    private static String bare(String vector, int size) {
        return size == 1 ? vector.substring(1, vector.length() - 1) : vector;
    }
}
