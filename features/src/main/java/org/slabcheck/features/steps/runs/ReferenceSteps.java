package org.slabcheck.features.steps.runs;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.reference.Comparison;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.Tolerance;
import org.slabcheck.reports.figures.Axis;
import org.slabcheck.reports.figures.Figure;

/** Compares whole results, row by row. */
public final class ReferenceSteps {
    /** In cell widths: enough for centres with few digits, too little for a shift by a cell. */
    private static final double OFF_CENTRE = 0.25;

    private final Runs runs;
    private final ReferenceFiles references;
    private final Evidence evidence;

    public ReferenceSteps(Runs runs, ReferenceFiles references, Evidence evidence) {
        this.runs = runs;
        this.references = references;
        this.evidence = evidence;
    }

    /** Whether to compare all moments. */
    @ParameterType("result|density")
    public Boolean part(String word) {
        return word.equals("result");
    }

    @Then("the {part} matches {string} within {number} of the largest density, because {}")
    @StepDoc(
            value =
                    "Compares the result (all moments) or the density with a built-in reference table, or a file beside the feature.",
            example =
                    "the result matches \"plane-source.M3\" within 1e-6 of the largest density, because both closures iterate")
    public void matches(Boolean whole, String name, double share, String reason) {
        Table expected = references.read(name).asResult();
        compare(whole, name, expected, new Tolerance(0, share * largest(expected)), reason);
    }

    @Then("the {part} matches {string} to a relative {number} plus {number}, because {}")
    @StepDoc(
            value = "The same, allowing each value a share of the expected one plus an absolute amount.",
            example = "the density matches \"mine.csv\" to a relative 1e-5 plus 1e-12, because the file has six digits")
    public void matchesRelative(Boolean whole, String name, double rtol, double atol, String reason) {
        compare(whole, name, references.read(name).asResult(), new Tolerance(rtol, atol), reason);
    }

    @Then("the result changes by at most {number} of the largest density with the settings:")
    @StepDoc(
            value = "Solves again with the keys of a table changed, and compares in the cells of the first run.",
            example = "the result changes by at most 1e-9 of the largest density with the settings:")
    public void changesLittle(double share, DataTable settings) {
        double worst = 0;
        for (Run run : runs.all()) {
            Table first = run.table();
            Table second = runs.attempt(run.recipe.on(Changes.apply(settings, run.problem())), run.changes, false)
                    .table();
            double start = first.get(0, "x") - OFF_CENTRE * run.problem().grid().width();
            Table shared = Table.of(
                    second.columns(),
                    IntStream.range(0, second.rowCount())
                            .filter(row -> second.get(row, "x") >= start)
                            .limit(first.rowCount())
                            .mapToObj(second::row)
                            .toList());
            Tolerance tolerance = new Tolerance(0, share * largest(first));
            worst = Math.max(
                    worst,
                    share
                            * compare(
                                    run,
                                    "the changed run",
                                    shared,
                                    tolerance,
                                    "the change that the scenario allows",
                                    true));
        }
        evidence.finding(
                "change with " + settings.cell(0, 0) + " = " + settings.cell(0, 1) + ", " + runs.subject(),
                "",
                Numbers.text(worst, 1));
    }

    private void compare(boolean whole, String name, Table expected, Tolerance tolerance, String reason) {
        for (Run run : runs.all()) {
            Table actual = run.table();
            if (expected.hasColumn("x")
                    && expected.hasColumn("u0")
                    && runs.all().size() == 1) {
                Figure figure = new Figure("Final density of " + run, Axis.linear("x"), Axis.linear("density"))
                        .line("computed", actual.column("x"), actual.column("u0"))
                        .dashed(name, expected.column("x"), expected.column("u0"));
                evidence.figure(figure.title(), figure.svg(), figure.csv());
            }
            compare(run, name, expected, tolerance, reason, whole);
        }
    }

    /** The cells must be the same; the tolerance is for the moments. Returns the share of it that was used. */
    private double compare(Run run, String name, Table expected, Tolerance tolerance, String reason, boolean whole) {
        Tolerance sameCell = new Tolerance(0, OFF_CENTRE * run.problem().grid().width());
        Comparison cells = Comparison.of(run.table().select("x"), expected.select("x"), sameCell);
        Expect.that(cells.passed(), "%s and %s are not on the same cells. %s", run, name, cells.summary(1));
        Comparison moments = Comparison.of(moments(run.table(), whole), moments(expected, whole), tolerance);
        if (!moments.problems().isEmpty()) {
            throw new AssertionError(run + " against " + name + ": " + moments.summary()
                    + " To compare u0 alone, write 'the density matches'.");
        }
        Comparison.Difference worst = moments.worst(1).get(0);
        boolean roundOff = Math.abs(worst.actual() - worst.expected()) <= Gaps.ROUND_OFF * largest(expected);
        String allowed = "rtol " + Numbers.text(tolerance.rtol(), 3) + ", atol " + Numbers.text(tolerance.atol(), 3);
        evidence.comparison(run + " against " + name, allowed, reason, moments.used(), roundOff);
        Expect.that(
                moments.passed(),
                "%s does not match %s; it is worst at x = %s. %s",
                run,
                name,
                Numbers.text(run.table().get(worst.row() - 1, "x"), 6),
                moments.summary());
        return moments.used();
    }

    private static Table moments(Table table, boolean whole) {
        return table.select(
                whole
                        ? table.columns().stream()
                                .filter(name -> !name.equalsIgnoreCase("x"))
                                .toList()
                        : List.of("u0"));
    }

    /** A value that is not finite fails its own row, and must not widen the tolerance of the others. */
    private static double largest(Table table) {
        return Arrays.stream(table.column("u0"))
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}
