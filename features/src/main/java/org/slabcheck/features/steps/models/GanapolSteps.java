package org.slabcheck.features.steps.models;

import io.cucumber.java.en.Then;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.results.GanapolPulse;
import org.slabcheck.features.results.GridError;
import org.slabcheck.features.steps.runs.Gaps;
import org.slabcheck.features.steps.runs.ReferenceFiles;
import org.slabcheck.features.steps.runs.Run;
import org.slabcheck.features.steps.runs.Runs;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.Tolerance;
import org.slabcheck.reports.figures.Axis;
import org.slabcheck.reports.figures.Figure;
import org.slabcheck.solver.Distribution.Variable;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.Simulation;

/** Compares runs of a plane pulse with Ganapol's exact density. */
public final class GanapolSteps {
    private static final int TIMED_RUNS = 5;

    private final Runs runs;
    private final ReferenceFiles references;
    private final Evidence evidence;
    private final RunContext context;

    public GanapolSteps(Runs runs, ReferenceFiles references, Evidence evidence, RunContext context) {
        this.runs = runs;
        this.references = references;
        this.evidence = evidence;
        this.context = context;
    }

    @Then("Ganapol's density for scattering {number} at t = {number} matches {string} within {number}, because {}")
    @StepDoc(
            value = "Compares the exact density of a pulse of mass 1, without absorption, with a table of x and u0.",
            example = "Ganapol's density for scattering 1 at t = 1 matches \"ganapol-density\" within 5e-9, because it"
                    + " has 8 decimals")
    public void densityMatches(double scattering, double time, String name, double tolerance, String reason) {
        Table expected = references.read(name);
        Expect.that(expected.rowCount() > 0, "%s has no rows.", name);
        for (int row = 0; row < expected.rowCount(); row++) {
            double x = expected.get(row, "x");
            double actual = new GanapolPulse(0, scattering, time).density(x);
            String what = "exact density at x = " + Numbers.text(x);
            Gaps.require(evidence, what, actual, expected.get(row, "u0"), new Tolerance(0, tolerance), reason);
        }
    }

    @Then("the L1 distance to Ganapol's density is {number} within {number}, because {}")
    @StepDoc(
            value = "Measures each run against the exact cell averages, for the case's coefficients and final time.",
            example = "the L1 distance to Ganapol's density is 0.399 within 5e-4, because it has 3 decimals")
    public void distanceIs(double expected, double tolerance, String reason) {
        runs.all().forEach(run -> requireDistance(run, expected, tolerance, reason));
    }

    @Then("the L1 distances to Ganapol's density match {string} within {number}, because {}")
    @StepDoc(
            value = "The same, from a table with the columns order and l1. Each of its rows needs a run.",
            example = "the L1 distances to Ganapol's density match \"mine.csv\" within 5e-4, because it has 3 decimals")
    public void distancesMatch(String name, double tolerance, String reason) {
        Table expected = references.read(name);
        Expect.that(expected.rowCount() > 0, "%s has no rows.", name);
        for (int row = 0; row < expected.rowCount(); row++) {
            double order = expected.get(row, "order");
            double distance = expected.get(row, "l1");
            List<Run> matching = runs.all().stream()
                    .filter(run -> run.problem().closure().basis().order() == order)
                    .toList();
            Expect.that(!matching.isEmpty(), "%s has the order %s, but no run has.", name, Numbers.text(order));
            matching.forEach(run -> requireDistance(run, distance, tolerance, reason));
        }
    }

    @Then("the L1 distance to Ganapol's density falls from each run to the next")
    @StepDoc("Takes two or more runs in the order in which they were listed, and plots them with the exact density.")
    public void distanceFalls() {
        List<Run> all = runs.all();
        if (all.size() < 2) {
            throw new InputException("This step compares runs. Use: When it is solved for every combination of:");
        }
        Figure figure = new Figure("Ganapol's pulse", Axis.linear("x"), Axis.linear("density"));
        List<List<Object>> rows = new ArrayList<>();
        for (Run run : all) {
            figure.line(
                    run.problem().model(), run.table().column("x"), run.table().column("u0"));
            rows.add(List.of(run, Numbers.text(distance(run), 4)));
            evidence.metric("L1 distance of " + run, distance(run));
        }
        figure.dashed("exact", all.get(0).table().column("x"), exact(all.get(0)));
        evidence.figure(figure.title(), figure.svg(), figure.csv());
        evidence.table("Distance to the exact density", List.of("run", "L1"), rows);
        for (int i = 1; i < all.size(); i++) {
            Expect.that(
                    distance(all.get(i)) < distance(all.get(i - 1)),
                    "%s is no closer to the exact density than %s: %.4g against %.4g.",
                    all.get(i),
                    all.get(i - 1),
                    distance(all.get(i)),
                    distance(all.get(i - 1)));
        }
    }

    @Then("the distance to Ganapol's density is tabulated against the cost")
    @StepDoc(
            value = "Adds a table with the least CPU time of five more solves of each run; it checks nothing.",
            checks = false)
    public void tabulated() {
        List<List<Object>> rows = new ArrayList<>();
        for (Run run : runs.all()) {
            Simulation simulation = run.problem().simulation();
            rows.add(List.of(
                    run,
                    simulation.closure().basis().size(),
                    Numbers.text(distance(run), 3),
                    Numbers.text(leastMilliseconds(simulation), 2)));
        }
        evidence.table("Error against cost", List.of("run", "moments", "L1 distance", "CPU ms"), rows);
    }

    private static double leastMilliseconds(Simulation simulation) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int i = 0; i < TIMED_RUNS; i++) {
            long start = clock.getCurrentThreadCpuTime();
            simulation.run();
            least = Math.min(least, clock.getCurrentThreadCpuTime() - start);
        }
        return least / 1e6;
    }

    private void requireDistance(Run run, double expected, double tolerance, String reason) {
        String what = "L1 distance of " + run + " to Ganapol's density";
        Gaps.require(evidence, what, distance(run), expected, new Tolerance(0, tolerance), reason);
    }

    private double distance(Run run) {
        return GridError.between(
                        run.table().column("u0"),
                        exact(run),
                        run.problem().grid().width())
                .l1();
    }

    private double[] exact(Run run) {
        Problem problem = run.problem().problem();
        double mass = 2 * problem.initial().weight();
        if (mass == 0 || problem.initial().position() != 0) {
            throw new InputException("Ganapol's solution is for a pulse at x = 0, and " + run + " has none.");
        }
        GanapolPulse pulse = new GanapolPulse(
                constant("absorption", problem.medium().absorption()),
                constant("scattering", problem.medium().scattering()),
                run.problem().timing().end());
        Grid grid = problem.grid();
        double[] unit = context.memo(List.of(pulse, grid), double[].class, () -> pulse.averages(grid));
        return Arrays.stream(unit).map(density -> mass * density).toArray();
    }

    private static double constant(String name, Field field) {
        if (field.varies(Variable.T) || field.varies(Variable.X)) {
            throw new InputException("Ganapol's solution needs a constant " + name + ".");
        }
        return field.at(0, 0, 0);
    }
}
