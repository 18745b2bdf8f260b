package org.slabcheck.runner.faults;

import java.time.Duration;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.steps.runs.SolverUnderTest;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Observer;
import org.slabcheck.solver.Reconstruction;
import org.slabcheck.solver.Scheme;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.State;

/** The library with one fault, for one run of some scenarios. */
final class SeededSolver implements SolverUnderTest {
    private final Fault fault;
    private final boolean blackBox;
    private final long largestRun;
    private final long deadline;
    private volatile boolean late;

    /**
     * @param time for the black-box scenarios of a trial, and again for the others
     * @param largestRun in cells times steps. A scenario with a larger run is left out, unless it is a black-box one.
     */
    record Limits(Duration time, long largestRun) {
        /** For scenarios that may be repeated for every fault. */
        static Limits small(Duration time) {
            return new Limits(time, 50_000);
        }
    }

    /** @param blackBox whether the scenarios leave the scheme to the solver */
    SeededSolver(Fault fault, boolean blackBox, Limits limits) {
        this.fault = fault;
        this.blackBox = blackBox;
        largestRun = limits.largestRun();
        deadline = System.nanoTime() + limits.time().toNanos();
    }

    @Override
    public Closure closure(Closure right) {
        return parts().closure().apply(right);
    }

    @Override
    public Collision collision(Collision right) {
        return parts().collision().apply(right);
    }

    @Override
    public State run(Simulation simulation, Observer observer) {
        Grid grid = simulation.problem().grid();
        if (!blackBox && (long) grid.cells() * simulation.timing().count(grid) > largestRun) {
            throw Expect.skip("The run is too large to repeat for every fault.");
        }
        Simulation base = fault.control().order == 2 ? secondOrder(simulation) : simulation;
        Simulation faulty = fault.before().apply(base);
        // A black-box scenario solves a single problem, so it would only repeat the control.
        if (blackBox && faulty.equals(base)) {
            throw Expect.skip("The fault has no part in this case.");
        }
        return fault.after().apply(simulation, faulty.run(bounded(observer)));
    }

    boolean ranOutOfTime() {
        return late;
    }

    private Fault.Parts parts() {
        if (fault.parts() == null) {
            throw Expect.skip("The fault has no part outside a run.");
        }
        return fault.parts();
    }

    private Simulation secondOrder(Simulation simulation) {
        if (blackBox && servesSecondOrder(simulation)) {
            return simulation.withScheme(Scheme.STRANG).withReconstruction(Reconstruction.LINEAR);
        }
        if (!simulation.scheme().equals(Scheme.STRANG)) {
            throw Expect.skip("The run has no part for the second-order scheme.");
        }
        return simulation;
    }

    private static boolean servesSecondOrder(Simulation simulation) {
        Closure closure = simulation.closure();
        boolean diagonal = simulation
                .problem()
                .medium()
                .collision()
                .on(closure)
                .decayRates()
                .isPresent();
        return diagonal && (!closure.isRealizable() || ClosureFaults.isEntropy(closure));
    }

    private Observer bounded(Observer observer) {
        return new Observer() {
            @Override
            public void afterStep(State state) {
                if (System.nanoTime() - deadline >= 0) {
                    late = true;
                    throw Expect.skip("The time for this fault is up.");
                }
                observer.afterStep(state);
            }

            @Override
            public void afterStage(State state) {
                observer.afterStage(state);
            }
        };
    }
}
