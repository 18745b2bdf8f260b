package org.slabcheck.features.steps.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.exact.Exact;
import org.slabcheck.exact.request.Model;
import org.slabcheck.exact.request.Places;
import org.slabcheck.exact.request.Request;
import org.slabcheck.exact.request.Solution;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.steps.measure.Measured;
import org.slabcheck.features.steps.measure.Probe;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.features.steps.measure.Sample;
import org.slabcheck.features.steps.runs.Run;
import org.slabcheck.features.steps.runs.Runs;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reports.figures.Axis;
import org.slabcheck.reports.figures.Figure;

/** How far the models are from the transport equation. */
public final class ModelRanking {
    private final Runs runs;
    private final Evidence evidence;

    public ModelRanking(Runs runs, Evidence evidence) {
        this.runs = runs;
        this.evidence = evidence;
    }

    @Quantity(
            name = "distance from the transport equation to {1e-4}",
            meaning =
                    "Each run's L1 error of the density, over the mass. One exact solution, of this tolerance, serves all models and grids.")
    public Measured distance(double tolerance) {
        CaseFile finest = finest();
        Solution exact = Exact.solve(finest, Request.of(Model.KINETIC, Places.cells(finest.grid()), 1, tolerance));
        Expect.that(exact.meets(tolerance), "The exact solution misses the tolerance %s.", tolerance);
        double[] density = Arrays.stream(exact.moments()).mapToDouble(u -> u[0]).toArray();
        return Measured.each(runs.all(), run -> Sample.of(run, distance(run, finest, density)));
    }

    @Quantity(
            name = "{L1 error} by model",
            meaning =
                    "Any quantity of the runs as a table, and on the finest grid against the number of moments, with a line for each family.")
    public Figure byModel(Probe quantity) {
        Measured measured = quantity.get();
        double[] values = measured.values();
        List<Run> all = runs.all();
        if (values.length != all.size()) {
            throw new InputException("The " + measured.name() + " must have one value for each run.");
        }
        String name = measured.name().replaceFirst(" to [\\d.e-]+$", "");
        String title = "The " + name + ": " + finest().name();
        List<List<String>> rows = new ArrayList<>();
        Map<String, List<Integer>> families = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            CaseFile problem = all.get(i).problem();
            rows.add(List.of(problem.model(), String.valueOf(problem.cells()), Numbers.text(values[i], 4)));
            if (problem.cells() == finest().cells()) {
                families.computeIfAbsent(problem.model().replaceAll("\\d", ""), family -> new ArrayList<>())
                        .add(i);
            }
        }
        evidence.table(title, List.of("model", "cells", name), rows);
        Figure figure = new Figure(title, Axis.log("number of moments").withTicks(2, 4, 8, 16, 32), Axis.log(name));
        families.forEach((family, members) -> figure.markedLine(
                family,
                members.stream()
                        .mapToDouble(i -> all.get(i).problem().closure().basis().size())
                        .toArray(),
                members.stream().mapToDouble(i -> values[i]).toArray()));
        return figure;
    }

    private CaseFile finest() {
        return runs.all().stream()
                .map(Run::problem)
                .max(Comparator.comparingInt(CaseFile::cells))
                .orElseThrow();
    }

    /** A coarser grid takes the means of its cells. */
    private static double distance(Run run, CaseFile finest, double[] exact) {
        double[] density = run.column("u0");
        int ratio = exact.length / density.length;
        if (ratio * density.length != exact.length || !problem(run.problem()).equals(problem(finest))) {
            throw new InputException(
                    "This distance needs runs that differ only in the model and the cells, on grids that the"
                            + " finest one subdivides.");
        }
        double sum = 0;
        for (int cell = 0; cell < density.length; cell++) {
            sum += Math.abs(ratio * density[cell]
                    - Arrays.stream(exact, cell * ratio, (cell + 1) * ratio).sum());
        }
        return sum / Arrays.stream(exact).sum();
    }

    private static String problem(CaseFile file) {
        return file.withModel("kinetic").withCells(1).toToml();
    }
}
