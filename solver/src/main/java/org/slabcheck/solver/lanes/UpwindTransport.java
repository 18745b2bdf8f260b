package org.slabcheck.solver.lanes;

import static org.slabcheck.solver.vector.Lanes.WIDTH;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Boundary;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.closure.NodalClosure;
import org.slabcheck.solver.numerics.Quadrature;
import org.slabcheck.solver.stages.Ends;
import org.slabcheck.solver.stages.KineticFlux;
import org.slabcheck.solver.vector.Matrix;

/** {@link KineticFlux} without reconstruction, in blocks. */
final class UpwindTransport implements Transport {
    /** Moments that moved by less than this share of the density have not changed but for round-off. */
    private static final double UNCHANGED = 8 * Math.ulp(1.0);

    private final Cells cells;
    private final Basis basis;
    private final Stream[] streams;
    private final Entry fromLeft;
    private final Entry fromRight;
    private double courant = Double.NaN;
    private @Nullable Matrix shares;
    private @Nullable PowerSums sums;

    UpwindTransport(Cells cells, Ends ends) {
        this.cells = cells;
        basis = cells.closure.basis();
        streams = new Stream[cells.blocks.length];
        Supplier<BlockClosure> forBlock = cells.closure instanceof NodalClosure nodal ? BlockClosure.of(nodal) : null;
        Arrays.setAll(streams, index -> new Stream(forBlock == null ? null : forBlock.get()));
        fromLeft = new Entry(ends.left, 1);
        fromRight = new Entry(ends.right, -1);
    }

    @Override
    public void advance(double t, double courant) {
        boolean sameStep = courant == this.courant;
        this.courant = courant;
        if (!sameStep && cells.closure instanceof NodalClosure nodal) {
            shares = shares(nodal);
            sums = PowerSums.serve(nodal, courant) ? new PowerSums(nodal, courant) : null;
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
        return ansatz.moments(basis, mu -> mu * sign > 0 ? KineticFlux.share(courant, mu) : 0);
    }

    /** The step of one block as if nothing entered it. It is kept, and serves again while the block does not change. */
    private final class Stream {
        final double[] input = new double[basis.size() * WIDTH];
        final double[] output = new double[basis.size() * WIDTH];
        final double[] toLeft = new double[basis.size()];
        final double[] toRight = new double[basis.size()];
        private final @Nullable BlockClosure closure;

        Stream(@Nullable BlockClosure closure) {
            this.closure = closure;
        }

        /** The workspace's parts are, in four stacks of moments: some of what stays, left, right, the rest that stays. */
        void advance(Block block, Workspace workspace) {
            int n = input.length;
            double[] parts = workspace.parts;
            System.arraycopy(block.moments, 0, input, 0, n);
            if (closure != null && shares != null) {
                closure.split(block, shares, sums, workspace);
            } else {
                Arrays.fill(parts, 0);
                splitCellByCell(
                        block, workspace.atoms == null ? -1 : workspace.atoms.split(block, courant, parts), parts);
            }
            workspace.lanes.gather(parts, output);
            for (int k = 0; k < toLeft.length; k++) {
                int first = k * WIDTH;
                int last = first + block.count - 1;
                toLeft[k] = parts[n + first];
                toRight[k] = parts[2 * n + last];
                // Nothing enters the two outer cells from beyond, and the lanes after them stay empty.
                output[last] = parts[last] + parts[3 * n + last] + parts[2 * n + last - 1];
                output[first] = parts[first] + parts[3 * n + first] + (first < last ? parts[n + first + 1] : 0);
                Arrays.fill(output, last + 1, first + WIDTH, 0);
            }
            if (shares != null && !cells.closure.isRealizable()) {
                workspace.lanes.combine(1, input, 1, output, output);
            }
        }

        /** The plain form, for any closure. */
        private void splitCellByCell(Block block, long lanes, double[] parts) {
            for (long rest = lanes & (-1L >>> (WIDTH - block.count)); rest != 0; rest &= rest - 1) {
                int lane = Long.numberOfTrailingZeros(rest);
                Atoms ansatz;
                try {
                    ansatz =
                            block.warmStart(lane).ansatz(Block.get(input, lane)).atoms();
                } catch (ComputationException e) {
                    throw block.locate(e, lane);
                }
                Block.set(parts, lane, ansatz.moments(basis, mu -> 1 - KineticFlux.share(courant, mu)));
                Block.set(parts, input.length + lane, moving(ansatz, -1));
                Block.set(parts, 2 * input.length + lane, moving(ansatz, 1));
            }
        }
    }

    /**
     * The tuned form: the matrix from the ansatz at the nodes to the parts. A signed ansatz has no set to stay in and its
     * sum over the nodes cancels, so there the parts hold only the change of the moments.
     */
    private Matrix shares(NodalClosure closure) {
        Quadrature rule = closure.quadrature();
        double[][] b = rule.tabulate(basis::at);
        return new Matrix(4 * b.length, rule.size(), (row, q) -> {
            int part = row / b.length;
            if (part < 2 != q < rule.size() / 2) {
                return 0;
            }
            double staying = rule.weights[q] * (1 - KineticFlux.share(courant, rule.nodes[q]));
            double leaving = rule.weights[q] - staying;
            double share = part == 1 || part == 2 ? leaving : closure.isRealizable() ? staying : -leaving;
            return share * b[row % b.length][q];
        });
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
