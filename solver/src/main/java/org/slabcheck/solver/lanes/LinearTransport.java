package org.slabcheck.solver.lanes;

import static org.slabcheck.solver.vector.Lanes.WIDTH;

import java.util.Arrays;
import java.util.function.Supplier;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Boundary;
import org.slabcheck.solver.closure.NodalClosure;
import org.slabcheck.solver.numerics.Limiter;
import org.slabcheck.solver.numerics.Quadrature;
import org.slabcheck.solver.stages.Ends;
import org.slabcheck.solver.stages.KineticFlux;
import org.slabcheck.solver.vector.Matrix;

/** {@link KineticFlux} with linear reconstruction, in blocks. */
final class LinearTransport implements Transport {
    /** The cells beyond a block that its step reads, on each side. */
    private static final int HALO = 2;

    private final Cells cells;
    private final Ends ends;
    private final Quadrature rule;
    private final Matrix moments;
    private final BlockClosure[] closures;
    /** For each block, the ansatz at the nodes. */
    private final double[][] psi;
    /** The ansatz at the nodes in the ghost cells, from the slab outwards. */
    private final double[][] leftGhosts = new double[HALO][];

    private final double[][] rightGhosts = new double[HALO][];

    LinearTransport(Cells cells, Ends ends) {
        NodalClosure closure = KineticFlux.requireNodes(cells.closure);
        this.cells = cells;
        this.ends = ends;
        rule = closure.quadrature();
        double[][] b = rule.tabulate(closure.basis()::at);
        moments = new Matrix(b.length, rule.size(), (k, q) -> b[k][q] * rule.weights[q]);
        closures = new BlockClosure[cells.blocks.length];
        Supplier<BlockClosure> forBlock = BlockClosure.of(closure);
        Arrays.setAll(closures, index -> forBlock.get());
        psi = new double[cells.blocks.length][rule.size() * WIDTH];
    }

    @Override
    public void advance(double t, double courant) {
        cells.forEach((block, workspace) -> closures[block.index].close(block, psi[block.index], workspace));
        int last = cells.grid.cells() - 1;
        for (int depth = 0; depth < HALO; depth++) {
            leftGhosts[depth] = ghost(ends.left, t, depth, last - depth);
            rightGhosts[depth] = ghost(ends.right, t, last - depth, depth);
        }
        ends.left.count(crossing(courant, -1, 1), crossing(courant, 0, -1));
        ends.right.count(crossing(courant, last + 1, -1), crossing(courant, last, 1));
        cells.forEach((block, workspace) -> advance(block, workspace, courant));
    }

    private void advance(Block block, Workspace workspace, double courant) {
        boolean realizable = cells.closure.isRealizable();
        double[] line = workspace.line;
        for (int q = 0; q < rule.size(); q++) {
            System.arraycopy(psi[block.index], q * WIDTH, line, HALO, WIDTH);
            for (int depth = 0; depth < HALO; depth++) {
                line[HALO - 1 - depth] = at(block.cell(-1 - depth), q);
                line[HALO + block.count + depth] = at(block.cell(block.count + depth), q);
            }
            int sign = rule.nodes[q] > 0 ? 1 : -1;
            workspace.lanes.faces(line, sign, courant * Math.abs(rule.nodes[q]), workspace.faces);
            // As in the upwind scheme, a signed ansatz contributes only its change.
            workspace.lanes.advect(line, realizable ? 1 : 0, workspace.faces, sign, workspace.psi, q);
        }
        workspace.lanes.multiply(moments, workspace.psi, workspace.step);
        workspace.lanes.combine(realizable ? 0 : 1, block.moments, 1, workspace.step, block.moments);
        for (int row = 0; block.count < WIDTH && row < block.moments.length; row += WIDTH) {
            Arrays.fill(block.moments, row + block.count, row + WIDTH, 0);
        }
    }

    /** The density that leaves a cell towards the side with this sign of μ. */
    private double crossing(double courant, int cell, int sign) {
        double sum = 0;
        for (int q = 0; q < rule.size(); q++) {
            double face = Limiter.face(at(cell - sign, q), at(cell, q), at(cell + sign, q));
            sum += rule.weights[q] * courant * Math.max(0, sign * rule.nodes[q]) * face;
        }
        return sum;
    }

    private double[] ghost(Ends.End end, double t, int mirrored, int wrapped) {
        double[] values = new double[rule.size()];
        if (end.boundary instanceof Boundary.Inflow data) {
            Atoms ansatz = end.ghostAnsatz(data, t);
            Arrays.setAll(values, q -> ansatz.mass(q) / rule.weights[q]);
        } else if (end.boundary instanceof Boundary.Mirror) {
            Arrays.setAll(values, q -> at(mirrored, values.length - 1 - q));
        } else {
            Arrays.setAll(values, q -> at(wrapped, q));
        }
        return values;
    }

    private double at(int cell, int node) {
        if (cell < 0) {
            return leftGhosts[-1 - cell][node];
        }
        int beyond = cell - cells.grid.cells();
        return beyond >= 0 ? rightGhosts[beyond][node] : psi[cell / WIDTH][node * WIDTH + cell % WIDTH];
    }
}
