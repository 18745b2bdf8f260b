package org.slabcheck.cli.suite;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.features.steps.limit.Candidate;
import org.slabcheck.files.InputException;
import org.slabcheck.files.TextFiles;
import org.slabcheck.outside.OutsideSolver;
import org.slabcheck.reports.run.Checksum;
import picocli.CommandLine.Option;

/** The options of verify that put another solver under test. */
final class SolverOptions {
    private static final double MAX_SECONDS = 1e7;

    @Option(
            names = "--solver",
            paramLabel = "CMD",
            description = "Run the black-box scenarios on your solver, as in 'python3 mine.py {case} {out}'.")
    @Nullable
    String command;

    @Option(
            names = "--solver-file",
            paramLabel = "FILE",
            description = "The same for a solver that this file describes; 'init' writes one.")
    @Nullable
    Path file;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Your solver's time for one case (default: 300).")
    @Nullable
    Double timeout;

    @Option(names = "--expect-order", paramLabel = "P", description = "The order that it must show (default: 1).")
    @Nullable
    Double order;

    @Option(names = "--same-scheme", description = "It implements the paper's scheme: compare digit for digit too.")
    boolean sameScheme;

    /** The solver as the report names it, or "" if there is none. */
    String subject() {
        return file != null ? file.toString() : Objects.requireNonNullElse(command, "");
    }

    /** What the shards of one run must agree on. */
    Map<String, String> settings() {
        return file == null
                ? Map.of()
                : Map.of("Checksum of the solver file", Checksum.of(TextFiles.read(file, 1 << 20)));
    }

    /** {@code ownFeatures} may hold black-box scenarios, which give these options a meaning without a solver. */
    RunSettings applyTo(RunSettings settings, boolean ownFeatures) {
        if (command != null && file != null) {
            throw new InputException("Give --solver or --solver-file, not both: the file has its own command.");
        }
        if (file != null && order != null) {
            throw new InputException("--expect-order does not go with --solver-file, which has the key 'order'.");
        }
        if (command == null && file == null && (timeout != null || (!ownFeatures && (order != null || sameScheme)))) {
            throw new InputException(
                    "--timeout, --expect-order and --same-scheme describe a solver. Name it with --solver or --solver-file.");
        }
        if (order != null && !(order > 0.1 && Double.isFinite(order))) {
            throw new InputException(
                    "--expect-order " + order + ": give a number above 0.1, or an error that never falls would pass.");
        }
        if (timeout != null && !(timeout > 0 && timeout <= MAX_SECONDS)) {
            throw new InputException("--timeout " + timeout + ": give a positive number of seconds, at most 1e7.");
        }
        RunSettings expecting = settings.expecting(order == null ? 1 : order, sameScheme);
        Duration limit =
                timeout == null ? OutsideSolver.DEFAULT_TIMEOUT : Duration.ofMillis((long) Math.ceil(1000 * timeout));
        if (file != null) {
            return Candidate.provided(expecting, OutsideSolver.read(file, limit));
        }
        return command == null ? expecting : Candidate.provided(expecting, OutsideSolver.of(command, limit));
    }
}
