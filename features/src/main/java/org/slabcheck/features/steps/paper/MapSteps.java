package org.slabcheck.features.steps.paper;

import io.cucumber.java.en.Then;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.steps.runs.Frames;
import org.slabcheck.features.steps.runs.Run;
import org.slabcheck.features.steps.runs.Runs;
import org.slabcheck.files.InputException;
import org.slabcheck.reports.figures.Axis;
import org.slabcheck.reports.figures.Figure;
import org.slabcheck.reports.figures.HeatMap;
import org.slabcheck.solver.Grid;

/** Draws the frames of a run. */
public final class MapSteps {
    private static final int COLUMNS = 250;
    private static final int BINS = 300;

    private final Runs runs;
    private final RunContext context;
    private final Evidence evidence;

    /** A value of each frame and cell. */
    private interface Sample {
        double at(int frame, int cell);
    }

    public MapSteps(Runs runs, RunContext context, Evidence evidence) {
        this.runs = runs;
        this.context = context;
        this.evidence = evidence;
    }

    @Then("the density is mapped over space and time")
    @StepDoc(
            value = "Adds a map of the frames' density to the report, on a log scale; it checks nothing.",
            checks = false)
    public void density() {
        Frames frames = runs.only().frames();
        map(
                "Density",
                Axis.log("density"),
                (frame, cell) -> frames.moments(frame, cell)[0],
                DoubleSummaryStatistics::getAverage);
    }

    @Then("the relative distance is mapped over space and time")
    @StepDoc(
            value = "The same for the distance to the boundary; each pixel shows the least of its cells.",
            checks = false)
    public void distance() {
        double[][] values = Distances.of(runs.only(), context).values;
        map(
                "Relative distance",
                Axis.log("relative distance to the boundary of the set"),
                (frame, cell) -> values[frame][cell],
                DoubleSummaryStatistics::getMin);
    }

    @Then("phi1 is mapped over space and time")
    @StepDoc(value = "The same for u1/u0, on a linear scale.", checks = false)
    public void firstMoment() {
        Frames frames = runs.only().frames();
        map(
                "Mean direction φ₁",
                Axis.linear("φ₁").between(-1, 1),
                (frame, cell) -> phi(frames.moments(frame, cell), 1),
                DoubleSummaryStatistics::getAverage);
    }

    @Then("the normalised moments are drawn as a histogram")
    @StepDoc(
            value =
                    "Adds a 300 by 300 histogram of all frames and cells in (phi1, phiN), for N = 2 or 3; it checks nothing.",
            checks = false)
    public void histogram() {
        Run run = runs.only();
        Frames frames = run.frames();
        int order = run.problem().closure().basis().order();
        if (order != 2 && order != 3) {
            throw new InputException("The histogram is for the orders 2 and 3, not " + order + ".");
        }
        double bottom = order == 2 ? 0 : -1;
        double[][] counts = new double[BINS][BINS];
        for (int frame = 0; frame < frames.count(); frame++) {
            for (int cell = run.table().rowCount() - 1; cell >= 0; cell--) {
                double[] u = frames.moments(frame, cell);
                double across = (phi(u, 1) + 1) / 2;
                double up = (phi(u, order) - bottom) / (1 - bottom);
                if (across >= 0 && across <= 1 && up >= 0 && up <= 1) {
                    counts[Math.min((int) (BINS * up), BINS - 1)][Math.min((int) (BINS * across), BINS - 1)]++;
                }
            }
        }
        // The lowest φ_N for each φ₁, then the highest. For N = 3 they are the convex and concave envelopes of μ³.
        DoubleUnaryOperator lowest = phi -> order == 2 ? phi * phi : phi < 0.5 ? (3 * phi - 1) / 4 : phi * phi * phi;
        DoubleUnaryOperator highest = phi -> order == 2 ? 1 : -lowest.applyAsDouble(-phi);
        double[] phi1 =
                IntStream.rangeClosed(-50, 50).mapToDouble(i -> i / 50.0).toArray();
        String boundary = order == 2 ? "boundary of the set" : "boundary of the projected set";
        show(new Figure(
                        "Histogram: " + run,
                        Axis.linear("φ₁").between(-1.04, 1.04),
                        Axis.linear(order == 2 ? "φ₂" : "φ₃").between(bottom - 0.04, 1.04))
                .heat(new HeatMap(Axis.log("states in the bin"), -1, 1, bottom, 1, counts))
                .guide(boundary, phi1, Arrays.stream(phi1).map(lowest).toArray())
                .guide(boundary, phi1, Arrays.stream(phi1).map(highest).toArray())
                .points("isotropic state", new double[] {0}, new double[] {order == 2 ? 1.0 / 3 : 0}));
    }

    private void map(String title, Axis colour, Sample sample, ToDoubleFunction<DoubleSummaryStatistics> merge) {
        Run run = runs.only();
        Grid grid = run.problem().grid();
        int columns = Math.min(COLUMNS, grid.cells());
        double[][] values = new double[run.frames().count()][columns];
        for (int row = 0; row < values.length; row++) {
            int frame = row;
            Arrays.setAll(
                    values[row],
                    column -> merge.applyAsDouble(IntStream.range((int) ((long) column * grid.cells() / columns), (int)
                                    ((column + 1L) * grid.cells() / columns))
                            .mapToDouble(cell -> sample.at(frame, cell))
                            .summaryStatistics()));
        }
        double end = run.problem().timing().end();
        // Each row is centred on its frame's time.
        double half = end / values.length / 2;
        show(new Figure(title + ": " + run, Axis.linear("x"), Axis.linear("t"))
                .heat(new HeatMap(colour, grid.left(), grid.right(), half, end + half, values)));
    }

    private static double phi(double[] moments, int k) {
        return moments[k] / moments[0];
    }

    private void show(Figure figure) {
        evidence.figure(figure.title(), figure.svg(), figure.csv());
    }
}
