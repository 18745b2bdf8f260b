package org.slabcheck.solver.lanes;

import static org.slabcheck.solver.vector.Lanes.WIDTH;

import java.util.function.ObjIntConsumer;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.numerics.Vectors;
import org.slabcheck.solver.projection.Coefficients;
import org.slabcheck.solver.projection.RunData;
import org.slabcheck.solver.stages.SourceSteps;

/** {@link SourceSteps} in one block. For a diagonal operator a step is one multiplication and addition in the lanes. */
final class Sources {
    final SourceSteps steps;

    private final Block block;
    private final Coefficients at;

    // A diagonal step is u ← keep·u + gain. It absorbs loss·u₀ + sourceLoss, and emits emission.
    private final double[] keep;
    private final double[] gain;
    private final double[] loss = new double[WIDTH];
    private double sourceLoss;
    private double emission;
    private boolean absorbs;
    private double preparedStep = Double.NaN;
    private boolean preparedExact;

    Sources(RunData data, Collision.Operator operator, Block block) {
        this.block = block;
        steps = new SourceSteps(operator);
        at = new Coefficients(data, block.cell(0), block.count, WIDTH);
        keep = new double[block.moments.length];
        gain = new double[block.moments.length];
    }

    void diagonalStep(double[] rates, boolean exact, double t, double dt, Workspace workspace) {
        if (at.update(t, workspace.projection) || dt != preparedStep || exact != preparedExact) {
            prepare(rates, exact, dt);
        }
        steps.emitted.add(emission);
        if (absorbs) {
            steps.absorbed.add(Vectors.dot(loss, block.moments) + sourceLoss);
        }
        workspace.lanes.scaleAndAdd(block.moments, keep, gain);
    }

    /**
     * With z = Δt(σa + κσs), backward Euler gives (u + Δt·q)/(1 + z), and the exact step e⁻ᶻu + Δt·q·(1 − e⁻ᶻ)/z.
     * The latter quotient comes from expm1, so it neither cancels as z → 0 nor overflows.
     */
    private void prepare(double[] rates, boolean exact, double dt) {
        preparedStep = dt;
        preparedExact = exact;
        sourceLoss = 0;
        emission = 0;
        absorbs = false;
        for (int lane = 0; lane < block.count; lane++) {
            double last = Double.NaN;
            double kept = 0;
            double share = 0;
            for (int k = 0; k < rates.length; k++) {
                double z = dt * (at.absorption[lane] + rates[k] * at.scattering[lane]);
                if (z != last) {
                    last = z;
                    kept = exact ? StrictMath.exp(-z) : 1 / (1 + z);
                    share = exact && z > 0 ? -StrictMath.expm1(-z) / z : kept;
                }
                keep[k * WIDTH + lane] = kept;
                gain[k * WIDTH + lane] = share * dt * at.source[k * WIDTH + lane];
                if (k == 0) {
                    loss[lane] = dt * at.absorption[lane] * share;
                    sourceLoss += (1 - share) * dt * at.source[lane];
                }
            }
            emission += dt * at.source[lane];
            absorbs |= at.absorption[lane] > 0;
        }
    }

    void nonlinearStep(double t, double dt, Workspace workspace) {
        inEachCell(
                t,
                workspace,
                (cell, lane) ->
                        Block.set(block.moments, lane, steps.implicit(Block.get(block.moments, lane), cell, dt)));
    }

    void explicitStep(double[] from, double t, double dt, Workspace workspace) {
        inEachCell(
                t,
                workspace,
                (cell, lane) -> Block.add(block.moments, lane, steps.explicit(Block.get(from, lane), cell, dt)));
    }

    private void inEachCell(double t, Workspace workspace, ObjIntConsumer<SourceSteps.Cell> work) {
        if (at.update(t, workspace.projection)) {
            preparedStep = Double.NaN;
        }
        for (int lane = 0; lane < block.count; lane++) {
            try {
                work.accept(SourceSteps.Cell.of(at, lane, block.warmStart(lane)), lane);
            } catch (ComputationException e) {
                throw block.locate(e, lane);
            }
        }
    }
}
