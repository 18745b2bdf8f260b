package org.slabcheck.features.steps.paper;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.steps.measure.Measured;
import org.slabcheck.features.steps.measure.Probe;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.features.steps.measure.Sample;
import org.slabcheck.features.steps.measure.Subject;
import org.slabcheck.features.steps.runs.Errors;
import org.slabcheck.features.steps.runs.ReferenceFiles;
import org.slabcheck.features.steps.runs.Run;
import org.slabcheck.features.steps.runs.Runs;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reports.figures.Axis;
import org.slabcheck.reports.figures.Figure;
import org.slabcheck.reports.figures.HeatMap;
import org.slabcheck.solver.Grid;

/** Figures of runs. */
public final class Figures {
    private static final int COLUMNS = 250;
    private static final int BINS = 300;

    private final Runs runs;
    private final Errors errors;
    private final ReferenceFiles references;
    private final Evidence evidence;
    private final Map<String, Figure> curves = new HashMap<>();

    public Figures(Runs runs, Errors errors, ReferenceFiles references, Evidence evidence) {
        this.runs = runs;
        this.errors = errors;
        this.references = references;
        this.evidence = evidence;
    }

    @Quantity(name = "map of the density", meaning = "The frames' density over space and time, on a log scale.")
    public Figure density() {
        return map("Density", Axis.log("density"), inFrames(u -> u[0]), DoubleSummaryStatistics::getAverage);
    }

    @Quantity(name = "map of phi1", meaning = "The frames' u1/u0 over space and time.")
    public Figure firstMoment() {
        return map(
                "Mean direction φ₁",
                Axis.linear("φ₁").between(-1, 1),
                inFrames(u -> u[1] / u[0]),
                DoubleSummaryStatistics::getAverage);
    }

    @Quantity(
            name = "map of the relative distance",
            meaning =
                    "The frames' distance to the boundary over space and time; each pixel shows the least of its cells.")
    public Figure distance() {
        return map(
                "Relative distance",
                Axis.log("relative distance to the boundary of the set"),
                runs.only().frames().distances(),
                DoubleSummaryStatistics::getMin);
    }

    @Quantity(
            name = "histogram of the normalised moments",
            meaning = "All frames and cells in 300 by 300 bins of (phi1, phiN), for N = 2 or 3.")
    public Figure histogram() {
        int order = runs.only().moments() - 1;
        if (order != 2 && order != 3) {
            throw new InputException("The histogram is for the orders 2 and 3, not " + order + ".");
        }
        double bottom = order == 2 ? 0 : -1;
        double[][] counts = new double[BINS][BINS];
        double[] across = inFrames(u -> (u[1] / u[0] + 1) / 2);
        double[] up = inFrames(u -> (u[order] / u[0] - bottom) / (1 - bottom));
        for (int i = 0; i < up.length; i++) {
            if (across[i] >= 0 && across[i] <= 1 && up[i] >= 0 && up[i] <= 1) {
                counts[Math.min((int) (BINS * up[i]), BINS - 1)][Math.min((int) (BINS * across[i]), BINS - 1)]++;
            }
        }
        // The lowest φ_N for each φ₁, then the highest. For N = 3 they are the convex and concave envelopes of μ³.
        DoubleUnaryOperator lowest = phi -> order == 2 ? phi * phi : phi < 0.5 ? (3 * phi - 1) / 4 : phi * phi * phi;
        DoubleUnaryOperator highest = phi -> order == 2 ? 1 : -lowest.applyAsDouble(-phi);
        double[] phi1 =
                IntStream.rangeClosed(-50, 50).mapToDouble(i -> i / 50.0).toArray();
        String boundary = order == 2 ? "boundary of the set" : "boundary of the projected set";
        return new Figure(
                        "Histogram: " + runs.only(),
                        Axis.linear("φ₁").between(-1.04, 1.04),
                        Axis.linear(order == 2 ? "φ₂" : "φ₃").between(bottom - 0.04, 1.04))
                .heat(new HeatMap(Axis.log("states in the bin"), -1, 1, bottom, 1, counts))
                .guide(boundary, phi1, Arrays.stream(phi1).map(lowest).toArray())
                .guide(boundary, phi1, Arrays.stream(phi1).map(highest).toArray())
                .points("isotropic state", new double[] {0}, new double[] {order == 2 ? 1.0 / 3 : 0});
    }

    @Quantity(
            name = "{L1 error} against the {CPU time}",
            meaning =
                    "Any two quantities of the runs on log scales, and their table. Each time it is plotted in a scenario, it gains a curve.")
    public Figure against(Probe up, Probe across) {
        Measured y = up.get();
        Measured x = across.get();
        if (x.values().length != x.samples().size() || y.values().length != x.values().length) {
            throw new InputException("The " + y.name() + " and the " + x.name() + " must have one value for each run.");
        }
        String title = "The " + y.name() + " against the " + x.name();
        evidence.table(
                title,
                List.of("run", y.name(), x.name()),
                IntStream.range(0, x.values().length)
                        .mapToObj(i -> List.of(
                                x.samples().get(i).subject().name(),
                                Numbers.text(y.values()[i], 4),
                                Numbers.text(x.values()[i], 3)))
                        .toList());
        Figure figure = curves.computeIfAbsent(title, key -> new Figure(title, Axis.log(x.name()), Axis.log(y.name())));
        return runs.all().stream().map(run -> run.problem().model()).distinct().count() > 1
                ? figure.points(runs.all().get(0).problem().name(), x.values(), y.values())
                : figure.markedLine(errors.subject(), x.values(), y.values());
    }

    @Quantity(
            name = "{L1 errors} beside {\"paper-table1\"} and the {L1 errors for time.cfl = 0.9}",
            meaning = "A quantity on each grid, with a table's values for it and a second quantity.")
    public Figure beside(Probe quantity, String table, Probe other) {
        Measured ours = quantity.get();
        Measured others = other.get();
        double[] cells = ours.samples().stream()
                .mapToDouble(sample -> sample.subject().keys().getOrDefault("cells", Double.NaN))
                .toArray();
        if (ours.values().length != cells.length || others.values().length != cells.length) {
            throw new InputException(
                    "The " + ours.name() + " and the " + others.name() + " must have one value for each grid.");
        }
        return new Figure(
                        "The " + ours.name() + ": " + errors.subject(),
                        Axis.log("cells").withTicks(cells),
                        Axis.log(ours.name()))
                .points(
                        "printed in " + table,
                        cells,
                        references.lookUp(table, ours).stream()
                                .mapToDouble(row -> row.get(0).doubleValue())
                                .toArray())
                .line("computed", cells, ours.values())
                .dashed(others.name().replace(ours.name(), "computed"), cells, others.values());
    }

    @Quantity(
            name = "{density} beside the {exact density}",
            meaning = "Two quantities in one plot, the second dashed and for the first run only.")
    public Figure beside(Probe quantity, Probe other) {
        Measured second = other.get();
        Sample sample = second.samples().get(0);
        return plot(quantity.get()).dashed(second.name(), abscissas(sample), sample.values());
    }

    /** A line for each run or state, or one through them all if each has one number. */
    public static Figure plot(Measured measured) {
        boolean single = measured.values().length == measured.samples().size();
        List<Sample> lines = single ? List.of(Sample.of(Subject.Named.NONE, measured.values())) : measured.samples();
        Subject first = measured.samples().get(0).subject();
        Figure figure = new Figure(
                "The " + measured.name() + ": "
                        + (first instanceof Run run ? run.problem().name() : first.name()),
                Axis.linear(isProfile(lines.get(0)) ? "x" : "place in the series"),
                Axis.linear(measured.name()));
        lines.forEach(line ->
                figure.line(line.subject() instanceof Run run ? run.label() : "", abscissas(line), line.values()));
        return figure;
    }

    private static boolean isProfile(Sample sample) {
        return sample.subject() instanceof Run run && run.table().rowCount() == sample.values().length;
    }

    private static double[] abscissas(Sample sample) {
        return isProfile(sample)
                ? ((Run) sample.subject()).table().column("x")
                : IntStream.range(0, sample.values().length).asDoubleStream().toArray();
    }

    private double[] inFrames(ToDoubleFunction<double[]> value) {
        return runs.only().frames().map(value);
    }

    private Figure map(String title, Axis colour, double[] values, ToDoubleFunction<DoubleSummaryStatistics> merge) {
        Grid grid = runs.only().problem().grid();
        long cells = grid.cells();
        int columns = Math.min(COLUMNS, grid.cells());
        double[][] pixels = new double[values.length / grid.cells()][columns];
        for (int row = 0; row < pixels.length; row++) {
            int start = row * grid.cells();
            Arrays.setAll(
                    pixels[row],
                    column -> merge.applyAsDouble(Arrays.stream(
                                    values,
                                    start + (int) (column * cells / columns),
                                    start + (int) ((column + 1) * cells / columns))
                            .summaryStatistics()));
        }
        double end = runs.only().problem().timing().end();
        // Each row is centred on its frame's time.
        double half = end / pixels.length / 2;
        return new Figure(title + ": " + runs.only(), Axis.linear("x"), Axis.linear("t"))
                .heat(new HeatMap(colour, grid.left(), grid.right(), half, end + half, pixels));
    }
}
