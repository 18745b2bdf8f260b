package org.slabcheck.reports.ledger;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.slabcheck.reports.run.ScenarioResult;

/** Every claim with the verdict that one run gives it. */
public record Ledger(List<Entry> entries) {
    /** A verdict and how many claims have it. */
    public record Tally(Verdict verdict, long claims) {}

    public static Ledger of(List<Claim> claims, Map<String, List<String>> required, List<ScenarioResult> results) {
        return new Ledger(claims.stream()
                .map(claim -> new Entry(
                        claim,
                        required.getOrDefault(claim.id(), List.of()),
                        results.stream()
                                .filter(result -> result.claims().contains(claim.id()))
                                .toList()))
                .toList());
    }

    /** The claims of which a scenario ran or none exists. If there are none, the run is not about the paper. */
    public List<Entry> touched() {
        return entries.stream()
                .filter(entry ->
                        !entry.scenarios().isEmpty() || entry.required().isEmpty())
                .toList();
    }

    public List<Tally> tallies() {
        return Arrays.stream(Verdict.values())
                .map(verdict -> new Tally(
                        verdict,
                        entries.stream()
                                .filter(entry -> entry.verdict() == verdict)
                                .count()))
                .toList();
    }

    public String summary() {
        return tallies().stream()
                .map(tally -> tally.claims() + " " + tally.verdict().word())
                .collect(joining(", ", entries.size() + (entries.size() == 1 ? " claim: " : " claims: "), ""));
    }
}
