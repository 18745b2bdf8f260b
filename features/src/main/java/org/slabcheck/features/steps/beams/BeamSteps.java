package org.slabcheck.features.steps.beams;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.results.GridError;
import org.slabcheck.features.results.Results;
import org.slabcheck.features.steps.runs.CurrentCase;
import org.slabcheck.features.steps.runs.Gaps;
import org.slabcheck.features.steps.runs.SolverUnderTest;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Beams;
import org.slabcheck.solver.Boundary;
import org.slabcheck.solver.Distribution;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Initial;
import org.slabcheck.solver.Medium;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.State;

/**
 * Manufactured solutions for the atomic closures. Without scattering each direction is transported on its own, so if ψ
 * solves a case, then ψ·Σ w_i δ(μ − μ_i) solves it with the source confined to the same beams.
 */
public final class BeamSteps {
    private final CurrentCase current;
    private final RunContext context;
    private final Evidence evidence;
    private final List<GridError> errors = new ArrayList<>();

    public BeamSteps(CurrentCase current, RunContext context, Evidence evidence) {
        this.current = current;
        this.context = context;
        this.evidence = evidence;
    }

    @When("it is confined to beams at mu = {numbers} with the weights {numbers} and solved on {numbers} cells")
    @StepDoc(
            value =
                    "Multiplies the initial state, source and exact solution of a periodic case without scattering by a sum"
                            + " of beams, and measures the density's error.",
            example = "it is confined to beams at mu = -0.5, 0.7 with the weights 1, 2 and solved on 40, 80 cells")
    public void solve(double[] directions, double[] weights, double[] grids) {
        errors.clear();
        for (int i = 0; i < grids.length; i++) {
            if (grids.length < 2 || grids[i] != (int) grids[i] || (i > 0 && grids[i] <= grids[i - 1])) {
                throw new InputException("An order needs two or more whole numbers of cells, in ascending order.");
            }
            CaseFile problem = current.get().withCells((int) grids[i]);
            try {
                errors.add(error(problem, Atoms.of(directions, weights)));
            } catch (IllegalArgumentException e) {
                throw problem.locate(e);
            }
        }
        evidence.table(
                "Errors of the density against exact cell averages",
                List.of("cells", "L1 error", "maximum error"),
                errors.stream()
                        .map(error ->
                                List.of(error.cells(), Numbers.text(error.l1(), 7), Numbers.text(error.linf(), 7)))
                        .toList());
    }

    @Then("the beams converge with an L1 order between {number} and {number}")
    @StepDoc(
            value = "Bounds the order of that error on every pair of grids.",
            example = "the beams converge with an L1 order between 0.9 and 1.1")
    public void order(double low, double high) {
        if (errors.isEmpty()) {
            throw new InputException(
                    "No beams have been solved yet. Put this step after: When it is confined to beams ...");
        }
        double[] orders = new double[errors.size() - 1];
        Arrays.setAll(orders, i -> order(errors.get(i), errors.get(i + 1)));
        String model = current.get().model();
        evidence.metric("L1 order", orders[orders.length - 1]);
        evidence.finding("L1 order (beams, " + model + ")", "", Numbers.text(orders[orders.length - 1], 3));
        for (int i = 0; i < orders.length; i++) {
            Gaps.requireBetween(
                    "L1 order of " + model + " on " + errors.get(i + 1).cells() + " cells", orders[i], low, high);
        }
    }

    /** NaN if the errors are only round-off. */
    private static double order(GridError coarse, GridError fine) {
        return fine.isRoundOff()
                ? Double.NaN
                : StrictMath.log(coarse.l1() / fine.l1()) / StrictMath.log((double) fine.cells() / coarse.cells());
    }

    private GridError error(CaseFile file, Atoms beams) {
        Simulation plain = file.simulation();
        Problem given = plain.problem();
        if (file.exact().isEmpty()
                || !(given.left() instanceof Boundary.Periodic)
                || given.initial().weight() > 0) {
            throw new InputException("Beams need a periodic case with exact.psi and without initial.delta.");
        }
        Medium medium = given.medium();
        Problem confined = new Problem(
                given.grid(),
                new Medium(
                        medium.collision(), medium.absorption(), medium.scattering(), confine(medium.source(), beams)),
                Initial.of(confine(given.initial().psi(), beams)),
                given.left(),
                given.right());
        Simulation simulation = Simulation.of(confined, plain.closure(), plain.timing())
                .withScheme(plain.scheme())
                .withReconstruction(plain.reconstruction());
        State end = SolverUnderTest.of(context).run(simulation, state -> {});
        double[][] exact = given.grid()
                .averages(
                        confine(file.exact().orElseThrow(), beams),
                        plain.timing().end(),
                        0);
        return GridError.between(
                Results.table(end).column("u0"),
                Arrays.stream(exact).mapToDouble(cell -> cell[0]).toArray(),
                given.grid().width());
    }

    /** The data of a case file are all fields. */
    private static Beams confine(Distribution data, Atoms beams) {
        double[] directions = new double[beams.size()];
        Arrays.setAll(directions, beams::direction);
        return (t, x) -> {
            double[] masses = new double[directions.length];
            ((Field) data).sample(t, x, directions, masses);
            Arrays.setAll(masses, i -> masses[i] * beams.mass(i));
            return Atoms.of(directions, masses);
        };
    }
}
