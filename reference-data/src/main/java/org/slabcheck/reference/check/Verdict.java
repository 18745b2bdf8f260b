package org.slabcheck.reference.check;

import java.util.List;
import java.util.Map;
import org.slabcheck.reference.Comparison;
import org.slabcheck.reference.formats.Column;

/**
 * The outcome of a {@link Check}. The lists hold clauses.
 *
 * @param comparison of the tables as they were aligned
 * @param problems why the tables could not be compared
 * @param objections why there is no pass even if every row is within its allowance
 * @param notes what was left out, assumed or added
 * @param warnings what makes a pass say less than it seems to
 * @param alignmentErrors for each column that was carried to other places, the estimated error in each row
 * @param detectableBias for each noisy column, the bias in standard errors that would fail nine times in ten
 */
public record Verdict(
        Comparison comparison,
        List<String> problems,
        List<String> objections,
        List<String> notes,
        List<String> warnings,
        Map<String, Column> alignmentErrors,
        Map<String, Double> detectableBias,
        List<Hint> hints) {
    Verdict withHints(List<Hint> found) {
        return new Verdict(comparison, problems, objections, notes, warnings, alignmentErrors, detectableBias, found);
    }

    public boolean passed() {
        return used() <= 1 && objections.isEmpty();
    }

    /** The largest share of its allowance that a value used. A verdict can fail although this is below 1. */
    public double used() {
        return problems.isEmpty() ? comparison.used() : Double.POSITIVE_INFINITY;
    }

    public List<Comparison.Difference> worst(int count) {
        return problems.isEmpty() ? comparison.worst(count) : List.of();
    }

    /** The verdict, the five worst rows, the notes and the hints; not the warnings. */
    public String summary() {
        return summary(5);
    }

    public String summary(int worstRows) {
        StringBuilder text = new StringBuilder(
                problems.isEmpty()
                        ? comparison.summary(worstRows, objections)
                        : "The tables differ: " + String.join("; ", problems) + ".");
        if (used() > 1) {
            objections.forEach(objection -> text.append("\nAlso: " + objection + "."));
        }
        notes.forEach(note -> text.append("\nNote: " + note + "."));
        hints.forEach(hint -> text.append("\nHint: " + hint + "."));
        return text.toString();
    }
}
