package org.slabcheck.runner.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.results.Results;
import org.slabcheck.features.steps.runs.SolverUnderTest;
import org.slabcheck.outside.OutsideSolver;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;
import org.slabcheck.runner.Scenario;
import org.slabcheck.runner.Suite;
import org.slabcheck.solver.Observer;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.State;

/** The black-box scenarios on named cases must pass every correct scheme, and no solver that does nothing. */
class BlackBoxScenariosTest {
    private static final Suite SUITE = Suite.bundled();
    private static final List<Scenario> SCENARIOS = SUITE.scenarios().stream()
            .filter(scenario -> scenario.isBlackBox() && !scenario.tags().contains(Trial.SAME_SCHEME))
            .filter(scenario -> !scenario.id().contains("/limit"))
            .toList();

    @Test
    void theLaxFriedrichsFluxPassesAtALowCflNumber() {
        UnaryOperator<Simulation> flux = OwnTransport.with((mu, courant) -> (mu + 1 / courant) / 2);
        assertAll(
                Status.PASSED,
                run(
                        1,
                        problem -> Results.table(
                                flux.apply(problem.with("time.cfl", "0.3").simulation())
                                        .run())));
    }

    @Test
    void theSecondOrderSchemePassesAtOrderTwoWhereItApplies() {
        List<ScenarioResult> ran = run(2, problem -> {
                    SeededSolver solver = new SeededSolver(
                            Control.SECOND_ORDER.unfaulted(), true, SeededSolver.Limits.small(Duration.ofHours(1)));
                    return solver.solve(problem);
                })
                .stream()
                .filter(result -> result.status() != Status.SKIPPED)
                .toList();
        assertThat(ran).hasSizeGreaterThan(SCENARIOS.size() / 2);
        assertAll(Status.PASSED, ran);
    }

    @Test
    void thePapersSchemePassesWithEightPrintedDigits() {
        assertAll(Status.PASSED, run(problem -> problem, value -> Double.parseDouble(Numbers.text(value, 8))));
    }

    static Stream<Named<UnaryOperator<Double>>> idleSolvers() {
        return Stream.of(
                Named.of("the initial data", value -> value),
                Named.of("zeros", value -> 0.0),
                Named.of("ones", value -> 1.0));
    }

    @ParameterizedTest
    @MethodSource("idleSolvers")
    void aSolverThatDoesNothingFailsEveryScenario(UnaryOperator<Double> output) {
        assertAll(Status.FAILED, run(problem -> problem.with("time.final", "0"), output));
    }

    private static List<ScenarioResult> run(UnaryOperator<CaseFile> input, UnaryOperator<Double> output) {
        return run(1, problem -> {
            Table table = Results.solve(input.apply(problem));
            double[][] rows = new double[table.rowCount()][];
            Arrays.setAll(rows, table::row);
            for (double[] row : rows) {
                Arrays.setAll(row, k -> k == 0 ? row[0] : output.apply(row[k]));
            }
            return Table.of(table.columns(), rows);
        });
    }

    /** The command is never started. It only says that the solver knows problems by name, so that all scenarios apply. */
    private static List<ScenarioResult> run(double order, Function<CaseFile, Table> solver) {
        OutsideSolver byName = OutsideSolver.of("mine {name} {out}", OutsideSolver.DEFAULT_TIMEOUT);
        return SUITE.run(
                SCENARIOS,
                Trial.settings(new SolverUnderTest() {
                            @Override
                            public State run(Simulation simulation, Observer observer) {
                                throw new IllegalStateException("a black-box scenario looked inside");
                            }

                            @Override
                            public boolean canBeWatched() {
                                return false;
                            }

                            @Override
                            public Table solve(CaseFile problem) {
                                return solver.apply(problem);
                            }
                        })
                        .expecting(order, false)
                        .providing(OutsideSolver.class, byName));
    }

    private static void assertAll(Status status, List<ScenarioResult> results) {
        assertThat(results).isNotEmpty();
        assertThat(results.stream()
                        .filter(result -> result.status() != status)
                        .map(result -> result.id() + " is " + result.status() + ": " + result.message()))
                .isEmpty();
    }
}
