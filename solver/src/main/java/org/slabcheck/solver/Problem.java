package org.slabcheck.solver;

import org.slabcheck.solver.numerics.Require;

/** A transport problem on a grid, apart from the model and the scheme that solve it. */
public record Problem(Grid grid, Medium medium, Initial initial, Boundary left, Boundary right) {
    public Problem {
        Require.that(
                left instanceof Boundary.Periodic == right instanceof Boundary.Periodic,
                "only one end of the slab is periodic; both must be, or neither");
        Require.that(
                initial.weight() == 0 || (initial.position() >= grid.left() && initial.position() <= grid.right()),
                "the pulse at x = " + initial.position() + " lies outside [" + grid.left() + ", " + grid.right() + "]");
    }
}
