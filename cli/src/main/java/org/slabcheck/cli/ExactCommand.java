package org.slabcheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.cases.manufacture.Manufactured;
import org.slabcheck.cli.console.Exit;
import org.slabcheck.cli.console.Output;
import org.slabcheck.exact.Exact;
import org.slabcheck.exact.request.Model;
import org.slabcheck.exact.request.Places;
import org.slabcheck.exact.request.Request;
import org.slabcheck.exact.request.Solution;
import org.slabcheck.files.AtomicFiles;
import org.slabcheck.files.InputException;
import org.slabcheck.reports.figures.Figure;
import org.slabcheck.solver.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "exact",
        description = {
            "Compute the converged solution of a case, with a bound on its error.",
            "Without --out the table goes to standard output, and the summary to standard error."
        })
final class ExactCommand implements Callable<Integer> {
    private static final long QUIET_NANOS = 2_000_000_000L;

    @Mixin
    private CaseChoice choice = new CaseChoice();

    @Mixin
    private Output output = new Output();

    @Option(
            names = "--model",
            paramLabel = "M",
            description = "kinetic (the default), S8, DS16, or a moment model such as P3 or M2.")
    private String model = "kinetic";

    @Option(names = "--cells", paramLabel = "N", description = "Averages over N cells, in place of the case's.")
    private @Nullable String cells;

    @Option(
            names = "--at",
            paramLabel = "X",
            split = ",",
            description = "Values at these points, in place of averages.")
    private List<Double> points = new ArrayList<>();

    @Option(names = "--moments", paramLabel = "K", description = "Write u0 to u(K-1). Default: 1.")
    private int moments = 1;

    @Option(names = "--tolerance", paramLabel = "E", description = "Relative to the largest density. Default: 1e-6.")
    private double tolerance = Request.DEFAULT_TOLERANCE;

    @Option(names = "--out", paramLabel = "FILE.csv", description = "Write the table there: x, u0, ..., error.")
    private @Nullable Path out;

    @Option(names = "--plot", paramLabel = "FILE", description = "Draw u0 to u3, as .svg or .png.")
    private @Nullable Path plot;

    @Option(
            names = "--manufacture",
            paramLabel = "PSI",
            description =
                    "Solve nothing, but print the case with the source, start and inflow that make PSI its solution.")
    private @Nullable String psi;

    @Override
    public Integer call() {
        if (cells != null && !points.isEmpty()) {
            throw new InputException("--cells asks for averages and --at for point values; give one of them.");
        }
        CaseFile problem = cells == null ? choice.read() : choice.read().with("domain.cells", cells);
        Destinations.require(Path.of(choice.name), out, plot);
        if (psi != null) {
            return manufacture(problem, psi);
        }
        if (plot != null) {
            Figure.requireFormat(plot);
        }
        Places places = points.isEmpty()
                ? Places.cells(problem.grid())
                : Places.points(points.stream().mapToDouble(x -> x).toArray());
        long start = System.nanoTime();
        Request request = new Request(Model.parse(model), places, moments, tolerance, line -> {
            if (System.nanoTime() - start > QUIET_NANOS) {
                output.err().println("refining: " + line);
            }
        });
        ExactSummary summary = new ExactSummary(problem, request, solve(problem, request));
        if (out != null) {
            AtomicFiles.write(out, summary.table().toCsv());
        }
        if (plot != null) {
            summary.figure().write(plot);
        }
        output.printResult(summary.table(), out == null, summary::text, summary::data);
        if (summary.solution().meets(tolerance)) {
            return Exit.OK;
        }
        output.err().println("slabcheck: " + summary.shortfall());
        return Exit.UNFINISHED;
    }

    private int manufacture(CaseFile problem, String solution) {
        if (plot != null || !points.isEmpty() || !model.equalsIgnoreCase("kinetic")) {
            throw new InputException(
                    "--manufacture prints a case for the transport equation, so --plot, --at and --model"
                            + " do not apply. To change the case's own model, use --set model=M2.");
        }
        Manufactured made = Manufactured.of(problem, solution);
        String toml = made.problem().toToml();
        if (out != null) {
            AtomicFiles.write(out, toml);
        }
        if (out == null || output.json) {
            output.print(toml::stripTrailing, () -> Output.object("toml", toml, "warnings", made.warnings()));
        }
        made.warnings().forEach(output.err()::println);
        return Exit.OK;
    }

    private Solution solve(CaseFile problem, Request request) {
        if (choice.threads < 1 || choice.threads > Simulation.MAX_THREADS) {
            throw new InputException(
                    "--threads is " + choice.threads + "; it must be 1 to " + Simulation.MAX_THREADS + ".");
        }
        ForkJoinPool pool = new ForkJoinPool(choice.threads);
        try {
            return CompletableFuture.supplyAsync(() -> Exact.solve(problem, request), pool)
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdown();
        }
    }
}
