package org.slabcheck.runner.faults;

import java.util.ArrayList;
import java.util.List;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.features.steps.runs.SolverUnderTest;
import org.slabcheck.reference.Origin;
import org.slabcheck.reference.References;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;
import org.slabcheck.runner.Scenario;
import org.slabcheck.runner.Suite;

/**
 * Some scenarios, run against one solver.
 *
 * @param catches those that a check failed, or in which the solver itself gave up. An undefined step, a refused input
 *     or an error in a step is no catch, and neither is any scenario that reads a recorded reference.
 */
record Trial(List<ScenarioResult> results, List<ScenarioResult> catches, boolean ranOutOfTime) {
    static final String SAME_SCHEME = "@same-scheme";

    static Trial of(Suite suite, List<Scenario> scenarios, Fault fault, SeededSolver.Limits limits) {
        int order = fault.control().order;
        List<ScenarioResult> results = new ArrayList<>();
        List<ScenarioResult> catches = new ArrayList<>();
        boolean late = false;
        for (boolean blackBox : new boolean[] {true, false}) {
            List<Scenario> part = scenarios.stream()
                    .filter(scenario -> scenario.isBlackBox() == blackBox)
                    .filter(scenario -> order == 1 || !scenario.tags().contains(SAME_SCHEME))
                    .toList();
            if (part.isEmpty()) {
                continue;
            }
            SeededSolver solver = new SeededSolver(fault, blackBox, limits);
            for (ScenarioResult result : suite.run(part, settings(solver).expecting(order, order == 1))) {
                results.add(result);
                if (result.status() == Status.FAILED && !readsRecorded(result)) {
                    catches.add(result);
                }
            }
            late |= solver.ranOutOfTime();
        }
        return new Trial(List.copyOf(results), List.copyOf(catches), late);
    }

    static RunSettings settings(SolverUnderTest solver) {
        RunSettings usual = RunSettings.defaults();
        return new RunSettings(usual.seed(), true, 1, false, usual.jobs(), usual.provided())
                .providing(SolverUnderTest.class, solver);
    }

    private static boolean readsRecorded(ScenarioResult result) {
        return References.builtIn().entries().stream()
                .filter(reference -> reference.origin() == Origin.RECORDED)
                .map(reference -> '"' + reference.name().replaceFirst("\\.csv$", ""))
                .anyMatch(name ->
                        result.steps().stream().anyMatch(step -> step.text().contains(name)));
    }
}
