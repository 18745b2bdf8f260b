package org.slabcheck.outside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.opentest4j.TestAbortedException;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.cases.seeded.Trait;
import org.slabcheck.exact.request.Model;
import org.slabcheck.files.InputException;
import org.slabcheck.files.TextFiles;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.ComputationException;

/** A solver that is a command: it is given a problem in a file, and writes the result table. Thread-safe. */
public final class OutsideSolver {
    public static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(5);
    private static final int UNSUPPORTED = 77;

    private final CommandTemplate command;
    private final Duration timeout;
    private final Abilities abilities;
    private final ResultFile.Convention convention;
    private final Path here;

    private OutsideSolver(
            CommandTemplate command,
            Duration timeout,
            Abilities abilities,
            ResultFile.Convention convention,
            Path here) {
        if (timeout.isNegative() || timeout.isZero()) {
            throw new InputException("--timeout must be more than 0 seconds, not " + seconds(timeout) + ".");
        }
        this.command = command;
        this.timeout = timeout;
        this.abilities = abilities;
        this.convention = convention;
        this.here = here;
    }

    /** A bare command. The time-out is for one case. */
    public static OutsideSolver of(String command, Duration timeout) {
        return new OutsideSolver(
                CommandTemplate.parse(command, "--solver"),
                timeout,
                Abilities.undeclared(1),
                ResultFile.Convention.OURS,
                Path.of("").toAbsolutePath());
    }

    /** The solver of a solver file. */
    public static OutsideSolver read(Path solverFile, Duration timeout) {
        SolverFile file = new SolverFile(solverFile);
        return new OutsideSolver(file.command(), timeout, file.abilities(), file.convention(), file.folder());
    }

    public Abilities abilities() {
        return abilities;
    }

    /** False for a command that knows problems by their names alone. */
    public boolean takesAnyProblem() {
        return command.takesAnyProblem();
    }

    /** Why its solver file rules this case out, as a clause. */
    public Optional<String> objection(CaseFile problem) {
        if (!abilities.isDeclared()) {
            return Optional.empty();
        }
        if (abilities.models().stream().noneMatch(model -> model.toString().equalsIgnoreCase(problem.model()))) {
            return Optional.of("the solver file has the models " + abilities.models() + ", and not " + problem.model());
        }
        Set<Trait> lacking = Needs.of(problem.description());
        lacking.removeAll(abilities.supports());
        return Optional.of("the solver file does not list " + lacking + " under supports")
                .filter(reason -> !lacking.isEmpty());
    }

    /**
     * The columns x, u0, …, all finite, as monomial moments without a factor. The rows are the grid's cells, or its edges
     * if the solver file says so. A declared solver's standard errors follow as u0_sigma, …, if it gives them.
     */
    public Table solve(CaseFile problem) {
        int moments = abilities.isDeclared()
                ? abilities.momentsOf(Model.parse(problem.model()))
                : problem.simulation().closure().basis().order() + 1;
        String subject = problem.name() + " (" + problem.model() + ", " + problem.cells() + " cells)";
        try (Child child = new Child(command.origin())) {
            Path input = Files.writeString(child.folder().resolve("case.toml"), problem.toToml());
            Path numbers = child.folder().resolve("problem.json");
            if (command.has("json")) {
                Files.writeString(numbers, ProblemJson.of(problem, moments));
            }
            ResultFile out = new ResultFile(
                    child.folder().resolve("result.csv"), Files.getLastModifiedTime(input), abilities, convention);
            List<String> words = command.fill(Map.of(
                    "case", input.toString(),
                    "json", numbers.toString(),
                    "here", here.toString(),
                    "out", out.path().toString(),
                    "name", problem.name(),
                    "model", problem.model().replace("KINETIC", "kinetic"),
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
                return out.read(problem.grid(), moments);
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
