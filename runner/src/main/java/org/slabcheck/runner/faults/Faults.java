package org.slabcheck.runner.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slabcheck.features.context.Expect;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.reports.ledger.Claim;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;
import org.slabcheck.runner.Scenario;
import org.slabcheck.runner.Selection;
import org.slabcheck.runner.Suite;
import org.slabcheck.runner.faults.FaultReport.ClaimRow;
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

    /** For up to this many faults, every scenario that catches one is sought and listed. */
    static final int FEW = 3;

    /** Many times what any fault needs. What has not caught a fault by then does not count. */
    private static final Duration LIMIT = Duration.ofMinutes(20);

    private Faults() {}

    /**
     * Runs the named faults and checks the named claims, or all of both if nothing is named.
     *
     * @param everyCatch whether to go on after a fault's first catch, also for more than a few faults
     */
    public static FaultReport run(
            List<String> faultNames, List<String> claimIds, boolean everyCatch, Consumer<String> progress) {
        Suite suite = Suite.bundled();
        boolean all = faultNames.isEmpty() && claimIds.isEmpty();
        List<Fault> faults =
                all ? ALL : faultNames.stream().distinct().map(Faults::named).toList();
        List<Claim> claims = all
                ? suite.claims()
                : claimIds.stream()
                        .distinct()
                        .map(id -> find("claim", id, suite.claims(), Claim::id))
                        .toList();
        List<Scenario> quick = new Selection("", true, true).of(suite.scenarios());
        List<Scenario> scenarios = suite.scenarios().stream()
                .filter(scenario -> scenario.isBlackBox() || quick.contains(scenario))
                .toList();
        Bench bench = new Bench(suite, LIMIT);
        FaultReport report = run(bench, scenarios, faults, everyCatch || faults.size() <= FEW, progress);
        if (!report.isSound()) {
            return report;
        }
        List<ClaimRow> rows = new ArrayList<>();
        for (Claim claim : claims) {
            progress.accept("claim " + (rows.size() + 1) + " of " + claims.size() + ": " + claim.id());
            rows.add(Teeth.of(claim, bench));
        }
        return report.with(rows);
    }

    static FaultReport run(
            Bench bench, List<Scenario> scenarios, List<Fault> faults, boolean everyCatch, Consumer<String> progress) {
        List<Scenario> solving = faults.isEmpty() ? List.of() : thatSolve(bench.suite, scenarios);
        List<ControlRow> controls = new ArrayList<>();
        for (Control control :
                faults.stream().map(Fault::control).distinct().sorted().toList()) {
            progress.accept("control: " + control.description);
            controls.add(ControlRow.of(control, bench.control(control, solving, bench.smallRuns())));
        }
        List<FaultRow> rows = new ArrayList<>();
        if (controls.stream().allMatch(ControlRow::sound)) {
            for (Fault fault : faults) {
                progress.accept("fault " + (rows.size() + 1) + " of " + faults.size() + ": " + fault.name());
                List<Scenario> fair = bench.fair(fault.control(), solving);
                Trial trial = everyCatch
                        ? Trial.of(bench.suite, fair, fault, bench.smallRuns())
                        : bench.firstCatch(fault, KnownCatches.inOrder(fault, fair), bench.smallRuns(), any -> true);
                rows.add(FaultRow.of(fault, trial));
            }
        }
        return new FaultReport(List.copyOf(controls), List.copyOf(rows), everyCatch, List.of());
    }

    static Fault named(String name) {
        return find("fault", name, ALL, Fault::name);
    }

    private static <T> T find(String kind, String name, List<T> all, Function<T, String> naming) {
        List<String> known = all.stream().map(naming).toList();
        if (!known.contains(name)) {
            throw new InputException("There is no " + kind + " '" + name + "'." + Spelling.suggestion(name, known));
        }
        return all.get(known.indexOf(name));
    }

    /** A scenario that passes with a solver that declines everything never asks it, and can catch nothing. */
    private static List<Scenario> thatSolve(Suite suite, List<Scenario> scenarios) {
        Fault declining = Fault.of("", "", simulation -> {
            throw Expect.skip("");
        });
        Set<String> idle = Trial.of(suite, scenarios, declining, SeededSolver.Limits.small(LIMIT)).results().stream()
                .filter(result -> result.status() == Status.PASSED)
                .map(ScenarioResult::id)
                .collect(Collectors.toSet());
        return scenarios.stream()
                .filter(scenario -> !idle.contains(scenario.id()))
                .toList();
    }
}
