package org.slabcheck.features.steps.blackbox;

import java.util.Arrays;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.steps.runs.Runs;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.ComputationException;

/** One scenario's view of the solver under test, and the wording of its failures. */
public final class BlackBox {
    /** What an outside solver is asked to print. The tightest tolerances rest on it. */
    private static final int DIGITS = 8;
    /** A gap below this share of the density comes from rounding or an optimiser, and says nothing of a tolerance. */
    private static final double NOISE = 1e-8;

    private final Runs runs;
    private final Evidence evidence;
    private String suspect = "";

    public BlackBox(Runs runs, Evidence evidence) {
        this.runs = runs;
        this.evidence = evidence;
    }

    void suspect(String part) {
        suspect = part;
    }

    CaseFile problem() {
        return runs.plainCase();
    }

    Table result() {
        return result(problem());
    }

    Table result(CaseFile problem) {
        try {
            return runs.result(problem);
        } catch (AssertionError e) {
            if (e.getCause() instanceof ComputationException cause) {
                throw failure("the solver stopped: " + cause.getMessage(), "stability and realizability");
            }
            throw e;
        }
    }

    void near(String quantity, double value, double expected, double tolerance, String reason, String advice) {
        String finding = "the " + quantity + " is " + Numbers.text(value, 9) + ", not " + Numbers.text(expected)
                + " within " + Numbers.text(tolerance);
        within(quantity, Math.abs(value - expected), tolerance, reason, finding, advice);
    }

    /** Records a gap, and fails unless it is within the tolerance. */
    void within(String quantity, double gap, double tolerance, String reason, String finding, String advice) {
        evidence.comparison(quantity, Numbers.text(tolerance), reason, gap / tolerance, gap < NOISE);
        if (!(gap <= tolerance)) {
            boolean rounded = gap < 1e-4 && hasFewDigits(result());
            throw failure(finding, rounded ? "that the table has " + DIGITS + " significant digits or more" : advice);
        }
    }

    /** @param advice what the numbers themselves point to, or empty */
    AssertionError failure(String finding, String advice) {
        String parts = advice.isEmpty() || suspect.isEmpty() ? advice + suspect : advice + "; then " + suspect;
        return new AssertionError(problem().name() + " with " + problem().model() + ": " + finding
                + (parts.isEmpty() ? "." : ": check " + parts + "."));
    }

    private static boolean hasFewDigits(Table table) {
        return table.columns().stream()
                .skip(1)
                .flatMapToDouble(column -> Arrays.stream(table.column(column)))
                .allMatch(value -> Numbers.text(value, DIGITS - 1).equals(Numbers.text(value)));
    }
}
