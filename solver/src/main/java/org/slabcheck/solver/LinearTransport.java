package org.slabcheck.solver;

import static org.slabcheck.solver.Lanes.WIDTH;

import java.util.Arrays;

/**
 * The kinetic scheme with a limited linear profile at each quadrature node. A direction leaves its cell with the value
 * at the downwind face, f_j = ψ_j + s_j/2, so that for μ > 0
 *
 * <pre>ψ_j ← (ψ_j − λμ f_j) + λμ f_{j−1}.</pre>
 *
 * The monotonised central slope keeps f_j between 0 and 2ψ_j where all three values are non-negative. Both terms are then
 * non-negative for λ ≤ ½, also in floating point.
 */
final class LinearTransport implements Transport {
    /** The cells beyond a block that its step reads, on each side. */
    private static final int HALO = 2;

    private final Cells cells;
    private final Ends ends;
    private final Quadrature rule;
    private final Matrix moments;
    private final NodalClosure.BlockClosure[] closures;
    /** For each block, the ansatz at the nodes. */
    private final double[][] psi;
    /** The ansatz at the nodes in the ghost cells, from the slab outwards. */
    private final double[][] leftGhosts = new double[HALO][];

    private final double[][] rightGhosts = new double[HALO][];

    LinearTransport(Cells cells, Ends ends) {
        if (!(cells.closure instanceof NodalClosure closure)) {
            throw new IllegalArgumentException("linear reconstruction needs an entropy model or P_N: it works at fixed"
                    + " quadrature nodes, and this closure's atoms move from cell to cell");
        }
        this.cells = cells;
        this.ends = ends;
        rule = closure.quadrature();
        double[][] b = closure.basis().at(rule);
        moments = new Matrix(b.length, rule.size(), (k, q) -> b[k][q] * rule.weights[q]);
        closures = new NodalClosure.BlockClosure[cells.blocks.length];
        Arrays.setAll(closures, index -> closure.forBlock());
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
            double face = face(at(cell - sign, q), at(cell, q), at(cell + sign, q));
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

    /** The value at a cell's downwind face: half the monotonised central slope on top of the cell's own. */
    static double face(double upwind, double own, double downwind) {
        double behind = own - upwind;
        double ahead = downwind - own;
        double half = (behind + ahead) * 0.25;
        double smaller = Math.abs(behind) < Math.abs(ahead) ? behind : ahead;
        half = Math.abs(smaller) < Math.abs(half) ? smaller : half;
        return own + (behind < 0 == ahead < 0 ? half : 0);
    }
}
