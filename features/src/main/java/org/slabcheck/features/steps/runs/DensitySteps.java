package org.slabcheck.features.steps.runs;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import java.util.Arrays;
import java.util.Locale;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.Tolerance;
import org.slabcheck.reports.figures.Axis;
import org.slabcheck.reports.figures.Figure;
import org.slabcheck.solver.Grid;

/** Checks single numbers of the result. */
public final class DensitySteps {
    private final Runs runs;
    private final Evidence evidence;

    public DensitySteps(Runs runs, Evidence evidence) {
        this.runs = runs;
        this.evidence = evidence;
    }

    @ParameterType("L1|L2|maximum")
    public Norm norm(String name) {
        return Norm.valueOf(name.toUpperCase(Locale.ROOT));
    }

    @Then("the {norm} norm of the density is {number} to a relative {number}, because {}")
    @StepDoc(
            value =
                    "Compares the L1, L2 or maximum norm of the final density; the first two are weighted by the cell width.",
            example = "the L1 norm of the density is 2 to a relative 1e-7, because the vacuum adds 2.4e-8")
    public void densityNorm(Norm norm, double expected, double tolerance, String reason) {
        for (Run run : runs.all()) {
            double actual =
                    norm.of(run.table().column("u0"), run.problem().grid().width());
            String what = norm + " norm of the density of " + run;
            Gaps.require(evidence, what, actual, expected, new Tolerance(tolerance, 0), reason);
        }
    }

    @Then("the density at x = {number} is {number} within {number}, because {}")
    @StepDoc(
            value = "Compares the final density at one place, interpolated linearly between the cell centres.",
            example = "the density at x = 0.5 is 0.533 within 0.01, because the scheme is of first order")
    public void densityAt(double x, double expected, double tolerance, String reason) {
        for (Run run : runs.all()) {
            double[] density = run.table().column("u0");
            Grid grid = run.problem().grid();
            if (x < grid.left() || x > grid.right()) {
                throw new InputException(
                        "x = " + x + " lies outside the slab [" + grid.left() + ", " + grid.right() + "].");
            }
            double place = Math.max(0, (x - grid.centre(0)) / grid.width());
            int left = (int) place;
            double actual =
                    density[left] + (place - left) * (density[Math.min(left + 1, density.length - 1)] - density[left]);
            String what = "density at x = " + Numbers.text(x) + " of " + run;
            Gaps.require(evidence, what, actual, expected, new Tolerance(0, tolerance), reason);
        }
    }

    @Then("the least density is between {number} and {number}")
    @StepDoc(
            value = "Bounds the least final density of all cells.",
            example = "the least density is between 0 and 1e-7")
    public void leastDensity(double low, double high) {
        for (Run run : runs.all()) {
            double least = Arrays.stream(run.table().column("u0")).min().orElse(Double.NaN);
            evidence.finding("least density, " + run.problem().model(), "", Numbers.text(least, 3));
            Gaps.requireBetween("least density of " + run, least, low, high);
        }
    }

    @Then("the result is symmetric to {number}")
    @StepDoc(
            value =
                    "Mirrored about the slab's middle, even moments stay and odd ones change sign, to this share of the largest density.",
            example = "the result is symmetric to 1e-12")
    public void symmetric(double tolerance) {
        double worst = 0;
        for (Run run : runs.all()) {
            Table table = run.table();
            double scale = Norm.MAXIMUM.of(table.column("u0"), 1);
            for (int k = 0; table.hasColumn("u" + k); k++) {
                double[] u = table.column("u" + k);
                for (int cell = 0; cell < u.length; cell++) {
                    double mirrored = u[u.length - 1 - cell];
                    double gap = Math.abs(u[cell] - (k % 2 == 0 ? mirrored : -mirrored));
                    if (!(gap <= tolerance * scale)) {
                        throw new AssertionError(
                                run + " is not symmetric: u" + k + " is " + Numbers.text(u[cell]) + " at x = "
                                        + Numbers.text(table.get(cell, "x"), 6) + " and " + Numbers.text(mirrored)
                                        + " in the mirrored cell. The gap is "
                                        + Numbers.text(gap / scale, 3) + " of the largest density; "
                                        + Numbers.text(tolerance) + " is allowed.");
                    }
                    worst = gap == 0 ? worst : Math.max(worst, gap / scale);
                }
            }
        }
        Gaps.roundOff(evidence, "symmetry", worst, tolerance);
        evidence.finding(
                "asymmetry, " + runs.subject() + " on "
                        + runs.all().get(0).problem().cells() + " cells",
                "",
                Numbers.text(worst, 1));
    }

    @Then("the density is plotted")
    @StepDoc(value = "Adds a plot of each run's final density to the report; it checks nothing.", checks = false)
    public void plotted() {
        Figure figure = new Figure("Final density: " + runs.subject(), Axis.linear("x"), Axis.linear("density"));
        for (Run run : runs.all()) {
            String name = run.changes.isEmpty() ? run.problem().model() : String.join(", ", run.changes);
            figure.line(name, run.table().column("x"), run.table().column("u0"));
        }
        evidence.figure(figure.title(), figure.svg(), figure.csv());
    }
}
