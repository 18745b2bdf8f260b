package org.slabcheck.runner.faults;

import java.time.Duration;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.steps.runs.SolverUnderTest;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Observer;
import org.slabcheck.solver.Reconstruction;
import org.slabcheck.solver.Scheme;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.State;

/** The library with one fault, for one run of some scenarios. */
final class SeededSolver implements SolverUnderTest {
    /** Cells times steps. A scenario with a larger run is left out, since it would be repeated for every fault. */
    static final long LARGEST_RUN = 50_000;

    private final Fault fault;
    private final boolean blackBox;
    private final long deadline;
    private volatile boolean late;

    /** @param blackBox whether the scenarios leave the scheme to the solver */
    SeededSolver(Fault fault, boolean blackBox, Duration limit) {
        this.fault = fault;
        this.blackBox = blackBox;
        deadline = System.nanoTime() + limit.toNanos();
    }

    @Override
    public State run(Simulation simulation, Observer observer) {
        Grid grid = simulation.problem().grid();
        if (!blackBox && (long) grid.cells() * simulation.timing().count(grid) > LARGEST_RUN) {
            throw Expect.skip("The run is too large to repeat for every fault.");
        }
        Simulation base = fault.control().order == 2 ? secondOrder(simulation) : simulation;
        Simulation faulty = fault.before().apply(base);
        // A black-box scenario solves a single problem, so it would only repeat the control.
        if (blackBox && faulty.equals(base)) {
            throw Expect.skip("The fault has no part in this case.");
        }
        return fault.after().apply(faulty.run(bounded(observer)));
    }

    boolean ranOutOfTime() {
        return late;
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
