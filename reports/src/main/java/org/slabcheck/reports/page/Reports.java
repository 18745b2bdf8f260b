package org.slabcheck.reports.page;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.slabcheck.files.AtomicFiles;
import org.slabcheck.reports.archive.Json;
import org.slabcheck.reports.archive.Run;
import org.slabcheck.reports.archive.RunFolder;
import org.slabcheck.reports.archive.Trend;
import org.slabcheck.reports.ledger.Entry;
import org.slabcheck.reports.run.AttachmentFiles;

/** Fills a run's folder. */
public final class Reports {
    /** A row of {@code claims.json}. */
    public record ClaimRow(
            String id,
            String section,
            String statement,
            String verdict,
            String paper,
            String measured,
            String where,
            String evidence,
            String explanation,
            String fault,
            String control) {}

    private Reports() {}

    /** The verdicts go first and the page last, so that they are there whatever becomes of the page. */
    public static void write(Path folder, Trend trend, Overview overview, AttachmentFiles attachments) {
        Run run = trend.now();
        AtomicFiles.write(folder.resolve(RunFolder.JUNIT), JunitXml.of(run));
        AtomicFiles.write(folder.resolve(RunFolder.CLAIMS), Json.of(claims(run)));
        if (!run.ledger().touched().isEmpty()) {
            AtomicFiles.write(
                    folder.resolve(RunFolder.LEDGER),
                    Templates.render(
                            "claims.md.ftl",
                            Map.of("ledger", run.ledger(), "paper", run.plan().paper())));
        }
        AllureResults.write(folder.resolve(RunFolder.RESULTS), run, attachments);
        AtomicFiles.write(
                folder.resolve(RunFolder.COSTS),
                run.scenarios().stream()
                        .map(scenario -> scenario.millis() + " "
                                + ConsoleReport.printable(scenario.id()).replace('\n', ' ') + "\n")
                        .collect(joining(
                                "",
                                "# The milliseconds that each scenario took. 'verify --shard' cuts a run by them.\n",
                                "")));
        AtomicFiles.write(folder.resolve(RunFolder.RECORD), Json.compact(run));
        AllureReport.write(folder, trend, overview);
    }

    public static List<ClaimRow> claims(Run run) {
        return run.ledger().entries().stream().map(Reports::row).toList();
    }

    private static ClaimRow row(Entry entry) {
        return new ClaimRow(
                entry.claim().id(),
                entry.claim().section(),
                entry.claim().statement(),
                entry.verdict().word(),
                entry.paper(),
                entry.measured(),
                entry.claim().where(),
                entry.evidence(),
                entry.whyUnchecked().isEmpty() ? entry.claim().explanation() : entry.whyUnchecked(),
                entry.claim().fault(),
                entry.claim().control().toString());
    }
}
