package org.slabcheck.outside.limit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.reference.Table;

/**
 * What one problem showed.
 *
 * @param message for the user, in sentences
 * @param used the largest miss, as a share of what is allowed
 * @param notes for {@link Summary}
 * @param curves after a failure: the columns x, exact and limit of the moment that is worst, and its name
 * @param simplest where no term explains a miss, the simplest problem that still shows it
 */
public record Outcome(
        Verdict verdict,
        String message,
        double used,
        List<Map<String, Object>> notes,
        Optional<Curves> curves,
        Optional<CaseFile> simplest) {
    public enum Verdict {
        PASSED,
        INCONCLUSIVE,
        /** The results settle on something else than the solution. */
        MISSED,
        /** They do not settle, or not at the stated order. */
        DIVERGED
    }

    public record Curves(String moment, Table table) {}

    public boolean failed() {
        return verdict == Verdict.MISSED || verdict == Verdict.DIVERGED;
    }
}
