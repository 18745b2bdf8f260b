package org.slabcheck.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.features.steps.runs.SolverUnderTest;
import org.slabcheck.files.InputException;
import org.slabcheck.outside.OutsideSolver;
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

    /** {@code ownFeatures} may hold black-box scenarios, which give these options a meaning without a solver. */
    RunSettings applyTo(RunSettings settings, boolean ownFeatures) {
        if (command == null && (timeout != null || (!ownFeatures && (order != null || sameScheme)))) {
            throw new InputException(
                    "--timeout, --expect-order and --same-scheme describe a solver. Name it with --solver.");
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
        return command == null
                ? expecting
                : expecting.providing(SolverUnderTest.class, SolverUnderTest.of(OutsideSolver.of(command, limit)));
    }
}
