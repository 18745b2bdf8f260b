package org.slabcheck.outside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.opentest4j.TestAbortedException;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.files.InputException;
import org.slabcheck.files.TextFiles;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.ComputationException;

/** A solver that is a command: it is given a case file, and writes the result table. Thread-safe. */
public final class OutsideSolver {
    public static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(5);
    private static final int UNSUPPORTED = 77;

    private final CommandTemplate command;
    private final Duration timeout;

    private OutsideSolver(CommandTemplate command, Duration timeout) {
        this.command = command;
        this.timeout = timeout;
    }

    /** The time-out is for one case. */
    public static OutsideSolver of(String command, Duration timeout) {
        if (timeout.isNegative() || timeout.isZero()) {
            throw new InputException("--timeout must be more than 0 seconds, not " + seconds(timeout) + ".");
        }
        return new OutsideSolver(CommandTemplate.parse(command), timeout);
    }

    /** The columns x, u0, …, uN on the case's grid, all finite. */
    public Table solve(CaseFile problem) {
        int order = problem.simulation().closure().basis().order();
        String subject = problem.name() + " (" + problem.model() + ", " + problem.cells() + " cells)";
        try (Child child = new Child()) {
            Path input = Files.writeString(child.folder().resolve("case.toml"), problem.toToml());
            ResultFile out = new ResultFile(child.folder().resolve("result.csv"), Files.getLastModifiedTime(input));
            List<String> words = command.fill(Map.of(
                    "case", input.toString(),
                    "out", out.path().toString(),
                    "name", problem.name(),
                    "model", problem.model(),
                    "cells", String.valueOf(problem.cells())));
            OptionalInt status = child.run(words, timeout);
            if (status.isEmpty()) {
                throw new Failure(subject, "it was ended after the --timeout of " + seconds(timeout) + " s.", child);
            }
            if (status.getAsInt() == UNSUPPORTED) {
                throw new Unsupported("The solver does not support " + subject + "." + quoted(child));
            }
            if (status.getAsInt() != 0) {
                throw new Failure(subject, "it exited with status " + status.getAsInt() + ".", child);
            }
            try {
                return out.read(problem.grid(), order);
            } catch (InputException e) {
                throw new Failure(
                        subject,
                        String.valueOf(e.getMessage()).replace(out.path().toString(), "{out}"),
                        child);
            }
        } catch (IOException e) {
            throw new ComputationException("cannot use a scratch folder for the solver: " + TextFiles.reason(e));
        }
    }

    private static String seconds(Duration duration) {
        return Numbers.text(duration.getSeconds() + duration.getNano() / 1e9);
    }

    private static String quoted(Child child) {
        String output = child.output();
        return output.isEmpty() ? "" : "\nIts output:\n" + output.indent(2).stripTrailing();
    }

    /** The command crashed, ran out of time or left no sound table. */
    public static final class Failure extends AssertionError {
        private static final long serialVersionUID = 1;

        private Failure(String subject, String reason, Child child) {
            super("The solver failed on " + subject + ": " + reason + quoted(child));
        }
    }

    /** The command declined the case with exit status 77. */
    public static final class Unsupported extends TestAbortedException {
        private static final long serialVersionUID = 1;

        private Unsupported(String message) {
            super(message);
        }
    }
}
