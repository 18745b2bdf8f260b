package org.slabcheck.features.steps.runs;

import static org.slabcheck.reference.Numbers.text;

import io.cucumber.java.en.Then;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.results.Convergence;
import org.slabcheck.features.results.GridError;
import org.slabcheck.features.steps.measure.Notes;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.State;

/** Checks that concern whole runs. */
public record ResultSteps(Runs runs, RunContext context, Evidence evidence, Notes notes) {
    /** Below this relative error, printed digits and a closure's tolerance can hide the order. */
    private static final double RESOLVED = 1e-6;

    @Then("every cell is realizable at every stage")
    @StepDoc("After each stage of each step, and before any regularisation, all moments are realizable to round-off.")
    public void realizable() {
        List<List<Object>> rows = new ArrayList<>();
        long checked = 0;
        for (Run run : runs.all()) {
            Audit audit = runs.audit(run);
            audit.firstExit().ifPresent(exit -> {
                throw new AssertionError(run + " leaves the realizable set: " + exit.description() + ".");
            });
            State.Effort effort = run.accounts().effort();
            Expect.that(audit.checked() > 0, "%s has no stage, so nothing was checked.", run);
            rows.add(List.of(run, audit.checked(), effort.regularisations(), text(effort.largestRegularisation())));
            checked += audit.checked();
        }
        evidence.table("Runs audited", List.of("run", "states checked", "regularisations", "largest r"), rows);
        notes.note(
                "unrealizable states",
                rows.size() > 1 ? runs.subject() : "",
                "0 of " + checked + (rows.size() > 1 ? " in " + rows.size() + " runs" : ""));
    }

    @Then("the error falls at the expected order")
    @StepDoc(
            "From each grid to the next, the L1 errors of the density and of all moments have an order of at least --expect-order less 0.1, or are below 1e-6 of the mass.")
    public void converges() {
        List<Run> all = Errors.series(runs.all());
        List<Integer> cells = all.stream().map(run -> run.problem().cells()).toList();
        Convergence.requireGrids(cells, 2);
        for (int i = 2; i < cells.size(); i++) {
            Convergence.requireGrids(cells.subList(0, i), 2);
        }
        Expect.that(
                all.get(0).problem().timing().end() > 0,
                "The final time is 0, so no step was taken whose order could show.");
        List<Deviation> gaps = all.stream()
                .map(run -> Deviation.of(
                        run,
                        runs.exact(run.recipe, List.of(), Exactly.DEFAULT.withMoments(run.moments()))
                                .table()))
                .toList();
        evidence.table(
                "L1 errors, relative to the mass",
                List.of("cells", "of the density", "of all moments"),
                gaps.stream()
                        .map(gap -> List.of(gap.cells(), text(gap.density(), 4), text(gap.moments(), 4)))
                        .toList());
        for (int i = 1; i < gaps.size(); i++) {
            requireOrder("the density", Deviation::density, gaps.get(i - 1), gaps.get(i));
            requireOrder("all moments", Deviation::moments, gaps.get(i - 1), gaps.get(i));
        }
    }

    private void requireOrder(String of, ToDoubleFunction<Deviation> norm, Deviation coarse, Deviation fine) {
        double expected = context.expectedOrder();
        double order = StrictMath.log(norm.applyAsDouble(coarse) / norm.applyAsDouble(fine))
                / StrictMath.log((double) fine.cells() / coarse.cells());
        if (of.equals("the density")) {
            evidence.metric("L1 error", fine.density());
            evidence.metric("L1 order", order);
            notes.note("L1 order", text(order, 3));
        }
        if (norm.applyAsDouble(fine) <= RESOLVED) {
            return;
        }
        if (order >= expected - Convergence.SLACK) {
            // No scheme gains so much from one refinement, unless it starts from nonsense.
            Expect.that(
                    norm.applyAsDouble(coarse) < 1 && order <= expected + 5,
                    "%s: the order %s in %s is no evidence, as the error on %d cells is %s of the mass.",
                    runs.subject(),
                    text(order, 3),
                    of,
                    coarse.cells(),
                    text(norm.applyAsDouble(coarse), 2));
            return;
        }
        String finding = " while mass balances";
        String advice = "";
        if (!(order > -0.5)) {
            finding = " so the error grows";
            advice = "the upwind direction and the time step";
        } else if (expected > 1 && order >= 1 - Convergence.SLACK) {
            finding = " so the scheme converges, but too slowly";
            advice = "the limiter, the splitting and the time at which sources are taken";
        } else if (!(Math.abs(fine.mass()) < Math.max(0.02, fine.density() / 2))) {
            // A first-order scheme's own error in the mass stays below a few per cent on usual grids.
            finding = " and the mass is off by " + text(100 * fine.mass(), 2) + " %";
            advice = "the factors of source and absorption";
        }
        throw new AssertionError(runs.subject() + ": order " + text(Math.rint(100 * order) / 100 + 0.0) + " in " + of
                + ", not " + text(expected) + "," + finding + "." + notes.advice(Double.NaN, advice));
    }

    /** L¹ errors over the exact mass: of u0, of all moments together, and of the mass itself with its sign. */
    private record Deviation(int cells, double density, double moments, double mass) {
        static Deviation of(Run run, Table exact) {
            double total = Arrays.stream(exact.column("u0")).map(Math::abs).sum();
            double[] sums = IntStream.range(0, run.moments())
                    .mapToDouble(k -> GridError.between(run.column("u" + k), exact.column("u" + k), 1)
                                    .l1()
                            / total)
                    .toArray();
            return new Deviation(
                    exact.rowCount(),
                    sums[0],
                    Arrays.stream(sums).sum(),
                    Arrays.stream(run.column("u0")).sum() / total - 1);
        }
    }
}
