package org.slabcheck.solver;

import static org.slabcheck.solver.Lanes.WIDTH;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The local stages: steps for ∂tu = σs C(u) + q − σa u in each cell, with q = ⟨bQ⟩. */
final class Sources {
    private final Cells cells;
    private final Collision.Operator operator;
    private final double @Nullable [] rates;
    private final Local[] locals;

    Sources(Medium medium, Cells cells) {
        this.cells = cells;
        operator = medium.collision().on(cells.closure);
        rates = operator.decayRates().orElse(null);
        locals = new Local[cells.blocks.length];
        Arrays.setAll(locals, index -> new Local(medium, cells.blocks[index]));
    }

    void implicitStep(double t, double dt) {
        cells.time = t;
        cells.forEach((block, workspace) -> {
            if (rates == null) {
                locals[block.index].nonlinearStep(t, dt, workspace);
            } else {
                locals[block.index].diagonalStep(rates, false, t, dt, workspace);
            }
        });
    }

    void exactStep(double t, double dt) {
        double[] diagonal = rates;
        if (diagonal == null) {
            throw new IllegalArgumentException("the strang scheme solves the source step exactly, which it can only for"
                    + " a collision operator that is diagonal in the model's basis: isotropic scattering, or full moments"
                    + " with Laplace-Beltrami or a kernel that has the Legendre polynomials as eigenfunctions");
        }
        cells.forEach((block, workspace) -> locals[block.index].diagonalStep(diagonal, true, t, dt, workspace));
    }

    void explicitStep(double[][] from, double t, double dt) {
        cells.time = t;
        cells.forEach((block, workspace) -> locals[block.index].explicitStep(from[block.index], t, dt, workspace));
    }

    /** In units of Δx. */
    double emitted() {
        Sum sum = new Sum();
        Arrays.stream(locals).forEachOrdered(local -> sum.add(local.emitted.value()));
        return sum.value();
    }

    double absorbed() {
        Sum sum = new Sum();
        Arrays.stream(locals).forEachOrdered(local -> sum.add(local.absorbed.value()));
        return sum.value();
    }

    /** The stages in one block. */
    private final class Local {
        final Sum emitted = new Sum();
        final Sum absorbed = new Sum();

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

        Local(Medium medium, Block block) {
            this.block = block;
            at = new Coefficients(medium, block);
            keep = new double[block.moments.length];
            gain = new double[block.moments.length];
        }

        void diagonalStep(double[] rates, boolean exact, double t, double dt, Workspace workspace) {
            if (at.update(t, workspace.projection) || dt != preparedStep || exact != preparedExact) {
                prepare(rates, exact, dt);
            }
            emitted.add(emission);
            if (absorbs) {
                absorbed.add(Vectors.dot(loss, block.moments) + sourceLoss);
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

        /** As in the paper's proof: source and absorption first, then collisions with the step that is left. */
        void nonlinearStep(double t, double dt, Workspace workspace) {
            at.update(t, workspace.projection);
            for (int lane = 0; lane < block.count; lane++) {
                double kept = 1 / (1 + dt * at.absorption[lane]);
                double[] u = Block.get(block.moments, lane);
                Vectors.add(u, dt, Block.get(at.source, lane));
                u = Vectors.times(kept, u);
                book(lane, dt, u[0]);
                if (at.scattering[lane] > 0 && !Realizability.isVacuum(u)) {
                    try {
                        u = operator.implicitStep(u, kept * dt * at.scattering[lane], block.warmStart(lane));
                    } catch (ComputationException e) {
                        throw block.locate(e, lane);
                    }
                }
                Block.set(block.moments, lane, u);
            }
        }

        void explicitStep(double[] from, double t, double dt, Workspace workspace) {
            if (at.update(t, workspace.projection)) {
                preparedStep = Double.NaN;
            }
            for (int lane = 0; lane < block.count; lane++) {
                double[] u = Block.get(from, lane);
                double[] change = Block.get(at.source, lane);
                Vectors.add(change, -at.absorption[lane], u);
                if (at.scattering[lane] > 0 && !Realizability.isVacuum(u)) {
                    try {
                        Vectors.add(change, at.scattering[lane], operator.apply(u, block.warmStart(lane)));
                    } catch (ComputationException e) {
                        throw block.locate(e, lane);
                    }
                }
                book(lane, dt, u[0]);
                Block.add(block.moments, lane, Vectors.times(dt, change));
            }
        }

        private void book(int lane, double dt, double density) {
            emitted.add(dt * at.source[lane]);
            absorbed.add(dt * at.absorption[lane] * density);
        }
    }
}
