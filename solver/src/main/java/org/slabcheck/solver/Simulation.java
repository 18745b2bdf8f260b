package org.slabcheck.solver;

import java.util.Arrays;
import org.slabcheck.solver.numerics.Fused;
import org.slabcheck.solver.numerics.Require;
import org.slabcheck.solver.vector.LaneChoice;

/**
 * A problem with the model and scheme that solve it. Immutable. The result has the same bits for every number of
 * threads, vector width and JDK.
 *
 * <pre>{@code
 * State end = Simulation.of(problem, Closure.of("M3"), Timing.of(1, 0.45)).withThreads(2).run();
 * }</pre>
 */
public final class Simulation {
    public static final int MAX_THREADS = 1024;

    private final Problem problem;
    private final Closure closure;
    private final Timing timing;
    private Scheme scheme = Scheme.IMEX;
    private Reconstruction reconstruction = Reconstruction.NONE;
    private int threads = 1;
    private boolean anyCfl;
    private boolean plain;

    private Simulation(Problem problem, Closure closure, Timing timing) {
        this.problem = problem;
        this.closure = closure;
        this.timing = timing;
    }

    /** The paper's scheme, on one thread. */
    public static Simulation of(Problem problem, Closure closure, Timing timing) {
        return new Simulation(problem, closure, timing);
    }

    /**
     * Starts to prepare the vector code in the background, which takes about a second. A long run does that by itself; a
     * program that has other things to do first can save the time.
     */
    public static void warmUp() {
        LaneChoice.expect(LaneChoice.WORTHWHILE);
    }

    /** Whether the processor has a fused multiply-add. Without one, runs are slower and their last digits may differ. */
    public static boolean hasFusedMultiplyAdd() {
        return Fused.AVAILABLE;
    }

    public Simulation withScheme(Scheme scheme) {
        Simulation changed = copy();
        changed.scheme = scheme;
        return changed;
    }

    public Simulation withReconstruction(Reconstruction reconstruction) {
        Simulation changed = copy();
        changed.reconstruction = reconstruction;
        return changed;
    }

    public Simulation withThreads(int threads) {
        Require.between("the number of threads", threads, 1, MAX_THREADS);
        Simulation changed = copy();
        changed.threads = threads;
        return changed;
    }

    /** Lifts the limit on the CFL number, to show what happens beyond it. */
    public Simulation allowingAnyCfl() {
        Simulation changed = copy();
        changed.anyCfl = true;
        return changed;
    }

    /**
     * Runs the stages cell by cell, as the paper writes them, on one thread. That is many times slower, and gives the same
     * result to the closure's tolerance.
     */
    public Simulation withPlainStages() {
        Simulation changed = copy();
        changed.plain = true;
        return changed;
    }

    public Problem problem() {
        return problem;
    }

    public Closure closure() {
        return closure;
    }

    public Timing timing() {
        return timing;
    }

    public Scheme scheme() {
        return scheme;
    }

    public Reconstruction reconstruction() {
        return reconstruction;
    }

    public State run() {
        return run(state -> {});
    }

    /**
     * Runs to the end time and returns the state there.
     *
     * @throws IllegalArgumentException for data that is negative or not finite, a CFL number beyond the limit, and
     *     parts that do not go together
     * @throws ComputationException if the moments cannot be closed, or the thread is interrupted
     */
    public State run(Observer observer) {
        Require.that(
                anyCfl || timing.cfl() <= reconstruction.largestCfl(),
                "the CFL number is " + timing.cfl() + "; the scheme is only realizable up to "
                        + reconstruction.largestCfl()
                        + (reconstruction == Reconstruction.NONE ? "" : " with linear reconstruction"));
        int steps = timing.count(problem.grid());
        double dt = timing.step(problem.grid());
        try (Provider.Stages stages = Provider.ROOMS.stages(this, plain, threads)) {
            Slab slab = new Slab(this, stages, observer);
            observer.afterStep(slab);
            for (int step = 1; step <= steps; step++) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new ComputationException("the run was interrupted at t = " + slab.time());
                }
                boolean shorter = step == steps && timing.steps() == Timing.Steps.FIXED;
                scheme.step(slab, slab.time(), shorter ? Math.min(dt, timing.end() - slab.time()) : dt);
                slab.finishStep(step == steps ? timing.end() : step * dt);
                observer.afterStep(slab);
            }
            requireSound(slab);
            return slab;
        }
    }

    /** Each earlier state was checked when it was closed; the last one never is. */
    private void requireSound(State state) {
        Basis basis = closure.basis();
        Realizability set = closure.isRealizable() ? Realizability.of(basis) : null;
        for (int cell = 0; cell < state.grid().cells(); cell++) {
            double[] moments = state.moments(cell);
            if (set == null ? !Arrays.stream(moments).allMatch(Double::isFinite) : !set.holds(moments)) {
                throw ComputationException.unrealizable(basis, moments)
                        .in(state.grid().describe(cell, state.time()));
            }
        }
    }

    private Simulation copy() {
        Simulation copy = new Simulation(problem, closure, timing);
        copy.scheme = scheme;
        copy.reconstruction = reconstruction;
        copy.threads = threads;
        copy.anyCfl = anyCfl;
        copy.plain = plain;
        return copy;
    }
}
