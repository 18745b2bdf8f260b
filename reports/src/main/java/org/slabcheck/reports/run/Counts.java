package org.slabcheck.reports.run;

import java.util.List;

/** Scenarios by outcome, in Allure's terms: a broken one is invalid or could not finish. */
public record Counts(long passed, long failed, long broken, long skipped) {
    public static Counts of(List<ScenarioResult> results) {
        return new Counts(
                count(results, Status.PASSED),
                count(results, Status.FAILED),
                count(results, Status.INVALID) + count(results, Status.BROKEN),
                count(results, Status.SKIPPED));
    }

    public long total() {
        return passed + failed + broken + skipped;
    }

    @Override
    public String toString() {
        return total() + (total() == 1 ? " scenario: " : " scenarios: ") + passed + " passed, " + failed + " failed, "
                + broken + " broken, " + skipped + " skipped";
    }

    private static long count(List<ScenarioResult> results, Status status) {
        return results.stream().filter(result -> result.status() == status).count();
    }
}
