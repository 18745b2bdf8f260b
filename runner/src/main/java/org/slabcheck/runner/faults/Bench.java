package org.slabcheck.runner.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;
import org.slabcheck.runner.Scenario;
import org.slabcheck.runner.Suite;
import org.slabcheck.runner.faults.SeededSolver.Limits;

/** Runs scenarios against solvers, and remembers what each control has passed, so that all faults share its runs. */
final class Bench {
    final Suite suite;
    private final Duration time;
    private final Map<Control, Set<String>> passed = new EnumMap<>(Control.class);

    Bench(Suite suite, Duration time) {
        this.suite = suite;
        this.time = time;
    }

    Limits smallRuns() {
        return Limits.small(time);
    }

    Limits anyRuns() {
        return new Limits(time, Long.MAX_VALUE);
    }

    Trial control(Control control, List<Scenario> scenarios, Limits limits) {
        Trial trial = Trial.of(suite, scenarios, control.unfaulted(), limits);
        trial.results().stream()
                .filter(result -> result.status() == Status.PASSED)
                .forEach(result -> passedBy(control).add(result.id()));
        return trial;
    }

    /** Those that the control is known to pass. */
    List<Scenario> fair(Control control, List<Scenario> scenarios) {
        return scenarios.stream()
                .filter(scenario -> passedBy(control).contains(scenario.id()))
                .toList();
    }

    /** Runs the control unless it is known to pass. */
    boolean passes(Control control, Scenario scenario) {
        if (!passedBy(control).contains(scenario.id())) {
            control(control, List.of(scenario), anyRuns());
        }
        return passedBy(control).contains(scenario.id());
    }

    /**
     * Runs the scenarios in their order up to the first catch that counts, which is the only one in the result. They go
     * in batches that double, so that a long search still uses all cores and its result does not depend on their pace.
     */
    Trial firstCatch(Fault fault, List<Scenario> scenarios, Limits limits, Predicate<ScenarioResult> counts) {
        List<ScenarioResult> results = new ArrayList<>();
        for (int from = 0; from < scenarios.size(); from = 2 * from + 1) {
            Trial batch =
                    Trial.of(suite, scenarios.subList(from, Math.min(2 * from + 1, scenarios.size())), fault, limits);
            results.addAll(batch.results());
            List<ScenarioResult> first =
                    batch.catches().stream().filter(counts).limit(1).toList();
            if (!first.isEmpty() || batch.ranOutOfTime()) {
                return new Trial(List.copyOf(results), first, batch.ranOutOfTime());
            }
        }
        return new Trial(List.copyOf(results), List.of(), false);
    }

    private Set<String> passedBy(Control control) {
        return passed.computeIfAbsent(control, key -> new HashSet<>());
    }
}
