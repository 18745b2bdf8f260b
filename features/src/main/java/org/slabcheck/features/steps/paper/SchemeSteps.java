package org.slabcheck.features.steps.paper;

import io.cucumber.java.en.Then;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.steps.runs.CurrentCase;
import org.slabcheck.features.steps.runs.Gaps;
import org.slabcheck.features.steps.runs.SolverUnderTest;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Tolerance;
import org.slabcheck.reports.figures.Axis;
import org.slabcheck.reports.figures.Figure;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.Observer;
import org.slabcheck.solver.State;

/** Watches a run of the case for properties of the scheme. */
public final class SchemeSteps {
    private final CurrentCase current;
    private final SolverUnderTest solver;
    private final Evidence evidence;

    public SchemeSteps(CurrentCase current, RunContext context, Evidence evidence) {
        this.current = current;
        this.evidence = evidence;
        solver = SolverUnderTest.of(context);
    }

    @Then("each step solves the unsplit equation for {word} scattering to {number}, because {}")
    @StepDoc(
            value =
                    "Runs the case and evaluates the paper's equation (4.1) independently, for isotropic or laplace-beltrami"
                            + " scattering; the residual is relative to the largest density.",
            example =
                    "each step solves the unsplit equation for isotropic scattering to 1e-8, because the closure iterates")
    public void unsplit(String operator, double tolerance, String reason) {
        if (!List.of("isotropic", "laplace-beltrami").contains(operator)) {
            throw new InputException("The operator '" + operator + "' must be isotropic or laplace-beltrami.");
        }
        UnsplitEquation equation = new UnsplitEquation(current.get().simulation(), !operator.equals("isotropic"));
        watch(equation);
        double residual = equation.largestResidual;
        evidence.finding(
                "largest residual, " + current.get().name() + ", "
                        + current.get().model() + ", " + operator,
                "",
                Numbers.text(residual, 1));
        Gaps.require(
                evidence,
                "residual of the unsplit equation in " + equation.worstPlace,
                residual,
                0,
                new Tolerance(0, tolerance),
                reason);
    }

    @Then("the total entropy falls in every stage")
    @StepDoc(
            "Runs the case with an entropy model; the integral of psi log psi - psi falls in each transport and each source stage.")
    public void entropyFalls() {
        List<Double> entropy = new ArrayList<>();
        watch(new Observer() {
            @Override
            public void afterStep(State state) {
                if (state.step() == 0) {
                    afterStage(state);
                }
            }

            @Override
            public void afterStage(State state) {
                entropy.add(entropy(state));
            }
        });
        double[] values = entropy.stream().mapToDouble(Double::doubleValue).toArray();
        Figure figure = new Figure(
                        "Total entropy of " + current.get().model(), Axis.linear("stage"), Axis.linear("entropy"))
                .line("", IntStream.range(0, values.length).asDoubleStream().toArray(), values);
        evidence.figure(figure.title(), figure.svg(), figure.csv());
        double least = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i - 1] - values[i])
                .min()
                .orElse(Double.NaN);
        evidence.finding(
                "least fall in " + (values.length - 1) + " stages, "
                        + current.get().model(),
                "",
                Numbers.text(least, 2));
        Expect.that(values.length > 1, "The run has no steps, so the entropy cannot fall.");
        for (int stage = 1; stage < values.length; stage++) {
            Expect.that(
                    values[stage] < values[stage - 1],
                    "In stage %d of the run the total entropy goes from %s to %s.",
                    stage,
                    values[stage - 1],
                    values[stage]);
        }
    }

    /** With ψ̂ = u₀·exp(bᵀα), ⟨ψ̂ log ψ̂ − ψ̂⟩ = u₀(log u₀ − 1) + αᵀu. */
    private static double entropy(State state) {
        double sum = 0;
        for (int cell = 0; cell < state.grid().cells(); cell++) {
            double[] u = state.moments(cell);
            double[] multipliers = state.closure().ansatz(u).multipliers();
            if (multipliers.length == 0) {
                throw new InputException("The entropy needs an entropy model, such as M2, and no empty cell.");
            }
            sum += u[0] * (StrictMath.log(u[0]) - 1);
            for (int k = 0; k < u.length; k++) {
                sum += multipliers[k] * u[k];
            }
        }
        return sum * state.grid().width();
    }

    private void watch(Observer observer) {
        try {
            solver.run(current.get().simulation(), observer);
        } catch (ComputationException e) {
            throw new AssertionError(current.get().name() + " did not finish: " + e.getMessage() + ".", e);
        } catch (IllegalArgumentException e) {
            throw current.get().locate(e);
        }
    }
}
