package org.slabcheck.reports.archive;

import java.util.List;
import org.slabcheck.reports.ledger.Entry;
import org.slabcheck.reports.ledger.Verdict;
import org.slabcheck.reports.run.Status;

/** How a whole run ended. {@code remark} says what no scenario does, such as why it failed. */
public record Judgement(Status status, String remark) {
    /** {@code tags} is the run's tag expression. */
    public static Judgement of(Run run, boolean strict, String tags) {
        for (Status status : List.of(Status.FAILED, Status.INVALID, Status.BROKEN)) {
            if (run.scenarios().stream().anyMatch(result -> result.status() == status)) {
                return new Judgement(status, "");
            }
        }
        // One shard may well hold only skips; the merged run is judged.
        if (run.counts().passed() == 0 && run.shard().equals(Shard.WHOLE)) {
            return new Judgement(Status.FAILED, "every scenario was skipped, so nothing was checked.");
        }
        if (strict && run.ledger().touched().isEmpty()) {
            return new Judgement(Status.PASSED, "--strict had no effect: this run touched no claim of the paper.");
        }
        List<String> unconfirmed = run.ledger().touched().stream()
                .filter(entry -> entry.verdict() != Verdict.CONFIRMED && !isBystander(entry, tags))
                .map(entry -> entry.claim().id() + " (" + entry.verdict().word() + ")")
                .toList();
        return strict && !unconfirmed.isEmpty()
                ? new Judgement(Status.FAILED, "--strict: not confirmed: " + String.join(", ", unconfirmed) + ".")
                : new Judgement(Status.PASSED, "");
    }

    /** A claim that did not run as a whole, and only shares a scenario with the claims that were asked for. */
    private static boolean isBystander(Entry entry, String tags) {
        List<String> words = List.of(tags.split("[\\s()]+"));
        return entry.verdict() == Verdict.UNCHECKED
                && words.stream().allMatch(word -> word.startsWith("@claim:") || word.equals("or"))
                && !words.contains("@claim:" + entry.claim().id());
    }
}
