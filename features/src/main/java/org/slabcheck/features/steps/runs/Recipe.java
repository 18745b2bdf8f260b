package org.slabcheck.features.steps.runs;

import java.util.List;
import java.util.stream.Stream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.solver.Distribution;
import org.slabcheck.solver.Initial;
import org.slabcheck.solver.Medium;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.Simulation;

/**
 * A case with what a scenario can add to it and a case file cannot say.
 *
 * @param frames how many snapshots to keep
 */
public record Recipe(CaseFile problem, boolean anyCfl, int frames, List<Twist> twists) {
    /** A change to the simulation. Equal twists must make equal runs. */
    public interface Twist {
        Simulation apply(CaseFile problem, Simulation simulation);

        /** The solution that the twisted problem has, if the plain one has {@code psi}. */
        default Distribution exact(Distribution psi) {
            return psi;
        }

        /** Whether other scenarios may ask for the same run, so that it is worth its memory. */
        default boolean isShared() {
            return true;
        }
    }

    static Recipe of(CaseFile problem) {
        return new Recipe(problem, false, 0, List.of());
    }

    public Recipe on(CaseFile other) {
        return new Recipe(other, anyCfl, frames, twists);
    }

    public Recipe withFrames(int count) {
        return new Recipe(problem, anyCfl, count, twists);
    }

    /** In place of any earlier twist of its kind. */
    public Recipe with(Twist twist) {
        Stream<Twist> others = twists.stream().filter(other -> !twist.getClass().isInstance(other));
        return new Recipe(
                problem, anyCfl, frames, Stream.concat(others, Stream.of(twist)).toList());
    }

    Recipe allowingAnyCfl() {
        return new Recipe(problem, true, frames, twists);
    }

    /** Whether the case file says it all. */
    boolean isPlain() {
        return !anyCfl && twists.isEmpty() && frames == 0;
    }

    /** Equal for equal runs. The name is part of it because messages and outside solvers use it. */
    List<Object> key() {
        return List.of(problem.name(), problem.toToml(), anyCfl, frames, twists);
    }

    public Simulation simulation() {
        Simulation simulation = problem.simulation();
        for (Twist twist : twists) {
            simulation = twist.apply(problem, simulation);
        }
        return anyCfl ? simulation.allowingAnyCfl() : simulation;
    }

    /** The same scheme for other data. */
    static Simulation replace(Simulation simulation, Medium medium, Distribution start) {
        Problem given = simulation.problem();
        return Simulation.of(
                        new Problem(given.grid(), medium, Initial.of(start), given.left(), given.right()),
                        simulation.closure(),
                        simulation.timing())
                .withScheme(simulation.scheme())
                .withReconstruction(simulation.reconstruction());
    }
}
