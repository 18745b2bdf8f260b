package org.slabcheck.cli.suite;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slabcheck.cli.console.Exit;
import org.slabcheck.outside.limit.Summary;
import org.slabcheck.reports.archive.Json;
import org.slabcheck.reports.archive.Judgement;
import org.slabcheck.reports.archive.Plan;
import org.slabcheck.reports.archive.Run;
import org.slabcheck.reports.archive.RunFolder;
import org.slabcheck.reports.archive.StoredRuns;
import org.slabcheck.reports.archive.Trend;
import org.slabcheck.reports.page.ConsoleReport;
import org.slabcheck.reports.page.Overview;
import org.slabcheck.reports.page.Reports;
import org.slabcheck.reports.run.AttachmentFiles;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.runner.Provenance;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What verify and report share: where a run goes, and how it is shown and judged. */
final class RunOutput {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Write the report into DIR, replacing a run that is there (default: a new folder in reports/runs).")
    @Nullable
    Path out;

    @Option(
            names = "--strict",
            description = "Exit with 1 unless every claim that ran is confirmed, and no scenario is declined.")
    boolean strict;

    @Option(names = "--json", description = "Print the counts, the claims and the report's path as JSON.")
    boolean json;

    static Path archive() {
        return Provenance.checkout().orElse(Path.of("")).resolve("reports").resolve("runs");
    }

    RunFolder open() {
        return out == null ? RunFolder.createIn(archive()) : RunFolder.at(out);
    }

    static List<Run> history(RunFolder folder, String subject, PrintWriter err) {
        return StoredRuns.history(folder.archive(), subject, warning -> err.println("slabcheck: warning: " + warning));
    }

    /** Shows a run, writes it into {@code folder} if there is one, and returns the exit status. */
    int finish(Trend trend, AttachmentFiles attachments, @Nullable RunFolder folder, CommandLine line) {
        Run run = trend.now();
        PrintWriter console = json ? line.getErr() : line.getOut();
        run.warnings().forEach(text -> line.getErr().println("warning: " + ConsoleReport.printable(text)));
        line.getErr().flush();
        Overview overview = new Overview(Summary.of(run.scenarios().stream()
                .flatMap(scenario -> scenario.measurements().notes().stream())
                .toList()));
        console.println(
                ConsoleReport.of(trend, overview, Optional.ofNullable(folder).map(RunFolder::path)));
        console.flush();
        String page = "";
        if (folder != null) {
            Reports.write(folder.path(), trend, overview, attachments);
            page = folder.path()
                    .resolve(RunFolder.PAGE)
                    .toAbsolutePath()
                    .normalize()
                    .toString();
            console.println("Report: " + page);
            console.flush();
        }
        Judgement judgement = Judgement.of(run, strict);
        if (!judgement.remark().isEmpty()) {
            line.getErr().println("slabcheck: " + judgement.remark());
        }
        if (json) {
            Map<String, Object> summary = new LinkedHashMap<>();
            summary.put("passed", !judgement.status().isRed());
            summary.put("scenarios", run.counts());
            summary.put("report", page);
            summary.put("claims", Reports.claims(run));
            summary.put("remark", judgement.remark());
            summary.put("seed", Long.valueOf(run.plan().settings().getOrDefault(Plan.SEED, "0")));
            summary.put(
                    "skipped",
                    run.coverage().skipped().stream().map(ScenarioResult::id).toList());
            summary.putAll(overview.rows());
            line.getOut().print(Json.of(summary));
        }
        line.getErr().flush();
        return switch (judgement.status()) {
            case PASSED -> Exit.OK;
            case FAILED, SKIPPED, NOT_APPLICABLE -> Exit.CHECK_FAILED;
            case INVALID -> Exit.BAD_INPUT;
            case BROKEN, INCONCLUSIVE -> Exit.UNFINISHED;
        };
    }
}
