package org.slabcheck.cli;

import org.jspecify.annotations.Nullable;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.cases.Resolution;
import org.slabcheck.cli.console.Output;
import org.slabcheck.solver.Observer;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.State;
import picocli.CommandLine.Option;

/** What the commands that run the scheme share. */
final class CaseOptions extends CaseChoice {
    @Option(names = "--model", paramLabel = "M", description = "The model in place of the case's, such as M3 or P7.")
    private @Nullable String model;

    @Option(names = "--allow-any-cfl", description = "Run with a CFL number at which the scheme is not realizable.")
    private boolean anyCfl;

    @Option(
            names = "--plain",
            description =
                    "Run the stages cell by cell, as the paper writes them: slower, and equal to the closure's tolerance.")
    private boolean plain;

    @Override
    CaseFile read() {
        CaseFile problem = super.read();
        return model == null ? problem : problem.withModel(model);
    }

    /** Checks all that can be checked before a run. */
    Simulation simulation(CaseFile problem) {
        Simulation simulation = problem.simulation().withThreads(threads);
        simulation = plain ? simulation.withPlainStages() : simulation;
        double limit = simulation.reconstruction().largestCfl();
        if (!anyCfl && simulation.timing().cfl() > limit) {
            throw problem.locate(new IllegalArgumentException("the CFL number is above " + limit
                    + ", the limit for realizability. To see what happens beyond it, add --allow-any-cfl"));
        }
        return anyCfl ? simulation.allowingAnyCfl() : simulation;
    }

    /** Runs with a progress bar, and warns of regularisations, which change the result. */
    State solve(CaseFile problem, Observer observer, Output output) {
        Simulation simulation = simulation(problem);
        Resolution.warnings(problem, simulation).forEach(output.err()::println);
        String task = problem.model() + " on " + problem.cells() + " cells";
        State end;
        try (RunProgress progress = new RunProgress(task, output.err())) {
            end = simulation.run(state -> {
                observer.afterStep(state);
                progress.show(state.step(), state.steps());
            });
        } catch (IllegalArgumentException e) {
            throw problem.locate(e);
        }
        State.Effort effort = end.effort();
        if (effort.regularisations() > 0) {
            output.err()
                    .println(Resolution.PREFIX + task + " needed " + effort.regularisations()
                            + " regularisations, with r up to " + effort.largestRegularisation()
                            + ". The result depends on closure.nodes and closure.iterations.");
        }
        return end;
    }
}
