package org.slabcheck.features.steps.limit;

import java.util.Optional;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.exact.request.Model;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.features.steps.runs.SolverUnderTest;
import org.slabcheck.outside.Abilities;
import org.slabcheck.outside.OutsideSolver;
import org.slabcheck.outside.limit.Examiner;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.Observer;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.State;

/** The solver that a run examines: a command, or else our own. */
public final class Candidate {
    /** The scenarios on named cases allow for eight printed digits. */
    private static final double NAMED_ACCURACY = 1e-8;

    private Candidate() {}

    /** The settings of a run on this command. Cases that its solver file rules out do not reach it. */
    public static RunSettings provided(RunSettings settings, OutsideSolver command) {
        SolverUnderTest bare = SolverUnderTest.of(command);
        return settings.providing(OutsideSolver.class, command).providing(SolverUnderTest.class, new SolverUnderTest() {
            @Override
            public State run(Simulation simulation, Observer observer) {
                return bare.run(simulation, observer);
            }

            @Override
            public Table solve(CaseFile problem) {
                command.objection(problem)
                        .or(() -> shortcoming(command.abilities(), problem))
                        .ifPresent(reason -> {
                            throw Expect.notApplicable("This case is left out, since " + reason + ".");
                        });
                return bare.solve(problem);
            }

            @Override
            public boolean canBeWatched() {
                return false;
            }
        });
    }

    private static Optional<String> shortcoming(Abilities abilities, CaseFile problem) {
        if (!abilities.isDeclared()) {
            return Optional.empty();
        }
        Model model = Model.parse(problem.model());
        boolean whole = abilities.momentsOf(model) > model.order()
                && abilities.values() != Abilities.Values.EDGES
                && abilities.accuracy() <= NAMED_ACCURACY;
        return whole || !Abilities.hasMoments(model)
                ? Optional.empty()
                : Optional.of("it needs every moment of every cell to 8 digits");
    }

    static Examiner examiner(RunContext context) {
        return context.memo("the examiner", Examiner.class, () -> {
            Optional<OutsideSolver> command = context.provided(OutsideSolver.class);
            Abilities abilities = command.map(OutsideSolver::abilities)
                    .filter(Abilities::isDeclared)
                    .orElseGet(() -> Abilities.undeclared(context.expectedOrder()));
            return new Examiner(
                    abilities,
                    problem -> command.isPresent() ? command.get().solve(problem) : ours(context, problem),
                    context.seed(),
                    !context.quick());
        });
    }

    private static Table ours(RunContext context, CaseFile problem) {
        try {
            return SolverUnderTest.of(context).solve(problem);
        } catch (ComputationException e) {
            throw new AssertionError(problem.name() + " with " + problem.model() + ": " + e.getMessage() + ".", e);
        }
    }

    static boolean isCommand(RunContext context) {
        return context.provided(OutsideSolver.class).isPresent();
    }

    static boolean takesAnyProblem(RunContext context) {
        return context.provided(OutsideSolver.class)
                .map(OutsideSolver::takesAnyProblem)
                .orElse(true);
    }
}
