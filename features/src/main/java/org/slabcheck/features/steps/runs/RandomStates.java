package org.slabcheck.features.steps.runs;

import java.util.SplittableRandom;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Beams;
import org.slabcheck.solver.Distribution;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Simulation;

/** An unrelated state in each cell: empty, on the boundary of the realizable set, near it, or well inside. */
record RandomStates(long seed) implements Recipe.Twist {
    private static final double DECADES = 12;

    @Override
    public Simulation apply(CaseFile problem, Simulation simulation) {
        // Each run of a sweep draws its own states.
        long own = seed + problem.toToml().hashCode();
        Grid grid = problem.grid();
        return Recipe.replace(simulation, simulation.problem().medium(), (Beams) (t, x) -> state(grid, own, x));
    }

    @Override
    public Distribution exact(Distribution psi) {
        throw new InputException("Random states have no exact solution.");
    }

    private static Atoms state(Grid grid, long seed, double x) {
        long cell = (long) Math.floor((x - grid.left()) / grid.width());
        SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() + cell);
        int kind = random.nextInt(8);
        int beams = kind == 0 ? 0 : kind <= 2 ? 1 + random.nextInt(3) : 16;
        double density = StrictMath.pow(10, -DECADES * random.nextDouble());
        double[] directions = new double[beams];
        double[] masses = new double[beams];
        for (int i = 0; i < beams; i++) {
            directions[i] = kind == 1 ? random.nextInt(3) - 1 : 2 * random.nextDouble() - 1;
            masses[i] = density * StrictMath.pow(10, (kind == 3 ? -DECADES : -1) * random.nextDouble());
        }
        return Atoms.of(directions, masses);
    }
}
