package org.slabcheck.reports.ledger;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.slabcheck.reports.run.Measurements;
import org.slabcheck.reports.run.Measurements.Finding;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;

/**
 * One row of the ledger.
 *
 * @param required the ids of the scenarios that must pass
 * @param scenarios those of the claim's scenarios that ran
 */
public record Entry(Claim claim, List<String> required, List<ScenarioResult> scenarios) {
    public Verdict verdict() {
        return whyUnchecked().isEmpty() ? claim.verdict() : Verdict.UNCHECKED;
    }

    /** Empty if the claim has its recorded verdict. */
    public String whyUnchecked() {
        long red = scenarios.stream().filter(result -> result.status().isRed()).count();
        List<String> passed = scenarios.stream()
                .filter(result -> result.status() == Status.PASSED)
                .map(ScenarioResult::id)
                .toList();
        long absent = required.stream().filter(id -> !passed.contains(id)).count();
        if (red > 0) {
            return red + " of its scenarios failed";
        }
        if (required.isEmpty()) {
            return scenarios.isEmpty() ? "it has no scenario" : "it has no scenario outside the study";
        }
        if (absent == required.size()) {
            return "not run";
        }
        return absent == 0 ? "" : absent + " of its " + required.size() + " scenarios did not run";
    }

    public List<Finding> findings() {
        return scenarios.stream()
                .flatMap(result -> result.measurements().findings().stream())
                .filter(finding -> finding.claim().isEmpty() || finding.claim().equals(claim.id()))
                .map(finding -> new Finding(claim.id(), finding.quantity(), finding.paper(), finding.measured()))
                .distinct()
                .toList();
    }

    /** The section, and the place within it. */
    public String place() {
        return claim.section() + (claim.section().isEmpty() || claim.where().isEmpty() ? "" : ", ") + claim.where();
    }

    /** The paper's numbers on one line. */
    public String paper() {
        return claim.paper().isEmpty()
                ? findings().stream()
                        .filter(finding -> !finding.paper().isEmpty())
                        .map(finding -> finding.quantity() + ": " + finding.paper())
                        .distinct()
                        .collect(joining("; "))
                : claim.paper();
    }

    /** This run's numbers on one line. */
    public String measured() {
        return findings().isEmpty()
                ? evidence()
                : findings().stream()
                        .map(finding -> finding.quantity() + ": " + finding.measured())
                        .collect(joining("; "));
    }

    /** What kind of evidence the passed scenarios are. Sampling and single runs are not proof, so they are named. */
    public String evidence() {
        List<Measurements> passed = scenarios.stream()
                .filter(result -> result.status() == Status.PASSED)
                .map(ScenarioResult::measurements)
                .toList();
        long samples = passed.stream().mapToLong(Measurements::samples).sum();
        boolean runs = passed.stream().anyMatch(m -> !m.exact() && m.samples() == 0);
        List<String> kinds = new ArrayList<>();
        if (passed.stream().anyMatch(m -> m.exact() && m.samples() == 0)) {
            kinds.add("exact arithmetic");
        }
        if (samples > 0) {
            boolean exact = passed.stream().allMatch(m -> m.exact() || m.samples() == 0);
            kinds.add(String.format(
                    Locale.ROOT, "seeded sampling of %,d states%s", samples, exact ? " in exact arithmetic" : ""));
        }
        if (runs) {
            kinds.add("one run of each setting");
        }
        return String.join("; ", kinds);
    }
}
