package org.slabcheck.reports.archive;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.slabcheck.reports.ledger.Ledger;
import org.slabcheck.reports.run.Counts;
import org.slabcheck.reports.run.ScenarioResult;

/**
 * All that is known of one run, as {@code run.json} stores it.
 *
 * @param started milliseconds since 1970
 * @param machine where it ran: commit, JVM, CPU and system
 */
public record Run(
        int format, long started, Plan plan, Shard shard, Map<String, String> machine, List<ScenarioResult> scenarios) {
    public static final int FORMAT = 2;

    public Ledger ledger() {
        return Ledger.of(plan.claims(), plan.required(), scenarios);
    }

    public Counts counts() {
        return Counts.of(scenarios);
    }

    /** The run with a line added to the message of each red scenario. */
    public Run advising(Function<ScenarioResult, String> advice) {
        return new Run(
                format,
                started,
                plan,
                shard,
                machine,
                scenarios.stream()
                        .map(result -> result.status().isRed()
                                ? result.withMessage(result.message() + "\n" + advice.apply(result))
                                : result)
                        .toList());
    }

    public Coverage coverage() {
        return Coverage.of(scenarios);
    }

    /** Each warning once, with the place of the first scenario that gave it. */
    public List<String> warnings() {
        Map<String, String> places = new LinkedHashMap<>();
        scenarios.forEach(result ->
                result.measurements().warnings().forEach(text -> places.putIfAbsent(text, result.location())));
        return places.entrySet().stream()
                .map(entry -> entry.getValue() + ": " + entry.getKey())
                .toList();
    }

    /** Why the run is red though none of its scenarios is, or empty. */
    public String objection() {
        Judgement judgement = Judgement.of(this, false);
        return judgement.status().isRed() ? judgement.remark() : "";
    }

    /** The start in UTC, to the second. */
    public String date() {
        return Instant.ofEpochSecond(started / 1000)
                .toString()
                .replace("T", " ")
                .replace("Z", " UTC");
    }
}
