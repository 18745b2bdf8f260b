package org.slabcheck.solver.lanes;

import static org.slabcheck.solver.vector.Lanes.WIDTH;

import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.closure.AtomicClosure;
import org.slabcheck.solver.projection.Projection;
import org.slabcheck.solver.vector.LaneChoice;
import org.slabcheck.solver.vector.Lanes;

/** One thread's scratch arrays, each some rows of lanes. They hold nothing from one block to the next. */
final class Workspace {
    Lanes lanes = LaneChoice.current();
    final Projection projection;
    final @Nullable BlockAtoms atoms;

    /** A row for each node. */
    final double[] psi;

    final double[] scratch;

    /** A row for each moment. */
    final double[] target;

    final double[] multipliers;
    final double[] residual;
    final double[] step;

    /** Two rows for each moment. */
    final double[] leftSums;

    final double[] rightSums;
    final double[] sums;

    /** Four rows for each moment. */
    final double[] parts;

    /** A row for each entry of a triangle. */
    final double[] hessian;

    /** One row. */
    final double[] density = new double[WIDTH];

    final double[] decrement = new double[WIDTH];
    final double[] spare = new double[WIDTH];
    final double[] stepNorm = new double[WIDTH];

    /** One row, with cells beyond its ends. */
    final double[] faces = new double[WIDTH + 8];

    final double[] line = new double[faces.length + 2];

    Workspace(Closure closure, int nodes, Grid grid) {
        Basis basis = closure.basis();
        atoms = closure instanceof AtomicClosure atomic ? new BlockAtoms(atomic) : null;
        int n = basis.size();
        projection = new Projection(basis, grid);
        psi = new double[nodes * WIDTH];
        target = new double[n * WIDTH];
        multipliers = new double[n * WIDTH];
        residual = new double[n * WIDTH];
        step = new double[n * WIDTH];
        leftSums = new double[2 * n * WIDTH];
        rightSums = new double[2 * n * WIDTH];
        sums = new double[2 * n * WIDTH];
        parts = new double[4 * n * WIDTH];
        scratch = new double[psi.length];
        hessian = new double[n * (n + 1) / 2 * WIDTH];
    }
}
