package org.slabcheck.solver;

/** A transport problem on a grid, apart from the model and the scheme that solve it. */
public record Problem(Grid grid, Medium medium, Initial initial, Boundary left, Boundary right) {
    /** A pulse this close to an edge, in cells, is on it. Rounding moves it by less on the largest grid. */
    private static final double ON_EDGE = 1e-7;

    public Problem {
        Require.that(
                left instanceof Boundary.Periodic == right instanceof Boundary.Periodic,
                "only one end of the slab is periodic; both must be, or neither");
        Require.that(
                initial.weight() == 0 || (initial.position() >= grid.left() && initial.position() <= grid.right()),
                "the pulse at x = " + initial.position() + " lies outside [" + grid.left() + ", " + grid.right() + "]");
    }

    double[][] initialMoments(Projection projection) {
        double[][] moments = projection.ofAllCells("the initial state", initial.psi(), 0);
        double place = (initial.position() - grid.left()) / grid.width();
        for (double side : new double[] {-ON_EDGE, ON_EDGE}) {
            int cell = (int) Math.floor(place + side);
            if (left instanceof Boundary.Periodic) {
                cell = Math.floorMod(cell, grid.cells());
            }
            if (cell >= 0 && cell < grid.cells()) {
                // Half of the pulse, whose density is 2·weight.
                moments[cell][0] += initial.weight() / grid.width();
            }
        }
        return moments;
    }
}
