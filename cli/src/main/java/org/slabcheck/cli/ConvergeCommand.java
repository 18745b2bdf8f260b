package org.slabcheck.cli;

import static org.slabcheck.cli.Output.object;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.results.Convergence;
import org.slabcheck.features.results.Results;
import org.slabcheck.files.InputException;
import org.slabcheck.outside.OutsideSolver;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.TableReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "converge",
        description = {
            "Measure errors and orders over a series of grids.",
            "The errors are against exact.psi, or without it against the next finer grid."
        })
final class ConvergeCommand implements Callable<Integer> {
    @Mixin
    private CaseOptions options = new CaseOptions();

    @Mixin
    private Output output = new Output();

    @Parameters(
            index = "1..*",
            paramLabel = "RESULT.csv",
            description = "Results of the case that were computed elsewhere, one for each grid.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--cells", split = ",", paramLabel = "N", description = "The grids to solve on, as in 40,80,160.")
    private List<Integer> cells = new ArrayList<>();

    @Option(
            names = "--expect-order",
            paramLabel = "P",
            description = "Fail unless the L1 order on the finest pair of grids is at least P - 0.1.")
    private @Nullable Double expected;

    @Option(
            names = "--solver",
            paramLabel = "CMD",
            description = "Solve with this command, as in 'python3 mine.py {case} {out}'.")
    private @Nullable String solver;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "For each call of --solver. Default: 300.")
    private double timeout = OutsideSolver.DEFAULT_TIMEOUT.toSeconds();

    @Override
    public Integer call() {
        if (solver != null && !files.isEmpty()) {
            throw new InputException("give --solver or result files, not both.");
        }
        if (expected != null && !(expected > Convergence.SLACK && Double.isFinite(expected))) {
            throw new InputException("--expect-order is " + expected + "; it must be finite and above 0.1.");
        }
        CaseFile problem = options.read();
        Convergence convergence;
        try {
            convergence = Convergence.of(problem, files.isEmpty() ? solve(problem) : read(problem));
        } catch (OutsideSolver.Failure | OutsideSolver.Unsupported e) {
            output.err().println("slabcheck: " + e.getMessage());
            return e instanceof OutsideSolver.Failure ? Exit.CHECK_FAILED : Exit.UNFINISHED;
        }
        boolean passed = expected == null ? convergence.isFinite() : convergence.holds(expected);
        output.print(() -> convergence.summary() + verdict(passed), () -> data(problem, convergence, passed));
        return passed ? Exit.OK : Exit.CHECK_FAILED;
    }

    private List<Table> solve(CaseFile problem) {
        if (cells.isEmpty()) {
            throw new InputException("give the grids, as in --cells 40,80,160, or result files.");
        }
        Convergence.requireGrids(problem, cells);
        List<CaseFile> grids = cells.stream().sorted().map(problem::withCells).toList();
        if (solver != null) {
            grids.forEach(CaseFile::simulation);
            return grids.stream()
                    .map(OutsideSolver.of(solver, Duration.ofNanos((long) (timeout * 1e9)))::solve)
                    .toList();
        }
        grids.forEach(options::simulation);
        return grids.stream()
                .map(grid -> Results.table(options.solve(grid, state -> {}, output)))
                .toList();
    }

    private List<Table> read(CaseFile problem) {
        List<Table> tables = new ArrayList<>();
        for (Path file : files) {
            Table table = TableReader.read(file).asResult();
            if (table.rowCount() == 0) {
                throw new InputException(file + ": the table has no rows.");
            }
            var grid = problem.withCells(table.rowCount()).grid();
            try {
                Results.requireOn(grid, table.select("x", "u0"));
            } catch (InputException e) {
                throw new InputException(file + ": " + e.getMessage(), e);
            }
            tables.add(table);
        }
        List<Integer> rows = tables.stream().map(Table::rowCount).sorted().toList();
        if (!cells.isEmpty() && !rows.equals(cells.stream().sorted().toList())) {
            throw new InputException("the files have " + rows + " rows, but --cells gives " + cells + ".");
        }
        return tables;
    }

    private String verdict(boolean passed) {
        if (expected == null) {
            return "";
        }
        return "\n" + (passed ? "PASS" : "FAIL") + ": order " + Numbers.text(expected) + " needs at least "
                + Numbers.text(expected - Convergence.SLACK, 6) + ".";
    }

    private Object data(CaseFile problem, Convergence convergence, boolean passed) {
        return object(
                "case",
                problem.name(),
                "against",
                convergence.againstExact() ? "exact" : "finer grid",
                "rows",
                convergence.rows().stream().map(ConvergeCommand::data).toList(),
                "finding",
                convergence.finding(),
                "expectedOrder",
                expected,
                "passed",
                passed);
    }

    private static Object data(Convergence.Row row) {
        return object(
                "cells", row.error().cells(),
                "l1", row.error().l1(),
                "l1Order", orNull(row.orderL1()),
                "linf", row.error().linf(),
                "linfOrder", orNull(row.orderLinf()),
                "roundOff", row.error().isRoundOff());
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
