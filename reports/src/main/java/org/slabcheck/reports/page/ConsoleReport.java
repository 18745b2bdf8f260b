package org.slabcheck.reports.page;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.WordUtils;
import org.slabcheck.reports.archive.Coverage;
import org.slabcheck.reports.archive.Plan;
import org.slabcheck.reports.archive.Run;
import org.slabcheck.reports.archive.RunFolder;
import org.slabcheck.reports.archive.Trend;
import org.slabcheck.reports.ledger.Claim;
import org.slabcheck.reports.ledger.Entry;
import org.slabcheck.reports.ledger.Ledger;
import org.slabcheck.reports.ledger.Verdict;
import org.slabcheck.reports.run.Attachment;
import org.slabcheck.reports.run.Measurements.Comparison;
import org.slabcheck.reports.run.Measurements.Finding;
import org.slabcheck.reports.run.ScenarioResult;

/** A run as a terminal shows it: the ledger or the overview, then what did not pass, then the counts. */
public final class ConsoleReport {
    private static final int FINDINGS_A_CLAIM = 3;
    private static final int FAILURES = 20;
    private static final int EXAMPLES = 5;
    private static final int WIDTH = 116;

    private final List<String> lines = new ArrayList<>();

    private ConsoleReport() {}

    /** {@code folder} is where the run is written, if anywhere. */
    public static String of(Trend trend, Overview overview, Optional<Path> folder) {
        ConsoleReport report = new ConsoleReport();
        Run run = trend.now();
        Ledger ledger = run.ledger();
        List<ScenarioResult> scenarios = run.scenarios();
        report.ledger(ledger.touched());
        report.failures(
                scenarios.stream().filter(result -> result.status().isRed()).toList(), folder);
        overview.tables().forEach(table -> report.lines.add(table.text()));
        report.untested(run.coverage());
        report.changes(trend.changes());
        long loose = scenarios.stream()
                .flatMap(result -> result.measurements().comparisons().stream())
                .filter(Comparison::loose)
                .count();
        if (loose > 0) {
            report.lines.add("Loose comparisons, which use under a thousandth of their tolerance: " + loose);
        }
        for (String key : List.of(Plan.LEFT_OUT, Plan.SEED)) {
            String value = run.plan().settings().getOrDefault(key, "");
            if (!value.isEmpty()) {
                report.lines.add(key + ": " + value);
            }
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
        int width =
                entries.stream().mapToInt(entry -> entry.claim().id().length()).reduce(1, Math::max);
        for (Entry entry : entries) {
            Claim claim = entry.claim();
            String place = (claim.section().matches("\\d.*") ? "section " : "") + entry.place();
            lines.add(String.format(
                            Locale.ROOT,
                            "%-" + width + "s  %-14s  %s",
                            claim.id(),
                            entry.verdict().word(),
                            place)
                    .stripTrailing());
            indented(claim.statement());
            if (entry.whyUnchecked().isEmpty()) {
                indented(claim.verdict() == Verdict.CONFIRMED ? "" : "Finding: " + claim.explanation());
                numbers(entry);
                indented(claim.teeth());
            } else {
                indented("No verdict: " + entry.whyUnchecked() + ".");
            }
        }
        if (!entries.isEmpty()) {
            lines.add("");
        }
    }

    /** A few numbers, those first that the paper prints. The report has them all. */
    private void numbers(Entry entry) {
        List<Finding> findings = entry.findings();
        List<Finding> printed =
                findings.stream().filter(finding -> !finding.paper().isEmpty()).toList();
        if (printed.isEmpty() && !entry.claim().paper().isEmpty()) {
            indented("- The paper prints: " + entry.claim().paper());
        }
        for (Finding finding : printed.isEmpty()
                ? findings.stream().limit(1).toList()
                : printed.stream().limit(FINDINGS_A_CLAIM).toList()) {
            indented("- " + finding.quantity() + ": " + finding.measured()
                    + (finding.paper().isEmpty() ? "" : " (the paper: " + finding.paper() + ")"));
        }
        if (findings.isEmpty()) {
            indented("- Evidence: " + entry.evidence());
        }
    }

    private void indented(String text) {
        if (!text.isEmpty()) {
            lines.add("    " + WordUtils.wrap(text, WIDTH, "\n      ", false));
        }
    }

    private void untested(Coverage coverage) {
        List<ScenarioResult> skipped = coverage.skipped();
        if (skipped.isEmpty()) {
            return;
        }
        lines.add("Not tested, because declined or skipped: " + skipped.size());
        for (Coverage.Feature feature : coverage.features()) {
            if (!feature.skipped().isEmpty()) {
                indented(feature.title() + ": "
                        + (feature.ran() == 0 ? "all " : feature.skipped().size() + " of ") + feature.scenarios());
            }
        }
        lines.add("for reasons such as");
        skipped.stream()
                .flatMap(result -> result.message().lines().limit(1))
                .distinct()
                .limit(EXAMPLES)
                .forEach(this::indented);
        lines.add("");
    }

    private void failures(List<ScenarioResult> results, Optional<Path> folder) {
        for (ScenarioResult result : results.stream().limit(FAILURES).toList()) {
            lines.add(result.status().name() + "  " + result.feature() + ": " + result.name());
            lines.add(result.message().indent(4).stripTrailing());
            folder.ifPresent(path -> result.attachments().stream()
                    .filter(Attachment::isInput)
                    .forEach(input -> lines.add("    " + input.title() + ": "
                            + path.resolve(RunFolder.RESULTS).resolve(input.file()))));
            lines.add("");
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
