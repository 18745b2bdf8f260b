package org.slabcheck.reports.archive;

import java.util.ArrayList;
import java.util.List;
import org.slabcheck.reports.ledger.Entry;
import org.slabcheck.reports.ledger.Ledger;
import org.slabcheck.reports.ledger.Verdict;
import org.slabcheck.reports.run.Status;

/** How a whole run ended. {@code remark} says what no scenario does, such as why it failed. */
public record Judgement(Status status, String remark) {
    public static Judgement of(Run run, boolean strict) {
        for (Status status : List.of(Status.FAILED, Status.INVALID, Status.BROKEN, Status.INCONCLUSIVE)) {
            if (run.scenarios().stream().anyMatch(result -> result.status() == status)) {
                return new Judgement(status, "");
            }
        }
        if (!run.shard().equals(Shard.WHOLE)) {
            // One shard may well hold only skips.
            return new Judgement(Status.PASSED, "this is shard " + run.shard() + " only; 'report' judges the run.");
        }
        Coverage coverage = run.coverage();
        if (!coverage.shortfall().isEmpty()) {
            return new Judgement(Status.FAILED, coverage.shortfall());
        }
        List<String> faults = new ArrayList<>();
        if (!coverage.skipped().isEmpty()) {
            faults.add("scenarios declined or skipped: " + coverage.skipped().size());
        }
        List<String> unconfirmed =
                unconfirmed(run.ledger(), run.plan().settings().getOrDefault(Plan.TAGS, ""));
        if (!unconfirmed.isEmpty()) {
            faults.add("not confirmed: " + String.join(", ", unconfirmed));
        }
        return strict && !faults.isEmpty()
                ? new Judgement(Status.FAILED, "--strict: " + String.join("; ", faults) + ".")
                : new Judgement(Status.PASSED, "");
    }

    private static List<String> unconfirmed(Ledger ledger, String tags) {
        List<String> words = List.of(tags.split("[\\s()]+"));
        boolean byClaims = words.stream().allMatch(word -> word.startsWith("@claim:") || word.equals("or"));
        List<String> unconfirmed = new ArrayList<>();
        for (Entry entry : ledger.touched()) {
            // A claim that did not run as a whole may only share a scenario with those that were asked for.
            boolean bystander = entry.verdict() == Verdict.UNCHECKED
                    && byClaims
                    && !words.contains("@claim:" + entry.claim().id());
            if (entry.verdict() != Verdict.CONFIRMED && !bystander) {
                unconfirmed.add(entry.claim().id() + " (" + entry.verdict().word() + ")");
            }
        }
        return unconfirmed;
    }
}
