package org.slabcheck.features.steps.runs;

import org.jspecify.annotations.Nullable;
import org.slabcheck.exact.request.Solution;
import org.slabcheck.features.results.Results;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Observer;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.State;

/**
 * How a solve ended: with a table or a failure. Scenarios share it, so it is never changed.
 *
 * @param accounts none after a failure, and none from a solver that cannot be watched
 * @param solution only from the exact solver
 */
record Outcome(
        @Nullable Table table,
        @Nullable RuntimeException failure,
        @Nullable Accounts accounts,
        @Nullable Audit audit,
        @Nullable Frames frames,
        @Nullable Solution solution) {
    /** In cells times steps. Below it an audit costs less than the second run that it may save. */
    private static final long SMALL = 20_000;

    /** From here on, threads pay for themselves. */
    private static final long LARGE = 5_000_000;

    record Accounts(int steps, State.MassBalance mass, State.Effort effort) {}

    static Outcome of(SolverUnderTest solver, Recipe recipe, boolean audited) {
        Audit audit = null;
        try {
            if (!solver.canBeWatched() && recipe.isPlain() && !audited) {
                return new Outcome(solver.solve(recipe.problem()), null, null, null, null, null);
            }
            Simulation simulation = recipe.simulation();
            Grid grid = simulation.problem().grid();
            long work = (long) grid.cells() * simulation.timing().count(grid);
            audit = audited || (work <= SMALL && simulation.closure().isRealizable()) ? new Audit() : null;
            Frames frames = new Frames(simulation, recipe.frames());
            int threads = work < LARGE ? 1 : Math.min(Runtime.getRuntime().availableProcessors(), 16);
            State end = solver.run(simulation.withThreads(threads), watching(audit, frames));
            Accounts accounts = new Accounts(end.step(), end.mass(), end.effort());
            return new Outcome(Results.table(end), null, accounts, audit, frames, null);
        } catch (IllegalArgumentException e) {
            return failed(recipe.problem().locate(e));
        } catch (InputException | ComputationException e) {
            return new Outcome(null, e, null, audit, null, null);
        }
    }

    static Outcome failed(RuntimeException failure) {
        return new Outcome(null, failure, null, null, null, null);
    }

    private static Observer watching(@Nullable Audit audit, Frames frames) {
        return new Observer() {
            @Override
            public void afterStep(State state) {
                frames.offer(state);
                if (audit != null) {
                    audit.afterStep(state);
                }
            }

            @Override
            public void afterStage(State state) {
                if (audit != null) {
                    audit.afterStage(state);
                }
            }
        };
    }
}
