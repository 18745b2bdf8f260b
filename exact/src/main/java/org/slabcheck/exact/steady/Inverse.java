package org.slabcheck.exact.steady;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.steady.Cell.Unscattered;

/** The direct solve: the ψ of a source, where nothing enters but what mirrors and periodic ends send back. */
final class Inverse {
    private final List<Cell> cells;
    private final Sweep sweep;
    private final int directions;
    /** For a periodic slab, solves for what enters it, given what a source alone sends out. */
    private final @Nullable DecompositionSolver ring;

    Inverse(SlabProblem problem, List<Cell> cells, int directions) {
        this.cells = cells;
        this.directions = directions;
        sweep = new Sweep(
                cells,
                directions / 2,
                problem.leftEnd() instanceof SlabProblem.Mirror,
                problem.rightEnd() instanceof SlabProblem.Mirror);
        ring = problem.isPeriodic() ? ring() : null;
    }

    private DecompositionSolver ring() {
        List<Unscattered> none = cells.stream().map(Cell::nothing).toList();
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(directions);
        double[][] columns = IntStream.range(0, directions)
                .parallel()
                .mapToObj(j -> sweep.solve(none, identity.getRow(j)).leaving())
                .toArray(double[][]::new);
        return Sweep.solver(
                identity.subtract(MatrixUtils.createRealMatrix(columns).transpose()));
    }

    /** Source and result are indexed by cell, direction and node. */
    double[][][] of(double[][][] source) {
        List<Unscattered> sources = IntStream.range(0, cells.size())
                .parallel()
                .mapToObj(c -> cells.get(c).unscattered(source[c]))
                .toList();
        Sweep.Flows open = sweep.solve(sources, new double[directions]);
        Sweep.Flows flows = ring == null
                ? open
                : sweep.solve(
                        sources, ring.solve(new ArrayRealVector(open.leaving())).toArray());
        return IntStream.range(0, cells.size())
                .parallel()
                .mapToObj(c -> cells.get(c).flux(source[c], flows.modes()[c], flows.in()[c]))
                .toArray(double[][][]::new);
    }
}
