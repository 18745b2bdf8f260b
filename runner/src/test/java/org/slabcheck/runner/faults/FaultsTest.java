package org.slabcheck.runner.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabcheck.files.InputException;
import org.slabcheck.reports.run.Status;
import org.slabcheck.runner.Scenario;
import org.slabcheck.runner.Suite;
import org.slabcheck.solver.ComputationException;

/** The rules of the count. The command {@code slabcheck faults} runs the faults themselves. */
class FaultsTest {
    private static final Suite SUITE = Suite.bundled();
    private static final String MASS = """
            Feature: Mass
              Scenario: It stays
                Given the case "plane-source"
                And the model P1
                And 20 cells
                And "time.final" set to "0.1"
                When it is solved
                Then the mass is 2 within 1e-7, because nothing leaves
            """;
    private static final Fault LEAK = Faults.named("mass-leak");

    @TempDir
    Path folder;

    @Test
    void aFailedCheckIsACatch() throws IOException {
        FaultReport report = run(MASS, LEAK);
        assertThat(report.passed()).isTrue();
        assertThat(report.text()).contains("It stays", "is 1.999998", "Caught: 1 of 1");
    }

    @Test
    void theSearchEndsAtTheFirstCatchWhereverThatIsUnlessAllAreAskedFor() throws IOException {
        String scenario = MASS.substring(MASS.indexOf("  Scenario"));
        for (int blind = 0; blind < 5; blind++) {
            String feature =
                    "Feature: Mass\n" + scenario.replace("1e-7", "1e-3").repeat(blind)
                            + scenario.replace("It stays", "First") + scenario.replace("It stays", "Second");
            assertThat(run(feature, LEAK).faults().get(0).caughtBy())
                    .singleElement()
                    .matches(caught -> caught.scenario().endsWith("First"));
            assertThat(run(feature, true, LEAK).faults().get(0).caughtBy()).hasSize(2);
        }
    }

    @Test
    void theKnownCatchesAreThoseOfRealFaults() {
        assertThat(Faults.ALL.stream().map(Fault::name)).containsAll(KnownCatches.ALL.keySet());
    }

    @Test
    void aFaultThatNoScenarioSeesSurvives() throws IOException {
        FaultReport report = run(MASS, LEAK, Faults.named("missing-half"));
        assertThat(report.passed()).isFalse();
        assertThat(report.survivors()).containsExactly("missing-half");
    }

    @Test
    void aSolverThatGivesUpIsCaughtButAnErrorInTheHarnessIsNoCatch() throws IOException {
        Fault givesUp = Fault.of("gives-up", "", simulation -> {
            throw new ComputationException("no way on");
        });
        Fault broken = Fault.of("broken", "", simulation -> {
            throw new IllegalStateException("a bug in the fault itself");
        });
        Fault refused = Fault.of("refused", "", simulation -> simulation.withThreads(0));
        assertThat(run(MASS, givesUp, broken, refused).survivors()).containsExactly("broken", "refused");
    }

    @Test
    void aRecordedReferenceIsNoCatch() {
        List<Scenario> recorded = SUITE.scenarios().stream()
                .filter(scenario -> scenario.id().startsWith("regression/built-in-cases"))
                .toList();
        Trial trial = Trial.of(SUITE, recorded, Faults.named("halved-moments"), bench().smallRuns());
        assertThat(trial.results()).isNotEmpty().allMatch(result -> result.status() == Status.FAILED);
        assertThat(trial.catches()).isEmpty();
    }

    @Test
    void noFaultRunsOnceTheControlFails() throws IOException {
        FaultReport report = run(MASS + "  Scenario: Undefined\n    Given no such step\n", LEAK);
        assertThat(report.passed()).isFalse();
        assertThat(report.faults()).isEmpty();
        assertThat(report.text()).contains("Undefined step", "No fault was run");
    }

    @Test
    void runningOutOfTimeIsNoCatch() throws IOException {
        Trial trial = Trial.of(
                SUITE, SUITE.scenariosIn(List.of(write(MASS))), LEAK, SeededSolver.Limits.small(Duration.ZERO));
        assertThat(trial.ranOutOfTime()).isTrue();
        assertThat(trial.catches()).isEmpty();
    }

    @Test
    void namesAreDistinctAndAMistypedOneGetsASuggestion() {
        assertThat(Faults.ALL.stream().map(Fault::name)).doesNotHaveDuplicates().hasSizeGreaterThanOrEqualTo(25);
        assertThatThrownBy(() -> Faults.named("mass-leek"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("mass-leak");
    }

    private FaultReport run(String feature, Fault... faults) throws IOException {
        return run(feature, false, faults);
    }

    private FaultReport run(String feature, boolean everyCatch, Fault... faults) throws IOException {
        return Faults.run(bench(), SUITE.scenariosIn(List.of(write(feature))), List.of(faults), everyCatch, line -> {});
    }

    private static Bench bench() {
        return new Bench(SUITE, Duration.ofHours(1));
    }

    private Path write(String feature) throws IOException {
        return Files.writeString(folder.resolve("own.feature"), feature);
    }
}
