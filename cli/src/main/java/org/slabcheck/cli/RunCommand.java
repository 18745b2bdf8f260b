package org.slabcheck.cli;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.cli.console.Exit;
import org.slabcheck.cli.console.Output;
import org.slabcheck.features.results.Results;
import org.slabcheck.files.AtomicFiles;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reports.figures.Axis;
import org.slabcheck.reports.figures.Figure;
import org.slabcheck.solver.State;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = {
            "Solve a case and write its result.",
            "Without --out the result goes to standard output, and the summary to standard error."
        })
final class RunCommand implements Callable<Integer> {
    private static final int PLOTTED_MOMENTS = 4;

    @Mixin
    private CaseOptions options = new CaseOptions();

    @Mixin
    private Output output = new Output();

    @Option(names = "--cells", paramLabel = "N", description = "The number of cells in place of the case's.")
    private @Nullable String cells;

    @Option(names = "--out", paramLabel = "FILE.csv", description = "Write the result there: x, u0, ..., uN.")
    private @Nullable Path out;

    @Option(names = "--plot", paramLabel = "FILE", description = "Draw u0 to u3, as .svg or .png.")
    private @Nullable Path plot;

    @Option(names = "--frames", paramLabel = "FILE.csv", description = "Write the state over time: t, x, u0, ..., uN.")
    private @Nullable Path frames;

    @Option(names = "--frame-count", paramLabel = "N", description = "Frames after the initial state. Default: 100.")
    private int frameCount = 100;

    @Override
    public Integer call() {
        CaseFile problem = cells == null ? options.read() : options.read().with("domain.cells", cells);
        Destinations.require(Path.of(options.name), out, plot, frames);
        if (plot != null) {
            Figure.requireFormat(plot);
        }
        LeastDistance distance = new LeastDistance();
        State end = frames == null
                ? options.solve(problem, state -> {}, output)
                : solveWithFrames(problem, frames, distance);
        distance.afterStep(end);

        Table result = Results.table(end);
        if (out != null) {
            AtomicFiles.write(out, result.toCsv());
        }
        if (plot != null) {
            figure(problem, end, result).write(plot);
        }
        RunSummary summary = new RunSummary(problem, end, distance.found(), frames != null);
        output.printResult(result, out == null, summary::text, summary::data);
        return Exit.OK;
    }

    private State solveWithFrames(CaseFile problem, Path file, LeastDistance distance) {
        if (frameCount < 1) {
            throw new InputException("--frame-count is " + frameCount + "; it must be at least 1.");
        }
        double time = options.simulation(problem).timing().end();
        List<State> end = new ArrayList<>();
        AtomicFiles.write(file, stream -> {
            try {
                end.add(options.solve(problem, new Frames(stream, frameCount, time, distance), output));
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        });
        return end.get(0);
    }

    private static Figure figure(CaseFile problem, State end, Table result) {
        String title = problem.name() + ", " + problem.model() + ", t = " + Numbers.text(end.time(), 6);
        Figure figure = new Figure(title, Axis.linear("x"), Axis.linear("moment"));
        for (String moment :
                result.columns().subList(1, Math.min(result.columns().size(), 1 + PLOTTED_MOMENTS))) {
            figure = figure.line(moment, result.column("x"), result.column(moment));
        }
        return figure;
    }
}
