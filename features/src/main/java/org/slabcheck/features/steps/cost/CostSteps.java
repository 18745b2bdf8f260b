package org.slabcheck.features.steps.cost;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.results.Convergence;
import org.slabcheck.features.results.Results;
import org.slabcheck.features.steps.runs.CurrentCase;
import org.slabcheck.features.steps.runs.SolverUnderTest;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reports.figures.Axis;
import org.slabcheck.reports.figures.Figure;
import org.slabcheck.solver.Scheme;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.State;

/** Compares schemes at equal error. Times are reported; only the count of cell updates, which is exact, is checked. */
public final class CostSteps {
    private record Point(int cells, double error, double updates, double seconds) {}

    private final RunContext context;
    private final CurrentCase current;
    private final Evidence evidence;
    private final Map<String, List<Point>> curves = new LinkedHashMap<>();

    public CostSteps(RunContext context, CurrentCase current, Evidence evidence) {
        this.context = context;
        this.current = current;
        this.evidence = evidence;
    }

    @When("it is timed on {numbers} cells as {string}")
    @StepDoc(
            value =
                    "Solves a case that has exact.psi on each grid, on one thread, and keeps error and cost under a name.",
            example = "it is timed on 40, 80, 160 cells as \"first order\"")
    public void timed(double[] grids, String name) {
        if (current.get().exact().isEmpty()) {
            throw new InputException("Error against cost needs a case with exact.psi.");
        }
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        List<Table> results = new ArrayList<>();
        List<Point> costs = new ArrayList<>();
        for (double cells : grids) {
            CaseFile problem = current.get().with("domain.cells", Numbers.text(cells));
            Simulation simulation = problem.simulation().withThreads(1);
            long start = clock.getCurrentThreadCpuTime();
            State end = SolverUnderTest.of(context).run(simulation, state -> {});
            double seconds = (clock.getCurrentThreadCpuTime() - start) / 1e9;
            int stages = simulation.scheme().equals(Scheme.STRANG) ? 2 : 1;
            results.add(Results.table(end));
            costs.add(new Point(problem.cells(), Double.NaN, cells * end.steps() * stages, seconds));
        }
        List<Point> curve = new ArrayList<>();
        for (Convergence.Row row : Convergence.of(current.get(), results).rows()) {
            Point cost = costs.get(curve.size());
            curve.add(new Point(cost.cells, row.error().l1(), cost.updates, cost.seconds));
        }
        curves.put(name, curve);
        evidence.table(
                "Error and cost of " + name,
                List.of("cells", "L1 error", "cell updates", "CPU seconds"),
                curve.stream()
                        .map(p -> List.of(
                                p.cells, Numbers.text(p.error, 4), Numbers.text(p.updates), Numbers.text(p.seconds, 3)))
                        .toList());
    }

    @Then("at an L1 error of {number}, {string} takes at least {number} times fewer cell updates than {string}")
    @StepDoc(
            value =
                    "Interpolates two timed series at that error, and plots error against run time. An update is one cell in one transport stage.",
            example =
                    "at an L1 error of 1e-4, \"second order\" takes at least 20 times fewer cell updates than \"first order\"")
    public void cheaper(double error, String cheap, double factor, String dear) {
        Figure figure =
                new Figure("Error against run time", Axis.log("CPU seconds"), Axis.log("L1 error of the density"));
        curves.forEach((name, curve) -> figure.markedLine(
                name,
                curve.stream().mapToDouble(Point::seconds).toArray(),
                curve.stream().mapToDouble(Point::error).toArray()));
        evidence.figure(figure.title(), figure.svg(), figure.csv());

        double updates = at(error, dear, Point::updates) / at(error, cheap, Point::updates);
        double time = at(error, dear, Point::seconds) / at(error, cheap, Point::seconds);
        evidence.table(
                "Cost of " + dear + " over that of " + cheap,
                List.of("L1 error", "cell updates", "CPU time"),
                List.of(List.of(Numbers.text(error), Numbers.text(updates, 3), Numbers.text(time, 3))));
        evidence.metric("saving in cell updates", updates);
        Expect.that(
                updates >= factor,
                "\"%s\" takes %s times fewer cell updates than \"%s\", not %s.",
                cheap,
                Numbers.text(updates, 3),
                dear,
                Numbers.text(factor));
    }

    /** The cost at an error, on the log-log line between the two grids that enclose it. */
    private double at(double error, String name, ToDoubleFunction<Point> cost) {
        List<Point> curve = curves.get(name);
        if (curve == null) {
            throw new InputException("Nothing was timed as \"" + name + "\"; the names are " + curves.keySet() + ".");
        }
        for (int i = 1; i < curve.size(); i++) {
            Point coarse = curve.get(i - 1);
            Point fine = curve.get(i);
            if (coarse.error > error && error >= fine.error) {
                double share = StrictMath.log(error / coarse.error) / StrictMath.log(fine.error / coarse.error);
                return cost.applyAsDouble(coarse)
                        * StrictMath.pow(cost.applyAsDouble(fine) / cost.applyAsDouble(coarse), share);
            }
        }
        throw new AssertionError(
                "No two grids of \"" + name + "\" enclose an L1 error of " + Numbers.text(error) + ".");
    }
}
