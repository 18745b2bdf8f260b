package org.slabcheck.features.steps.runs;

import static org.slabcheck.features.steps.measure.TableAssert.assertThat;
import static org.slabcheck.reference.Numbers.text;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.ParameterType;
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
import org.slabcheck.features.steps.measure.Allowance;
import org.slabcheck.features.steps.measure.Notes;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.Tolerance;
import org.slabcheck.solver.State;

/** Checks whole results and runs. */
public record ResultSteps(Runs runs, ReferenceFiles references, RunContext context, Evidence evidence, Notes notes) {
    /** Below this relative error, printed digits and a closure's tolerance can hide the order. */
    private static final double RESOLVED = 1e-6;

    /** Whether to compare all moments. */
    @ParameterType("result|density")
    public boolean part(String word) {
        return word.equals("result");
    }

    @Then("the {part} matches {string} {tolerance}, because {}")
    @StepDoc(
            value =
                    "Compares the result (all moments) or the density with a built-in table, or a file beside the feature.",
            example =
                    "the result matches \"plane-source.M3\" within 1e-6 of the largest density, because both closures iterate")
    public void matches(boolean whole, String name, Allowance allowance, String reason) {
        Table expected = references.read(name).asResult();
        for (Run run : runs.all()) {
            assertThat(part(run.table(), whole), run.name(), notes)
                    .drawn(runs.all().size() == 1)
                    .matches(part(expected, whole), name, allowance, reason);
        }
    }

    /** An optional model. */
    @ParameterType("(?: of \\w+)?")
    public String equation(String words) {
        return words.replaceFirst("^ of ", "");
    }

    @Then("the {part} matches the exact solution{equation} {tolerance}, because {}")
    @StepDoc(
            value =
                    "Compares the result or the density with exact.psi, or without that with the exact solution of the transport equation. 'of P3' takes that model's instead.",
            example =
                    "the result matches the exact solution within 1e-3 of the largest density, because the step is 1e-3")
    public void matchesExact(boolean whole, String model, Allowance allowance, String reason) {
        for (Run run : runs.all()) {
            String equation = model.isEmpty() && run.problem().exact().isEmpty() ? "kinetic" : model;
            if (run.exactly != null && run.exactly.model().equalsIgnoreCase(equation)) {
                throw new InputException("This would compare " + run + " with itself.");
            }
            // The exact solution's own error may use a hundredth of the tolerance.
            double largest =
                    Arrays.stream(run.values("u0")).map(Math::abs).max().orElseThrow();
            Tolerance allowed = allowance.forTable(largest);
            double share = (allowed.atol() / largest + allowed.rtol()) / 100;
            Exactly asked = new Exactly(
                    equation,
                    share < 1e-3 ? Math.max(1e-12, share) : 1e-3,
                    whole ? run.moments() : 1,
                    run.exactly == null ? List.of() : run.exactly.points());
            Run exact = runs.exact(run.recipe, List.of(), asked);
            assertThat(part(run.table(), whole), run.name(), notes)
                    .matches(exact.table(), exact.name(), allowance, reason);
        }
    }

    @Then("the result changes by at most {number} of the largest density with the settings:")
    @StepDoc(
            value = "Solves again with the keys of a table changed, and compares in the cells of the first run.",
            example = "the result changes by at most 1e-9 of the largest density with the settings:")
    public void changesLittle(double share, DataTable settings) {
        double worst = 0;
        for (Run run : runs.all()) {
            Run other = runs.changed(run, Changes.of(settings));
            if (other.recipe.key().equals(run.recipe.key())) {
                throw new InputException("The settings change nothing, so " + run + " would be compared with itself.");
            }
            Table second = other.table();
            double start = run.table().get(0, "x") - run.problem().grid().width() / 4;
            Table shared = Table.of(
                    second.columns(),
                    IntStream.range(0, second.rowCount())
                            .filter(row -> second.get(row, "x") >= start)
                            .limit(run.table().rowCount())
                            .mapToObj(second::row)
                            .toList());
            double used = assertThat(shared, "the changed run", notes)
                    .matches(
                            run.table(),
                            run.name(),
                            new Allowance(0, 0, share, 0),
                            "the change that the scenario allows");
            worst = Math.max(worst, share * used);
        }
        evidence.finding("change with " + Changes.of(settings).get(0) + ", " + runs.subject(), "", text(worst, 1));
    }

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
        Convergence.requireGrids(
                all.get(0).problem(),
                all.stream().map(run -> run.problem().cells()).toList());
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
        if (norm.applyAsDouble(fine) <= RESOLVED || order >= expected - Convergence.SLACK) {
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

    private static Table part(Table table, boolean whole) {
        return whole ? table : table.select("x", "u0");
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
