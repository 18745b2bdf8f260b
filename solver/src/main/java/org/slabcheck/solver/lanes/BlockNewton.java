package org.slabcheck.solver.lanes;

import static org.slabcheck.solver.vector.Lanes.WIDTH;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.Ansatz;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.Realizability;
import org.slabcheck.solver.closure.EntropyClosure;
import org.slabcheck.solver.numerics.Exponential;
import org.slabcheck.solver.numerics.Quadrature;
import org.slabcheck.solver.vector.Lanes;
import org.slabcheck.solver.vector.Matrix;

/**
 * The entropy closure of a whole block, usually in one pass of exponentials. {@code DualNewton} is its specification, and
 * takes over the cells that it does not settle.
 *
 * <p>The multipliers α are extrapolated in time, and one pass gives ψ = exp(bᵀα), the residual g and the Newton step δ.
 * The density ψ·(1 + bᵀδ) then has exactly the given moments, and is positive if |bᵀδ| ≤ ½. It differs from exp(bᵀ(α + δ))
 * by at most ψ·(bᵀδ)² there, whose integral is the Newton decrement gᵀδ. So √n·gᵀδ ≤ tolerance proves that α + δ meets
 * the tolerance, without a second pass to check it.
 */
final class BlockNewton implements BlockClosure {
    /** A pass over the block costs about as much as one cell on the scalar path. */
    private static final int MOST_PASSES = 8;
    /** Beyond this decrement Newton's method needs a line search. */
    private static final double LARGEST_DECREMENT = 1;

    /** What all blocks of one closure share. */
    static final class Tables {
        private final Matrix atNodes;
        /** Takes ψ to the lower triangle of ⟨bbᵀψ⟩, by columns. The first column holds the moments. */
        private final Matrix hessian;

        Tables(double[][] b, Quadrature rule) {
            int n = b.length;
            double[][] products = new double[n * (n + 1) / 2][rule.size()];
            for (int j = 0, row = 0; j < n; j++) {
                for (int i = j; i < n; i++, row++) {
                    for (int q = 0; q < rule.size(); q++) {
                        products[row][q] = rule.weights[q] * b[i][q] * b[j][q];
                    }
                }
            }
            atNodes = new Matrix(rule.size(), n, (q, k) -> b[k][q]);
            hessian = new Matrix(products.length, rule.size(), (row, q) -> products[row][q]);
        }
    }

    private final EntropyClosure closure;
    private final Tables tables;
    private final double[] isotropic;
    private final int size;
    /** The multipliers of the last two calls. */
    private double[] latest;

    private double[] earlier;

    BlockNewton(EntropyClosure closure, Tables tables) {
        this.closure = closure;
        this.tables = tables;
        isotropic = closure.isotropicMultipliers();
        size = isotropic.length;
        latest = new double[size * WIDTH];
        Arrays.fill(latest, 0, WIDTH, isotropic[0]);
        earlier = latest.clone();
    }

    @Override
    public void close(Block block, double[] psi, Workspace w) {
        finish(block, newton(block, psi, null, w), psi, w);
    }

    @Override
    public void split(Block block, Matrix shares, @Nullable PowerSums sums, Workspace w) {
        long handedOver = newton(block, w.psi, sums, w);
        if (sums != null && handedOver == 0) {
            sums.split(w.step, w);
        } else {
            finish(block, handedOver, w.psi, w);
            w.lanes.multiply(shares, w.psi, w.parts);
        }
    }

    /** Leaves ψ, and in the workspace's step the c of ψ̂ = ψ·bᵀc. Returns the lanes that it did not settle. */
    private long newton(Block block, double[] psi, @Nullable PowerSums sums, Workspace w) {
        Lanes lanes = w.lanes;
        lanes.combine(2, latest, -1, earlier, w.multipliers);
        long handedOver = normalise(block, w);
        int passes = Math.min(MOST_PASSES, closure.options.iterations());
        block.tally.iterations += block.count;
        for (int pass = 1; ; pass++) {
            long open = newtonPass(psi, sums, w) & ~handedOver;
            for (long rest = open; rest != 0; rest &= rest - 1) {
                int lane = Long.numberOfTrailingZeros(rest);
                if (acceptAsItIs(lane, w)) {
                    open ^= 1L << lane;
                } else if (pass < passes && Math.abs(w.decrement[lane]) < LARGEST_DECREMENT) {
                    block.tally.iterations++;
                    for (int i = lane; i < w.step.length; i += WIDTH) {
                        w.multipliers[i] += w.step[i];
                    }
                } else {
                    open ^= 1L << lane;
                    handedOver |= 1L << lane;
                }
            }
            if (open == 0) {
                break;
            }
        }
        double[] found = earlier;
        lanes.combine(1, w.multipliers, 1, w.step, found);
        earlier = latest;
        latest = found;

        // c = u₀(δ + e₀), since b₀ = 1.
        lanes.scale(w.step, w.density);
        lanes.combine(1, w.step, 1, w.density, w.spare);
        System.arraycopy(w.spare, 0, w.step, 0, WIDTH);
        return handedOver;
    }

    private void finish(Block block, long handedOver, double[] psi, Workspace w) {
        w.lanes.weigh(tables.atNodes, w.step, psi, w.scratch);
        for (long rest = handedOver; rest != 0; rest &= rest - 1) {
            closeAlone(block, Long.numberOfTrailingZeros(rest), psi);
        }
    }

    /** Sets the target and the density. Empty lanes are closed as isotropic ones. Returns those with a bad density. */
    private long normalise(Block block, Workspace w) {
        System.arraycopy(block.moments, 0, w.density, 0, WIDTH);
        for (int k = 0; k < size; k++) {
            w.lanes.divide(block.moments, k, w.density, 0, w.target, k);
        }
        long bad = 0;
        long rest = w.lanes.outside(w.density, Math.nextUp(Realizability.VACUUM), Double.MAX_VALUE);
        for (; rest != 0; rest &= rest - 1) {
            int lane = Long.numberOfTrailingZeros(rest);
            if (lane < block.count && !Realizability.isVacuum(Block.get(block.moments, lane))) {
                bad |= 1L << lane;
            }
            w.density[lane] = 0;
            for (int k = 0; k < size; k++) {
                w.target[k * WIDTH + lane] = k == 0 ? 1 : 0;
                w.multipliers[k * WIDTH + lane] = isotropic[k];
            }
        }
        return bad;
    }

    /** Evaluates ψ and the Newton step. Returns the lanes for which that step is not proved to be the last. */
    private long newtonPass(double[] psi, @Nullable PowerSums sums, Workspace w) {
        Lanes lanes = w.lanes;
        // Clamping costs as much as the exponential, and |bᵀα|² ≤ n·|α|² mostly rules out the need.
        lanes.correlate(w.multipliers, w.multipliers, w.spare, 0, 1);
        boolean large = lanes.outside(w.spare, 0, Exponential.LIMIT * Exponential.LIMIT / (size + 1)) != 0;
        lanes.combine(Exponential.LOG2_E, w.multipliers, 0, w.multipliers, w.step);
        lanes.powers(tables.atNodes, w.step, psi, large);
        if (sums == null) {
            lanes.multiply(tables.hessian, psi, w.hessian);
        } else {
            sums.hessian(psi, w);
        }
        lanes.combine(1, w.target, -1, w.hessian, w.residual);
        System.arraycopy(w.residual, 0, w.step, 0, w.step.length);
        solve(lanes, w.hessian, w.step, w.spare);
        lanes.correlate(w.step, w.residual, w.decrement, 0, 1);
        lanes.correlate(w.step, w.step, w.stepNorm, 0, 1);
        double allowed = closure.options.tolerance() / Math.sqrt(size);
        // |bᵀδ|² ≤ n·|δ|², since no basis function exceeds 1.
        return lanes.outside(w.decrement, -allowed, allowed) | lanes.outside(w.stepNorm, 0, 0.25 / size);
    }

    /** x ← H⁻¹x by symmetric elimination, which overwrites H. A pivot that fails shows in the size of x. */
    private void solve(Lanes lanes, double[] hessian, double[] x, double[] factor) {
        int pivot = 0;
        for (int j = 0; j < size; pivot += size - j, j++) {
            int entry = pivot + size - j;
            for (int i = 1; i < size - j; i++) {
                lanes.divide(hessian, pivot + i, hessian, pivot, factor, 0);
                for (int k = i; k < size - j; k++) {
                    lanes.subtractProduct(factor, 0, hessian, pivot + k, hessian, entry++);
                }
                lanes.subtractProduct(factor, 0, x, j, x, j + i);
            }
        }
        for (int j = size - 1; j >= 0; j--) {
            pivot -= size - j;
            for (int i = 1; i < size - j; i++) {
                lanes.subtractProduct(hessian, pivot + i, x, j + i, x, j);
            }
            lanes.divide(x, j, hessian, pivot, x, j);
        }
    }

    /** Near the boundary δ is large or noise, though ψ meets the tolerance. Then ψ is only scaled to the density. */
    private boolean acceptAsItIs(int lane, Workspace w) {
        double square = 0;
        for (int i = lane; i < w.residual.length; i += WIDTH) {
            square += w.residual[i] * w.residual[i];
        }
        if (!(Math.sqrt(square) <= closure.options.tolerance())) {
            return false;
        }
        for (int i = lane; i < w.step.length; i += WIDTH) {
            w.step[i] = 0;
        }
        w.step[lane] = w.residual[lane] / (w.target[lane] - w.residual[lane]);
        return true;
    }

    private void closeAlone(Block block, int lane, double[] psi) {
        Ansatz ansatz;
        try {
            ansatz = closure.solve(Block.get(block.moments, lane), Block.get(earlier, lane));
        } catch (ComputationException e) {
            throw block.locate(e, lane);
        }
        block.tally.count(ansatz);
        // A cell that needed this has no smooth past to extrapolate.
        double[] multipliers = ansatz.multipliers().length == 0 ? isotropic : ansatz.multipliers();
        Block.set(latest, lane, multipliers);
        Block.set(earlier, lane, multipliers);
        double[] weights = closure.quadrature().weights;
        for (int q = 0; q < weights.length; q++) {
            psi[q * WIDTH + lane] = ansatz.atoms().mass(q) / weights[q];
        }
    }
}
