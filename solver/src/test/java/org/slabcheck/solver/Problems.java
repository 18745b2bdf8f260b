package org.slabcheck.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Small problems, and ways to compare their solutions. */
public final class Problems {
    public static final Boundary PERIODIC = new Boundary.Periodic();
    public static final Boundary MIRROR = new Boundary.Mirror();
    public static final Boundary VACUUM = new Boundary.Inflow(Field.constant(0));
    public static final Medium VOID = Medium.uniform(Collision.isotropic(), 0, 0);

    private Problems() {}

    public static Problem planeSource(int cells) {
        Field floor = Field.constant(0.5e-8);
        Boundary end = new Boundary.Inflow(floor);
        Medium medium = Medium.uniform(Collision.laplaceBeltrami(), 0, 1);
        return new Problem(new Grid(-1.2, 1.2, cells), medium, new Initial(floor, 0, 1), end, end);
    }

    /** On [0, 1]. */
    public static Problem of(int cells, Medium medium, Field initial, Boundary ends) {
        return new Problem(new Grid(0, 1, cells), medium, Initial.of(initial), ends, ends);
    }

    public static Simulation strang(Simulation simulation) {
        return simulation.withScheme(Scheme.STRANG).withReconstruction(Reconstruction.LINEAR);
    }

    /** All moments of the cells in turn. */
    public static double[] moments(State state) {
        return IntStream.range(0, state.grid().cells())
                .mapToObj(state::monomialMoments)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
