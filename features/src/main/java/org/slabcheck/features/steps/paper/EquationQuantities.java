package org.slabcheck.features.steps.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.steps.measure.Measured;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.features.steps.measure.Sample;
import org.slabcheck.features.steps.measure.Subject;
import org.slabcheck.features.steps.runs.Run;
import org.slabcheck.features.steps.runs.Runs;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Medium;
import org.slabcheck.solver.Observer;
import org.slabcheck.solver.State;

/** Puts a case's exact solution, or the steps of its run, into an equation. These need no When step. */
public record EquationQuantities(Runs runs, RunContext context, Evidence evidence) {
    private static final int POINTS = 2000;

    /** Central differences of fourth order are then good to about 1e-12 of ψ, for both truncation and round-off. */
    private static final double STEP = 1e-3;

    @Quantity(
            name = "residual of exact.psi",
            meaning =
                    "In the transport equation without scattering, by differences at 2000 seeded points, over the largest psi.")
    public Measured residual() {
        evidence.sampled(POINTS);
        return Measured.each(runs.planned(), run -> {
            Field psi = run.problem().exact().orElseThrow(() -> new InputException("The case has no exact.psi."));
            Medium medium = run.problem().problem().medium();
            double largest = Arrays.stream(atPoints(run, psi).values()).max().orElseThrow();
            return atPoints(run, (t, x, mu) -> {
                if (medium.scattering().at(t, x, mu) != 0) {
                    throw new InputException("This residual leaves scattering out, so medium.scattering must be 0.");
                }
                DoubleUnaryOperator across = h -> psi.at(t + h, x + mu * h, mu) - psi.at(t - h, x - mu * h, mu);
                double streaming = (8 * across.applyAsDouble(STEP) - across.applyAsDouble(2 * STEP)) / (12 * STEP);
                double absorbed = medium.absorption().at(t, x, mu) * psi.at(t, x, mu);
                return Math.abs((streaming + absorbed - ((Field) medium.source()).at(t, x, mu)) / largest);
            });
        });
    }

    @Quantity(name = "source", meaning = "The values of medium.source at 2000 seeded points.")
    public Measured source() {
        return Measured.each(
                runs.planned(),
                run -> atPoints(run, (Field) run.problem().problem().medium().source()));
    }

    @Quantity(
            name = "residual of the unsplit equation for {isotropic} scattering",
            meaning =
                    "Puts each step into the paper's equation (4.1), written out afresh for isotropic or laplace-beltrami; relative to the largest density.")
    public Measured unsplit(String operator) {
        if (!List.of("isotropic", "laplace-beltrami").contains(operator)) {
            throw new InputException("The operator '" + operator + "' must be isotropic or laplace-beltrami.");
        }
        CaseFile first = runs.planned().get(0).problem();
        return Measured.each(runs.planned(), run -> {
                    UnsplitEquation equation =
                            new UnsplitEquation(run.recipe().simulation(), !operator.equals("isotropic"));
                    runs.watch(run, simulation -> simulation, equation);
                    return Sample.at(run, equation.largestResidual, equation.worstPlace);
                })
                .about(first.name() + ", " + first.model());
    }

    @Quantity(
            name = "total entropy",
            meaning = "The integral of psi log psi - psi for an entropy model, at the start and after each stage.")
    public Measured entropy() {
        return Measured.each(runs.planned(), run -> {
            DoubleStream.Builder entropy = DoubleStream.builder();
            runs.watch(run, simulation -> simulation, new Observer() {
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
            return Sample.field(
                    new Subject.Named(run.name(), Map.of()),
                    entropy.build().toArray(),
                    stage -> "after stage " + stage);
        });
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

    /** A third of the directions lie close to 1, where a peaked ψ has its mass. */
    private Sample atPoints(Run run, Field field) {
        SplittableRandom random = new SplittableRandom(context.seed());
        Grid grid = run.problem().grid();
        double end = run.problem().timing().end();
        double[][] points = new double[POINTS][];
        Arrays.setAll(points, i -> new double[] {
            end * random.nextDouble(),
            random.nextDouble(grid.left(), grid.right()),
            1 - random.nextDouble(i % 3 == 0 ? 0.1 : 2)
        });
        return Sample.field(
                new Subject.Named(run.problem().name(), Map.of()),
                Stream.of(points).mapToDouble(p -> field.at(p[0], p[1], p[2])).toArray(),
                i -> "at t = " + points[i][0] + ", x = " + points[i][1] + ", mu = " + points[i][2]);
    }
}
