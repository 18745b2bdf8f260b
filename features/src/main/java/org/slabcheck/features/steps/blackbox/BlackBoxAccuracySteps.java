package org.slabcheck.features.steps.blackbox;

import static org.slabcheck.reference.Numbers.text;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.List;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.results.Convergence;
import org.slabcheck.features.results.GanapolPulse;
import org.slabcheck.features.results.GridError;
import org.slabcheck.features.results.Results;
import org.slabcheck.reference.References;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.Grid;

/** A result against the case's exact solution. */
public final class BlackBoxAccuracySteps {
    /** Below this relative error, printed digits and a closure's tolerance can hide the order. */
    private static final double RESOLVED = 1e-6;

    private final BlackBox box;
    private final Evidence evidence;
    private final RunContext context;

    public BlackBoxAccuracySteps(BlackBox box, Evidence evidence, RunContext context) {
        this.box = box;
        this.evidence = evidence;
        this.context = context;
    }

    @Given("a failure would point to {}")
    @StepDoc(
            value =
                    "Names the part of a solver that the message of a failed step about \"the solver's\" result blames.",
            example = "a failure would point to the source term")
    public void suspect(String part) {
        box.suspect(part);
    }

    @Then("the solver's moments are within {number} of the exact ones, because {}")
    @StepDoc(
            value = "Compares every moment of every cell with exact.psi, relative to the largest density.",
            example = "the solver's moments are within 1e-6 of the exact ones, because the step is exact")
    public void closeToExact(double tolerance, String reason) {
        closeTo(exact(box.problem(), box.result()), tolerance, reason);
    }

    @Then("the solver's moments are within {number} of {string}, because {}")
    @StepDoc(
            value = "The same, against one of the suite's reference tables.",
            example = "the solver's moments are within 1e-6 of \"layered-slab.M2\", because the scheme is the same")
    public void closeToReference(double tolerance, String name, String reason) {
        Table reference = References.builtIn().table(name);
        Results.requireOn(box.problem().grid(), reference);
        closeTo(reference.select(box.result().columns()), tolerance, reason);
    }

    @Then("the solver's L1 error is {number} within {number}, because {}")
    @StepDoc(
            value = "The density's error against the cell averages of exact.psi, weighted by the cell width.",
            example = "the solver's L1 error is 2.309479e-2 within 1e-6, because the scheme is the same")
    public void error(double expected, double tolerance, String reason) {
        box.near("L1 error", GridError.ofExact(box.problem(), box.result()).l1(), expected, tolerance, reason, "");
    }

    @Then("the solver's mass left of each edge is within {number} of Ganapol's, because {}")
    @StepDoc(
            value = "Compares running sums of the density with those of the exact pulse of the case \"ganapol\".",
            example = "the solver's mass left of each edge is within 0.04 of Ganapol's, because schemes diffuse")
    public void closeToGanapol(double tolerance, String reason) {
        Grid grid = box.problem().grid();
        double[] exact = new GanapolPulse(0, 1, box.problem().timing().end()).averages(grid);
        double[] density = box.result().column("u0");
        double excess = 0;
        double gap = 0;
        for (int cell = 0; cell < grid.cells(); cell++) {
            excess += grid.width() * (density[cell] - exact[cell]);
            gap = Math.max(gap, Math.abs(excess));
        }
        String finding =
                "the mass left of an edge is off by " + text(gap, 3) + ", and " + text(tolerance) + " is allowed";
        box.within("mass left of an edge", gap, tolerance, reason, finding, "");
    }

    private void closeTo(Table expected, double tolerance, String reason) {
        Table result = box.result();
        Deviation gap = Deviation.of(result, expected);
        box.within(
                "largest error of a moment",
                gap.largest(),
                tolerance,
                reason,
                gap.column() + " is " + text(result.get(gap.row(), gap.column()), 8) + " in row " + (gap.row() + 1)
                        + ", not " + text(expected.get(gap.row(), gap.column()), 8) + "; that is "
                        + text(gap.largest(), 3)
                        + " of the density, and " + text(tolerance) + " is allowed",
                "");
    }

    @Then("the solver's error falls at the expected order from {count} to {count} cells")
    @StepDoc(
            value = "The L1 errors of the density and of all moments together have an order of at least --expect-order"
                    + " less 0.1, or are below 1e-6 of the mass.",
            example = "the solver's error falls at the expected order from 80 to 160 cells")
    public void converges(int coarseCells, int fineCells) {
        Convergence.requireGrids(box.problem(), List.of(coarseCells, fineCells));
        Deviation coarse = deviation(Math.min(coarseCells, fineCells));
        Deviation fine = deviation(Math.max(coarseCells, fineCells));
        double refinement = Math.abs(StrictMath.log((double) fineCells / coarseCells));
        double ofDensity = StrictMath.log(coarse.density() / fine.density()) / refinement;
        double ofMoments = StrictMath.log(coarse.moments() / fine.moments()) / refinement;
        evidence.table(
                "L1 errors, relative to the mass",
                List.of("of", "coarse grid", "fine grid", "order"),
                List.of(
                        row("the density", coarse.density(), fine.density(), ofDensity),
                        row("all moments", coarse.moments(), fine.moments(), ofMoments)));
        evidence.metric("L1 error", fine.density());
        evidence.metric("L1 order", ofDensity);
        requireOrder("the density", ofDensity, fine.density(), fine);
        requireOrder("all moments", ofMoments, fine.moments(), fine);
    }

    private void requireOrder(String of, double order, double error, Deviation fine) {
        double expected = context.expectedOrder();
        if (error <= RESOLVED || order >= expected - Convergence.SLACK) {
            return;
        }
        String finding =
                "order " + text(Math.rint(100 * order) / 100 + 0.0) + " in " + of + ", not " + text(expected) + ",";
        if (!(order > -0.5)) {
            throw box.failure(finding + " so the error grows", "the upwind direction and the time step");
        }
        if (expected > 1 && order >= 1 - Convergence.SLACK) {
            throw box.failure(
                    finding + " so the scheme converges, but too slowly",
                    "the limiter, the splitting and the time at which sources are taken");
        }
        // A first-order scheme's own error in the mass stays below a few per cent on these grids.
        throw Math.abs(fine.mass()) < Math.max(0.02, fine.density() / 2)
                ? box.failure(finding + " while mass balances", "")
                : box.failure(
                        finding + " and the mass is off by " + text(100 * fine.mass(), 2) + " %",
                        "the factors of source and absorption");
    }

    private Deviation deviation(int cells) {
        CaseFile problem = box.problem().withCells(cells);
        Table result = box.result(problem);
        return Deviation.of(result, exact(problem, result));
    }

    private static Table exact(CaseFile problem, Table result) {
        return Results.exact(problem, result.columns().size() - 2);
    }

    private static List<String> row(String of, double coarse, double fine, double order) {
        return List.of(of, text(coarse, 4), text(fine, 4), text(order, 3));
    }
}
