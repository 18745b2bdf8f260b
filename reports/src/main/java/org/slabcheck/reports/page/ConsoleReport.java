package org.slabcheck.reports.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.slabcheck.reports.archive.Trend;
import org.slabcheck.reports.ledger.Entry;
import org.slabcheck.reports.ledger.Ledger;
import org.slabcheck.reports.run.Measurements.Comparison;
import org.slabcheck.reports.run.Measurements.Finding;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;

/** A run as a terminal shows it: the ledger, then what did not pass, then the counts. */
public final class ConsoleReport {
    private static final int FINDINGS_A_CLAIM = 3;
    private static final int FAILURES = 20;
    private static final int EXAMPLES = 5;
    private static final int PAPER_WIDTH = 22;

    private final List<String> lines = new ArrayList<>();

    private ConsoleReport() {}

    public static String of(Trend trend) {
        ConsoleReport report = new ConsoleReport();
        Ledger ledger = trend.now().ledger();
        List<ScenarioResult> scenarios = trend.now().scenarios();
        report.ledger(ledger.touched());
        report.skips(scenarios.stream()
                .filter(result -> result.status() == Status.SKIPPED)
                .toList());
        report.failures(
                scenarios.stream().filter(result -> result.status().isRed()).toList());
        report.changes(trend.changes());
        long loose = scenarios.stream()
                .flatMap(result -> result.measurements().comparisons().stream())
                .filter(Comparison::loose)
                .count();
        if (loose > 0) {
            report.lines.add("Loose comparisons, which use under a thousandth of their tolerance: " + loose);
        }
        if (!ledger.touched().isEmpty()) {
            report.lines.add(ledger.summary());
        }
        report.lines.add(trend.now().counts().toString());
        return printable(String.join("\n", report.lines));
    }

    /** Users' text without the control characters that would steer a terminal. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
    }

    private void ledger(List<Entry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        int width = entries.stream()
                .mapToInt(entry -> entry.claim().id().length())
                .max()
                .orElseThrow();
        String format = "%-" + Math.max(width, 5) + "s  %-14s  %-" + PAPER_WIDTH + "s  %s";
        row(format, "claim", "verdict", "paper", "ours");
        for (Entry entry : entries) {
            List<List<String>> numbers = numbers(entry);
            for (int i = 0; i < numbers.size(); i++) {
                String id = i == 0 ? entry.claim().id() : "";
                row(
                        format,
                        id,
                        i == 0 ? entry.verdict().word() : "",
                        numbers.get(i).get(0),
                        numbers.get(i).get(1));
            }
        }
        lines.add("");
    }

    /** Pairs of the paper's number and ours: a few where the paper prints some, else one. The report has them all. */
    private static List<List<String>> numbers(Entry entry) {
        if (!entry.whyUnchecked().isEmpty()) {
            return List.of(List.of("", "(" + entry.whyUnchecked() + ")"));
        }
        List<Finding> findings = entry.findings();
        List<Finding> printed =
                findings.stream().filter(finding -> !finding.paper().isEmpty()).toList();
        if (printed.isEmpty()) {
            String ours = findings.isEmpty() ? entry.evidence() : ours(findings.get(0));
            String paper = entry.claim().paper();
            return paper.length() <= PAPER_WIDTH
                    ? List.of(List.of(paper, ours))
                    : List.of(List.of(paper, ""), List.of("", ours));
        }
        return printed.stream()
                .limit(FINDINGS_A_CLAIM)
                .map(finding -> List.of(finding.paper(), ours(finding)))
                .toList();
    }

    private static String ours(Finding finding) {
        return finding.measured() + " (" + finding.quantity() + ")";
    }

    private void row(String format, String claim, String verdict, String paper, String ours) {
        lines.add(
                String.format(Locale.ROOT, format, claim, verdict, paper, ours).stripTrailing());
    }

    private void skips(List<ScenarioResult> results) {
        if (!results.isEmpty()) {
            lines.add("Skipped: " + results.size() + ", for reasons such as");
            results.stream()
                    .flatMap(result -> result.message().lines().limit(1))
                    .distinct()
                    .limit(EXAMPLES)
                    .forEach(reason -> lines.add("    " + reason));
            lines.add("");
        }
    }

    private void failures(List<ScenarioResult> results) {
        for (ScenarioResult result : results.stream().limit(FAILURES).toList()) {
            lines.add(result.status().name() + "  " + result.feature() + ": " + result.name());
            lines.add(result.message().indent(4));
        }
        if (results.size() > FAILURES) {
            lines.add("... and " + (results.size() - FAILURES) + " more.\n");
        }
    }

    private void changes(List<Trend.Change> changes) {
        if (!changes.isEmpty()) {
            lines.add("Moved since the last run: " + changes.size());
            changes.stream()
                    .limit(EXAMPLES)
                    .forEach(change ->
                            lines.add("    " + change.what() + ": " + change.before() + " -> " + change.after()));
        }
    }
}
