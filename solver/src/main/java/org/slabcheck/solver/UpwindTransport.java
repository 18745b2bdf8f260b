package org.slabcheck.solver;

import static org.slabcheck.solver.Lanes.WIDTH;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The kinetic upwind scheme, in the form of the paper's proof: with λ = Δt/Δx,
 *
 * <pre>u_j ← ⟨b (1 − λ|μ|) ψ̂_j⟩ + λ⟨b μ⁺ ψ̂_{j−1}⟩ + λ⟨b |μ⁻| ψ̂_{j+1}⟩.</pre>
 *
 * For λ ≤ 1 each term is a moment of a non-negative measure and nothing is subtracted. So the result is realizable to the
 * round-off of its own density, even in a cell that all its mass leaves. A difference of fluxes would leave the
 * optimiser's residual there.
 */
final class UpwindTransport implements Transport {
    /** Moments that moved by less than this share of the density have not changed but for round-off. */
    private static final double UNCHANGED = 8 * Math.ulp(1.0);

    private final Cells cells;
    private final Basis basis;
    private final Stream[] streams;
    private final Entry fromLeft;
    private final Entry fromRight;
    private double courant = Double.NaN;
    private @Nullable Shares shares;

    UpwindTransport(Cells cells, Ends ends) {
        this.cells = cells;
        basis = cells.closure.basis();
        streams = new Stream[cells.blocks.length];
        Arrays.setAll(streams, index -> new Stream());
        fromLeft = new Entry(ends.left, 1);
        fromRight = new Entry(ends.right, -1);
    }

    @Override
    public void advance(double t, double courant) {
        boolean sameStep = courant == this.courant;
        this.courant = courant;
        if (!sameStep && cells.closure instanceof NodalClosure nodal) {
            shares = new Shares(nodal, courant);
        }
        cells.forEach((block, workspace) -> {
            Stream stream = streams[block.index];
            if (!sameStep || workspace.lanes.differ(block.moments, stream.input, UNCHANGED)) {
                stream.advance(block, workspace);
            }
        });
        int last = streams.length - 1;
        double[] enteringLeft = fromLeft.entering(t, sameStep, streams[0].toLeft, streams[last].toRight);
        double[] enteringRight = fromRight.entering(t, sameStep, streams[last].toRight, streams[0].toLeft);
        cells.forEach((block, workspace) -> {
            int i = block.index;
            System.arraycopy(streams[i].output, 0, block.moments, 0, block.moments.length);
            Block.add(block.moments, 0, i == 0 ? enteringLeft : streams[i - 1].toRight);
            Block.add(block.moments, block.count - 1, i == last ? enteringRight : streams[i + 1].toLeft);
        });
    }

    /** The moments of what leaves a cell towards the side with this sign of μ. */
    private double[] moving(Atoms ansatz, int sign) {
        return ansatz.moments(basis, mu -> mu * sign > 0 ? Transport.leaving(courant, mu) : 0);
    }

    /** The step of one block as if nothing entered it. It is kept, and serves again while the block does not change. */
    private final class Stream {
        final double[] input = new double[basis.size() * WIDTH];
        final double[] output = new double[basis.size() * WIDTH];
        final double[] toLeft = new double[basis.size()];
        final double[] toRight = new double[basis.size()];
        private final NodalClosure.@Nullable BlockClosure closure =
                cells.closure instanceof NodalClosure nodal ? nodal.forBlock() : null;

        void advance(Block block, Workspace workspace) {
            System.arraycopy(block.moments, 0, input, 0, input.length);
            if (closure != null && shares != null) {
                closure.close(block, workspace.psi, workspace);
                shares.split(block, workspace, output);
            } else {
                splitCellByCell(block, workspace);
            }
            for (int k = 0; k < toLeft.length; k++) {
                toLeft[k] = workspace.left[k * WIDTH];
                toRight[k] = workspace.right[k * WIDTH + block.count - 1];
                workspace.left[k * WIDTH] = 0;
                workspace.right[k * WIDTH + block.count - 1] = 0;
            }
            workspace.lanes.addNeighbours(workspace.right, workspace.left, output);
        }

        /** The plain form, for any closure. */
        private void splitCellByCell(Block block, Workspace workspace) {
            Arrays.fill(workspace.right, 0);
            Arrays.fill(workspace.left, 0);
            for (int lane = 0; lane < block.count; lane++) {
                try {
                    Atoms ansatz =
                            block.warmStart(lane).ansatz(Block.get(input, lane)).atoms();
                    Block.set(output, lane, ansatz.moments(basis, mu -> 1 - Transport.leaving(courant, mu)));
                    Block.set(workspace.right, lane, moving(ansatz, 1));
                    Block.set(workspace.left, lane, moving(ansatz, -1));
                } catch (ComputationException e) {
                    throw block.locate(e, lane);
                }
            }
        }
    }

    /** The tuned form: the three terms as matrices that act on the ansatz at the nodes. */
    private static final class Shares {
        private final boolean realizable;
        private final Matrix staying;
        private final Matrix right;
        private final Matrix left;

        Shares(NodalClosure closure, double courant) {
            Quadrature rule = closure.quadrature();
            double[] mu = rule.nodes;
            double[][] b = closure.basis().at(rule);
            double[] leaving = new double[mu.length];
            Arrays.setAll(leaving, q -> Transport.leaving(courant, mu[q]) * rule.weights[q]);
            double[] rest = rule.weights.clone();
            Vectors.add(rest, -1, leaving);
            Arrays.setAll(leaving, q -> rule.weights[q] - rest[q]);
            realizable = closure.isRealizable();
            staying = new Matrix(b.length, mu.length, (k, q) -> b[k][q] * rest[q]);
            right = new Matrix(b.length, mu.length, (k, q) -> mu[q] > 0 ? b[k][q] * leaving[q] : 0);
            left = new Matrix(b.length, mu.length, (k, q) -> mu[q] < 0 ? b[k][q] * leaving[q] : 0);
        }

        void split(Block block, Workspace workspace, double[] stays) {
            Lanes lanes = workspace.lanes;
            lanes.multiply(right, workspace.psi, workspace.right);
            lanes.multiply(left, workspace.psi, workspace.left);
            if (realizable) {
                lanes.multiply(staying, workspace.psi, stays);
            } else {
                // A signed ansatz has no set to stay in, and its sum over the nodes cancels: the difference is closer.
                lanes.combine(1, block.moments, -1, workspace.right, stays);
                lanes.combine(1, stays, -1, workspace.left, stays);
            }
        }
    }

    /** What enters the slab at one end. */
    private final class Entry {
        private final Ends.End end;
        private final int sign;
        private Atoms ghost = Atoms.NONE;
        private double[] entering = new double[0];

        Entry(Ends.End end, int sign) {
            this.end = end;
            this.sign = sign;
        }

        double[] entering(double t, boolean sameStep, double[] leavingHere, double[] leavingOpposite) {
            if (!(end.boundary instanceof Boundary.Inflow data)) {
                return end.boundary instanceof Boundary.Mirror ? basis.mirror(leavingHere) : leavingOpposite;
            }
            Atoms ansatz = end.ghostAnsatz(data, t);
            if (!sameStep || !ansatz.equals(ghost)) {
                ghost = ansatz;
                entering = moving(ansatz, sign);
            }
            end.count(entering[0], leavingHere[0]);
            return entering;
        }
    }
}
