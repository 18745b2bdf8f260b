package org.slabcheck.features.steps.blackbox;

import static org.slabcheck.reference.Numbers.text;

import io.cucumber.java.en.Then;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Realizability;

/** What is known of a result that has no exact solution. */
public final class BlackBoxInvariantSteps {
    private final BlackBox box;

    public BlackBoxInvariantSteps(BlackBox box) {
        this.box = box;
    }

    @Then("the solver's mass is {number} within {number}, because {}")
    @StepDoc(value = "The integral of u0.", example = "the solver's mass is 1 within 1e-7, because it prints 8 digits")
    public void mass(double expected, double tolerance, String reason) {
        box.near("mass", integral("u0", x -> 1), expected, tolerance, reason, "that no step makes or loses mass");
    }

    @Then("the solver's total flux is {number} within {number}, because {}")
    @StepDoc(
            value = "The integral of u1.",
            example = "the solver's total flux is 0 within 1e-6, because it has decayed")
    public void flux(double expected, double tolerance, String reason) {
        box.near("total flux", integral("u1", x -> 1), expected, tolerance, reason, "the collision step");
    }

    @Then("the solver's centre of mass is {number} within {number}, because {}")
    @StepDoc(
            value = "The mean of x, weighted by u0.",
            example = "the solver's centre of mass is 0.45 within 0.015, because that is half a cell")
    public void centre(double expected, double tolerance, String reason) {
        box.near("centre of mass", integral("u0", x -> x) / integral("u0", x -> 1), expected, tolerance, reason, "");
    }

    @Then("the solver's mean square position is {number} within {number}, because {}")
    @StepDoc(
            value = "The mean of x^2, weighted by u0.",
            example = "the solver's mean square position is 0.245 within 0.06, because schemes diffuse")
    public void spread(double expected, double tolerance, String reason) {
        double mean = integral("u0", x -> x * x) / integral("u0", x -> 1);
        box.near("mean square position", mean, expected, tolerance, reason, "");
    }

    @Then("the solver's moments are symmetric to {number}, because {}")
    @StepDoc(
            value = "Reversing x and mu changes no moment by more than this share of the largest density.",
            example = "the solver's moments are symmetric to 1e-6, because the closure has a tolerance")
    public void symmetric(double tolerance, String reason) {
        Table result = box.result();
        int last = result.rowCount() - 1;
        double[][] mirrored = new double[last + 1][];
        for (int row = 0; row <= last; row++) {
            mirrored[row] = result.row(last - row);
            for (int odd = 2; odd < mirrored[row].length; odd += 2) {
                mirrored[row][odd] *= -1;
            }
        }
        Deviation gap = Deviation.of(result, Table.of(result.columns(), mirrored));
        box.within(
                "asymmetry",
                Math.abs(gap.largest()),
                tolerance,
                reason,
                gap.column() + " in row " + (gap.row() + 1) + " differs from its mirror image by "
                        + text(gap.largest(), 2) + " of the largest density",
                "for an index that is off by one, or a cell updated before its neighbour has read it");
    }

    @Then("the solver's moments are realizable to {number} where the model is, because {}")
    @StepDoc(
            value = "Each cell is realizable once this share of the isotropic state is added. P_N need only be finite.",
            example = "the solver's moments are realizable to 1e-5 where the model is, because it prints 8 digits")
    public void realizable(double allowance, String reason) {
        Table result = box.result();
        boolean promised = box.problem().closure().isRealizable();
        Basis basis = Basis.of(Basis.Kind.FULL, result.columns().size() - 2);
        for (int row = 0; row < result.rowCount(); row++) {
            double[] u = Arrays.copyOfRange(result.row(row), 1, basis.size() + 1);
            if (!Arrays.stream(u).allMatch(Double::isFinite)
                    || (promised && !Realizability.of(basis).holds(basis.fromStandard(u), allowance))) {
                throw box.failure(
                        "the moments " + Arrays.toString(u) + " in row " + (row + 1) + " are not realizable",
                        "the flux's viscosity, the limiter and the time step");
            }
        }
    }

    private double integral(String column, DoubleUnaryOperator weight) {
        double[] values = box.result().column(column);
        var grid = box.problem().grid();
        return grid.width()
                * IntStream.range(0, values.length)
                        .mapToDouble(cell -> weight.applyAsDouble(grid.centre(cell)) * values[cell])
                        .sum();
    }
}
