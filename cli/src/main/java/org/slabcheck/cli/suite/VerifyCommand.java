package org.slabcheck.cli.suite;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.files.InputException;
import org.slabcheck.reports.archive.Run;
import org.slabcheck.reports.archive.RunFolder;
import org.slabcheck.reports.archive.Shard;
import org.slabcheck.reports.archive.Trend;
import org.slabcheck.reports.run.AttachmentFiles;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.runner.Suite;
import org.slabcheck.runner.Verification;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description = "Run the scenarios, print the claim ledger and archive a report.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class VerifyCommand implements Callable<Integer> {
    private static final int MAX_JOBS = 1024;

    @Parameters(
            paramLabel = "FEATURE_PATH",
            description =
                    "Your own feature files, FILE:LINE for one scenario, or folders. A folder with a claims.toml gets its own ledger.")
    List<String> places = List.of();

    @Option(
            names = "--name",
            paramLabel = "REGEX",
            description = "Select the scenarios whose name has a match. May be repeated.")
    List<String> names = List.of();

    @Option(
            names = "--tags",
            paramLabel = "EXPR",
            description = "Select by tags, as in '@claim:first-order or @study'.")
    String tags = "";

    @Option(names = "--quick", description = "Leave out the scenarios tagged @slow. Their claims stay unchecked.")
    boolean quick;

    @Option(names = "--fail-fast", description = "Start no scenario after the first failure.")
    boolean failFast;

    @Mixin
    RunOutput output;

    @Option(names = "--no-report", description = "Print the results and write nothing.")
    boolean noReport;

    @Option(
            names = "--keep",
            paramLabel = "N",
            description = "Afterwards remove all but the newest N runs from reports/runs.")
    @Nullable
    Integer keep;

    @Option(names = "--shard", paramLabel = "I/N", description = "Run part I of N; 'report' merges the parts.")
    String shard = "1/1";

    @Option(names = "--costs", paramLabel = "RUN", description = "Balance the shards by the times of this earlier run.")
    @Nullable
    Path costs;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random states (default: ${DEFAULT-VALUE}).")
    long seed = RunSettings.DEFAULT_SEED;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "Scenarios at once (default: the cores; 1 with --solver).")
    @Nullable
    Integer jobs;

    @Option(
            names = "--glue",
            paramLabel = "PACKAGE",
            description = "Add the steps and hooks of a Java package on the class path.")
    List<String> glue = List.of();

    @Option(names = "--plugin", paramLabel = "PLUGIN", description = "Add a Cucumber plugin, as in json:out.json.")
    List<String> plugins = List.of();

    @Mixin
    SolverOptions solver;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() {
        CommandLine line = spec.commandLine();
        Shard part = Shard.parse(shard);
        checkOptions(part);
        String command = solver.subject();
        // A user's solver may keep scratch files under fixed names, so it runs alone unless they say otherwise.
        int threads = Objects.requireNonNullElse(
                jobs, command.isEmpty() ? Runtime.getRuntime().availableProcessors() : 1);
        RunSettings settings =
                solver.applyTo(new RunSettings(seed, quick, 1, false, threads, Map.of()), !places.isEmpty());
        Verification verification = new Verification(
                Suite.of(places, glue),
                new Verification.Request(
                        places, tags, names, command, solver.settings(), part, Optional.ofNullable(costs)),
                settings);
        AttachmentFiles attachments = new AttachmentFiles();
        if (noReport) {
            return output.finish(new Trend(List.of(), run(verification, attachments)), attachments, null, line);
        }
        int status;
        try (RunFolder folder = output.open()) {
            List<Run> earlier = RunOutput.history(folder, verification.plan().subject(), line.getErr());
            folder.clear();
            status = output.finish(new Trend(earlier, run(verification, attachments)), attachments, folder, line);
        }
        if (keep != null) {
            line.getErr().println("Old runs removed: " + RunFolder.prune(RunOutput.archive(), keep));
        }
        return status;
    }

    private Run run(Verification verification, AttachmentFiles attachments) {
        ScenarioProgress progress = new ScenarioProgress(
                verification.scenarios(), spec.commandLine().getErr());
        Run run = verification.run(attachments, failFast, plugins, progress);
        return run.plan().solver().isEmpty() ? run : run.advising(result -> "Repeat it: " + repeat(result));
    }

    /** The command, for a POSIX shell, that runs this one scenario on the same solver. */
    private String repeat(ScenarioResult result) {
        List<String> words = new ArrayList<>(List.of("slabcheck", "verify", result.location(), "--seed=" + seed));
        if (result.tags().contains("@study")) {
            words.add("--tags=@study");
        }
        for (OptionSpec option : spec.commandLine().getParseResult().matchedOptionsSet()) {
            String name = option.longestName();
            if (List.of("--glue", "--quick").contains(name)
                    || spec.mixins().getOrDefault("solver", spec).options().contains(option)) {
                if (option.arity().max() == 0) {
                    words.add(name);
                } else {
                    option.originalStringValues().forEach(value -> words.addAll(List.of(name, value)));
                }
            }
        }
        return words.stream()
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(joining(" "));
    }

    private void checkOptions(Shard part) {
        refuse(costs != null && part.count() == 1, "--costs balances shards, so it goes with --shard.");
        refuse(jobs != null && (jobs < 1 || jobs > MAX_JOBS), "--jobs " + jobs + ": give 1 to " + MAX_JOBS + ".");
        refuse(keep != null && keep < 1, "--keep " + keep + ": give 1 or more; this run counts.");
        refuse(
                keep != null && (noReport || output.out != null),
                "--keep tidies reports/runs, so it goes with neither --out nor --no-report.");
        refuse(noReport && output.out != null, "--no-report writes nothing, so it does not go with --out.");
        refuse(output.strict && part.count() > 1, "A shard sees only part of a claim. Give --strict to 'report'.");
    }

    private static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new InputException(message);
        }
    }
}
