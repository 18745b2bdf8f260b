package org.slabcheck.solver;

import org.slabcheck.solver.numerics.Require;

/**
 * The numerical settings of a closure.
 *
 * @param tolerance the largest norm of the dual gradient, for density 1. It is measured in the solver's {@link Basis},
 *     whose moments bound the monomial ones.
 * @param nodes quadrature nodes per half range, or 0 to leave them to the closure
 * @param iterations the most Newton iterations of one attempt
 */
public record ClosureOptions(double tolerance, int nodes, int iterations) {
    public static final int MAX_NODES = 1000;
    public static final ClosureOptions DEFAULT = new ClosureOptions(1e-9, 0, 200);

    public ClosureOptions {
        Require.positive("the closure's tolerance", tolerance);
        Require.between("the number of quadrature nodes", nodes, 0, MAX_NODES);
        Require.between("the limit on Newton iterations", iterations, 1, 100_000);
    }

    /** The nodes per half range that a closure of this order takes: those set, or else min(3N, N + 40) and at least 20. */
    public int nodesFor(int order) {
        return nodes > 0 ? nodes : Math.max(20, Math.min(3 * order, order + 40));
    }
}
