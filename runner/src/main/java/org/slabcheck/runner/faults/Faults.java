package org.slabcheck.runner.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.steps.runs.SolverUnderTest;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.reports.run.Status;
import org.slabcheck.runner.Scenario;
import org.slabcheck.runner.Selection;
import org.slabcheck.runner.Suite;
import org.slabcheck.runner.faults.FaultReport.ControlRow;
import org.slabcheck.runner.faults.FaultReport.FaultRow;

/** Measures the suite's own sensitivity, by running it against wrong solvers. */
public final class Faults {
    static final List<Fault> ALL = Stream.of(
                    TransportFaults.ALL,
                    BoundaryFaults.ALL,
                    CollisionFaults.ALL,
                    SourceFaults.ALL,
                    ClosureFaults.ALL,
                    ResultFaults.ALL,
                    SecondOrderFaults.ALL)
            .flatMap(List::stream)
            .toList();

    /** Many times what any fault needs. What has not caught a fault by then does not count. */
    private static final Duration LIMIT = Duration.ofMinutes(2);

    private Faults() {}

    /** Runs the named faults, or all of them if none is named. */
    public static FaultReport run(List<String> names, Consumer<String> progress) {
        List<Fault> faults = names.isEmpty()
                ? ALL
                : names.stream().distinct().map(Faults::named).toList();
        Suite suite = Suite.bundled();
        List<Scenario> all = suite.scenarios();
        List<Scenario> quick = new Selection("", true, true).of(all);
        List<Scenario> scenarios = all.stream()
                .filter(scenario -> scenario.isBlackBox() || quick.contains(scenario))
                .toList();
        return run(suite, scenarios, faults, LIMIT, progress);
    }

    static FaultReport run(
            Suite suite, List<Scenario> scenarios, List<Fault> faults, Duration limit, Consumer<String> progress) {
        List<Scenario> solving = thatSolve(suite, scenarios);
        Map<Control, List<Scenario>> passed = new EnumMap<>(Control.class);
        List<ControlRow> controls = new ArrayList<>();
        for (Control control :
                faults.stream().map(Fault::control).distinct().sorted().toList()) {
            progress.accept("control: " + control.description);
            Trial trial = Trial.of(suite, solving, control.unfaulted(), limit);
            passed.put(control, Trial.withStatus(Status.PASSED, solving, trial.results()));
            controls.add(ControlRow.of(control, trial));
        }
        List<FaultRow> rows = new ArrayList<>();
        if (controls.stream().allMatch(ControlRow::sound)) {
            for (Fault fault : faults) {
                progress.accept("fault " + (rows.size() + 1) + " of " + faults.size() + ": " + fault.name());
                List<Scenario> fair = passed.getOrDefault(fault.control(), List.of());
                rows.add(FaultRow.of(fault, Trial.of(suite, fair, fault, limit)));
            }
        }
        return new FaultReport(List.copyOf(controls), List.copyOf(rows));
    }

    static Fault named(String name) {
        List<String> known = ALL.stream().map(Fault::name).toList();
        if (!known.contains(name)) {
            throw new InputException("There is no fault '" + name + "'." + Spelling.suggestion(name, known));
        }
        return ALL.get(known.indexOf(name));
    }

    /** A scenario that passes with a solver that declines everything never asks it, and can catch nothing. */
    private static List<Scenario> thatSolve(Suite suite, List<Scenario> scenarios) {
        SolverUnderTest declining = (simulation, observer) -> {
            throw Expect.skip("");
        };
        List<Scenario> idle =
                Trial.withStatus(Status.PASSED, scenarios, suite.run(scenarios, Trial.settings(declining)));
        return scenarios.stream().filter(scenario -> !idle.contains(scenario)).toList();
    }
}
