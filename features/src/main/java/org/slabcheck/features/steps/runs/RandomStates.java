package org.slabcheck.features.steps.runs;

import java.util.SplittableRandom;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Beams;
import org.slabcheck.solver.Grid;

/** An unrelated state in each cell: empty, on the boundary of the realizable set, near it, or well inside. */
record RandomStates(Grid grid, long seed) implements Beams {
    private static final double DECADES = 12;

    @Override
    public Atoms at(double t, double x) {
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
