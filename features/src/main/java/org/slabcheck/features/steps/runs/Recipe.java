package org.slabcheck.features.steps.runs;

import java.util.List;
import java.util.OptionalLong;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.solver.Initial;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.Simulation;

/**
 * A case with what a scenario can add to it and a case file cannot say.
 *
 * @param seed of the random states that replace the initial state, if any
 * @param frames how many snapshots to keep
 */
record Recipe(CaseFile problem, boolean anyCfl, OptionalLong seed, int frames) {
    static Recipe of(CaseFile problem) {
        return new Recipe(problem, false, OptionalLong.empty(), 0);
    }

    Recipe on(CaseFile other) {
        return new Recipe(other, anyCfl, seed, frames);
    }

    Recipe allowingAnyCfl() {
        return new Recipe(problem, true, seed, frames);
    }

    Recipe withRandomStates(long from) {
        return new Recipe(problem, anyCfl, OptionalLong.of(from), frames);
    }

    Recipe withFrames(int count) {
        return new Recipe(problem, anyCfl, seed, count);
    }

    /** Whether the case file says it all. */
    boolean isPlain() {
        return !anyCfl && seed.isEmpty() && frames == 0;
    }

    /** Equal for equal runs. The name is part of it because messages and outside solvers use it. */
    List<Object> key() {
        return List.of(problem.name(), problem.toToml(), anyCfl, seed, frames);
    }

    Simulation simulation() {
        Simulation simulation = problem.simulation();
        if (seed.isPresent()) {
            Problem given = simulation.problem();
            // Each run of a sweep draws its own states.
            Initial random = Initial.of(new RandomStates(
                    given.grid(), seed.getAsLong() + problem.toToml().hashCode()));
            simulation = Simulation.of(
                            new Problem(given.grid(), given.medium(), random, given.left(), given.right()),
                            simulation.closure(),
                            simulation.timing())
                    .withScheme(simulation.scheme())
                    .withReconstruction(simulation.reconstruction());
        }
        return anyCfl ? simulation.allowingAnyCfl() : simulation;
    }
}
