package org.slabcheck.features.steps.runs;

import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.results.Results;
import org.slabcheck.outside.OutsideSolver;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.Observer;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.State;

/** Every solve of a scenario goes through here, so that an outside command or a seeded fault can take our place. */
@FunctionalInterface
public interface SolverUnderTest {
    SolverUnderTest BUILT_IN = Simulation::run;

    static SolverUnderTest of(RunContext context) {
        return context.provided(SolverUnderTest.class).orElse(BUILT_IN);
    }

    /** A command, which only gives its result. */
    static SolverUnderTest of(OutsideSolver command) {
        return new SolverUnderTest() {
            @Override
            public State run(Simulation simulation, Observer observer) {
                throw Expect.skip("This scenario looks inside a run, and an outside solver only gives its result.");
            }

            @Override
            public Table solve(CaseFile problem) {
                return command.solve(problem);
            }

            @Override
            public boolean canBeWatched() {
                return false;
            }
        };
    }

    /** A solver that cannot be watched skips the scenario. */
    State run(Simulation simulation, Observer observer);

    /** The table x, u0, …, uN at the final time. */
    default Table solve(CaseFile problem) {
        return Results.table(run(problem.simulation(), state -> {}));
    }

    /** False for a solver that only offers {@link #solve}. */
    default boolean canBeWatched() {
        return true;
    }

    /** The closure that the steps on moment vectors get, where they ask for this one. */
    default Closure closure(Closure right) {
        return right;
    }

    /** The collisions that the steps on moment vectors get, where they ask for these. */
    default Collision collision(Collision right) {
        return right;
    }
}
