package org.slabcheck.reports.run;

import java.util.List;

/**
 * Scenarios by outcome, in Allure's terms.
 *
 * @param broken those that are invalid, could not finish or are inconclusive
 * @param skipped those that were declined or do not apply
 */
public record Counts(long passed, long failed, long broken, long skipped, long inconclusive, long notApplicable) {
    public static Counts of(List<ScenarioResult> results) {
        return new Counts(
                count(results, Status.PASSED),
                count(results, Status.FAILED),
                count(results, Status.BROKEN),
                count(results, Status.SKIPPED),
                count(results, Status.INCONCLUSIVE),
                count(results, Status.NOT_APPLICABLE));
    }

    public long total() {
        return passed + failed + broken + skipped;
    }

    @Override
    public String toString() {
        return total() + (total() == 1 ? " scenario: " : " scenarios: ") + passed + " passed, " + failed + " failed, "
                + broken + " broken" + (inconclusive > 0 ? " (" + inconclusive + " inconclusive), " : ", ") + skipped
                + " skipped"
                + (notApplicable > 0 ? " (" + notApplicable + " not applicable)" : "");
    }

    private static long count(List<ScenarioResult> results, Status status) {
        return results.stream()
                .filter(result -> result.status() == status || result.status().basic() == status)
                .count();
    }
}
