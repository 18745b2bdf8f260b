package org.slabcheck.features.steps.runs;

import java.util.Arrays;
import java.util.List;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Beams;
import org.slabcheck.solver.Boundary;
import org.slabcheck.solver.Distribution;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Medium;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.Simulation;

/**
 * Manufactured solutions for the atomic closures. Without scattering each direction is transported on its own, so if ψ
 * solves a case, then ψ·Σ w_i δ(μ − μ_i) solves it with the source confined to the same beams.
 */
public record ConfinedToBeams(List<Double> directions, List<Double> weights) implements Recipe.Twist {
    public static ConfinedToBeams of(double[] directions, double[] weights) {
        return new ConfinedToBeams(
                Arrays.stream(directions).boxed().toList(),
                Arrays.stream(weights).boxed().toList());
    }

    @Override
    public Simulation apply(CaseFile problem, Simulation simulation) {
        Problem given = simulation.problem();
        if (problem.exact().isEmpty()
                || !(given.left() instanceof Boundary.Periodic)
                || given.initial().weight() > 0) {
            throw new InputException("Beams need a periodic case with exact.psi and without initial.delta.");
        }
        Medium medium = given.medium();
        return Recipe.replace(
                simulation,
                new Medium(medium.collision(), medium.absorption(), medium.scattering(), exact(medium.source())),
                exact(given.initial().psi()));
    }

    @Override
    public Distribution exact(Distribution psi) {
        double[] mu = directions.stream().mapToDouble(Double::doubleValue).toArray();
        Atoms beams =
                Atoms.of(mu, weights.stream().mapToDouble(Double::doubleValue).toArray());
        if (!(psi instanceof Field field)) {
            throw new InputException("Only the data of a case file can be confined to beams, and no random states.");
        }
        return (Beams) (t, x) -> {
            double[] masses = new double[mu.length];
            field.sample(t, x, mu, masses);
            Arrays.setAll(masses, i -> masses[i] * beams.mass(i));
            return Atoms.of(mu, masses);
        };
    }
}
