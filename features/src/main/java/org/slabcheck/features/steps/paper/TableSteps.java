package org.slabcheck.features.steps.paper;

import io.cucumber.java.en.Then;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.results.Convergence;
import org.slabcheck.features.steps.runs.Errors;
import org.slabcheck.features.steps.runs.Gaps;
import org.slabcheck.features.steps.runs.Norm;
import org.slabcheck.features.steps.runs.ReferenceFiles;
import org.slabcheck.features.steps.runs.Runs;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Tolerance;
import org.slabcheck.reports.figures.Axis;
import org.slabcheck.reports.figures.Figure;
import org.slabcheck.solver.Scheme;

/** Compares errors with a table of them, which has the columns cells, l1 and linf, and may have cfl and constants. */
public final class TableSteps {
    private final Runs runs;
    private final Errors errors;
    private final ReferenceFiles references;
    private final Evidence evidence;

    public TableSteps(Runs runs, Errors errors, ReferenceFiles references, Evidence evidence) {
        this.runs = runs;
        this.errors = errors;
        this.references = references;
        this.evidence = evidence;
    }

    @Then("the {norm} errors match {string} to a relative {number}, because {}")
    @StepDoc(
            value =
                    "Compares each grid's error with a table that has the columns cells, l1 and linf; columns named cfl or after a constant select its rows.",
            example =
                    "the L1 errors match \"manufactured-errors-end\" to a relative 1e-5, because the file has seven digits")
    public void match(Norm norm, String name, double tolerance, String reason) {
        Tolerance allowed = new Tolerance(tolerance, 0);
        Convergence.Row worst = errors.get().rows().stream()
                .max(Comparator.comparingDouble(row -> allowed.used(norm.error(row), entry(name, norm, row))))
                .orElseThrow();
        Gaps.require(evidence, what(norm, worst, name), norm.error(worst), entry(name, norm, worst), allowed, reason);
    }

    @Then("the {norm} errors have the {count} digits printed in {string}")
    @StepDoc(
            value = "Each grid's error rounds to the table's.",
            example = "the maximum errors have the 4 digits printed in \"paper-table1\"")
    public void digits(Norm norm, int digits, String name) {
        if (digits < 1 || digits > 17) {
            throw new InputException("A number has 1 to 17 digits, not " + digits + ".");
        }
        if (norm == Norm.MAXIMUM) {
            record(norm, name);
        }
        for (Convergence.Row row : errors.get().rows()) {
            Printed.require(
                    evidence,
                    what(norm, row, name),
                    norm.error(row),
                    Printed.withDigits(entry(name, norm, row), digits));
        }
    }

    @Then("the {norm} errors are {decimals} times those in {string}")
    @StepDoc(
            value = "Checks each grid's ratio to the table's error, to the digits written.",
            example = "the L1 errors are 0.43, 0.43 times those in \"paper-table1\"")
    public void ratios(Norm norm, List<BigDecimal> ratios, String name) {
        List<Convergence.Row> rows = errors.get().rows();
        if (ratios.size() != rows.size()) {
            throw new InputException("There are " + ratios.size() + " ratios for " + rows.size() + " errors.");
        }
        if (norm == Norm.L1) {
            record(norm, name);
        }
        for (int i = 0; i < rows.size(); i++) {
            Convergence.Row row = rows.get(i);
            Printed.require(
                    evidence,
                    "ratio of the " + what(norm, row, name),
                    norm.error(row) / entry(name, norm, row),
                    ratios.get(i));
        }
    }

    @Then("the errors are plotted against {string}, also with {string} set to {string}")
    @StepDoc(
            value =
                    "Plots the table's errors, the runs' and those of the same runs with one key changed; it checks nothing.",
            example = "the errors are plotted against \"paper-table1\", also with \"time.coefficients\" set to \"end\"",
            checks = false)
    public void plotted(String name, String key, String value) {
        List<Convergence.Row> ours = errors.get().rows();
        List<Convergence.Row> others = Convergence.of(
                        runs.all().get(0).problem().with(key, value),
                        runs.all().stream()
                                .map(run -> runs.result(run.problem().with(key, value)))
                                .toList())
                .rows();
        double[] cells = ours.stream().mapToDouble(row -> row.error().cells()).toArray();
        String first = variant(runs.all().get(0).problem());
        String second = variant(runs.all().get(0).problem().with(key, value));
        for (Norm norm : List.of(Norm.L1, Norm.MAXIMUM)) {
            Figure figure = new Figure(
                            "The " + norm + " error: " + errors.subject(),
                            Axis.log("cells").withTicks(cells),
                            Axis.log("error of the density"))
                    .points(
                            "printed in " + name,
                            cells,
                            ours.stream()
                                    .mapToDouble(row -> entry(name, norm, row))
                                    .toArray())
                    .line(
                            "computed, " + first,
                            cells,
                            ours.stream().mapToDouble(norm::error).toArray())
                    .dashed(
                            "computed, " + (second.equals(first) ? key + " = " + value : second),
                            cells,
                            others.stream().mapToDouble(norm::error).toArray());
            evidence.figure(figure.title(), figure.svg(), figure.csv());
        }
    }

    @Then("the {norm} orders are within {number} of those in {string}, because {}")
    @StepDoc(
            value = "Compares the order from each grid to the next with a table of the same form.",
            example =
                    "the maximum orders are within 0.005 of those in \"paper-table1-orders\", because two decimals are printed")
    public void orders(Norm norm, double tolerance, String name, String reason) {
        List<Convergence.Row> rows = errors.get().rows();
        for (Convergence.Row row : rows.subList(1, rows.size())) {
            Gaps.require(
                    evidence,
                    "order of the " + what(norm, row, name),
                    norm.order(row),
                    entry(name, norm, row),
                    new Tolerance(0, tolerance),
                    reason);
        }
    }

    private static String variant(CaseFile problem) {
        return problem.simulation().scheme().equals(Scheme.IMEX_LAGGED)
                ? "coefficients at the start"
                : "scheme as written";
    }

    private void record(Norm norm, String name) {
        Convergence.Row finest = errors.get().finest();
        CaseFile problem = runs.all().get(0).problem();

        evidence.finding(
                norm + " error on " + finest.error().cells() + " cells, " + errors.subject() + ", " + variant(problem),
                Numbers.text(entry(name, norm, finest)),
                Numbers.text(norm.error(finest), 4));
    }

    private String what(Norm norm, Convergence.Row row, String name) {
        return norm + " error on " + row.error().cells() + " cells (" + errors.subject() + ") against " + name;
    }

    private double entry(String name, Norm norm, Convergence.Row row) {
        CaseFile problem = runs.all().get(0).problem();
        Map<String, Double> keys = new TreeMap<>(problem.constants());
        keys.put("cells", (double) row.error().cells());
        keys.put("cfl", problem.timing().cfl());
        return references.value(name, keys, norm.column());
    }
}
