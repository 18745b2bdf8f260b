package org.slabcheck.features.steps.runs;

import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.results.Results;
import org.slabcheck.features.suite.RunContext;
import org.slabcheck.reference.Table;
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
}
