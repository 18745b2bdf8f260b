package org.slabcheck.runner;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.slabcheck.runner.Fixture.FAIL;
import static org.slabcheck.runner.Fixture.PASS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.files.InputException;
import org.slabcheck.reports.archive.Judgement;
import org.slabcheck.reports.archive.Plan;
import org.slabcheck.reports.archive.Run;
import org.slabcheck.reports.archive.Shard;
import org.slabcheck.reports.run.Measurements.Metric;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;

class RunnerTest {
    private static final String HEAD = "Feature: F\nScenario: S\n";

    private Fixture fixture;

    @BeforeEach
    void writeSuite(@TempDir Path folder) {
        fixture = new Fixture(folder);
    }

    @Test
    void numbersAreReadAsWrittenUnderAGermanLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            Run run = fixture.own("""
                    # language: de
                    Funktionalität: Zahlen
                      Szenario: Zahlen
                        Dann the probe finds 1e-25 equal to 0.0000000000000000000000001
                        Und the probe finds 1.5E+3 equal to 1500
                        Und the probe finds -0.5 equal to -.5
                    """);
            assertThat(run.counts().passed()).isEqualTo(1);
            assertThat(run.scenarios().get(0).measurements().metrics())
                    .extracting(Metric::value)
                    .containsExactly(1e-25, 1500.0, -0.5);
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            the probe finds 1 equal to 2         | FAILED  | 1.0 is not 2
            the probe crashes                    | BROKEN  | out of order
            the probe is unsupported             | SKIPPED | not supported
            the probe reads "none.txt"           | INVALID | no such file
            the probe finds 1e999 equal to 1     | INVALID | outside the range
            the probe finds 1 equal to 1e9999999 | INVALID | past the limit
            the probe finds 0,5 equal to 0,5     | INVALID | Undefined step
            the probe find 7.25 equals 3         | INVALID | Did you mean 'Then the probe finds 1 equal to 1'?
            """)
    void aStepThatDoesNotPassSaysWhyAndWhereAndTheRunIsNotGreen(String step, Status status, String cause) {
        Run run = fixture.own(HEAD + "Then " + step);
        assertThat(run.scenarios().get(0).status()).isEqualTo(status);
        assertThat(run.scenarios().get(0).message()).contains(cause, "own.feature:3");
        assertThat(Judgement.of(run, false).status().isRed()).isTrue();
    }

    @Test
    void aScenarioThatTakesNoResultFromAnOutsideSolverDoesNotVouchForIt() {
        Path feature = fixture.write("own/own.feature", HEAD + PASS);
        Run run = fixture.run(List.of(feature), "", "mine {out}", Shard.WHOLE, RunSettings.defaults());
        assertThat(run.scenarios().get(0).status()).isEqualTo(Status.SKIPPED);
        assertThat(Judgement.of(run, false).status()).isEqualTo(Status.FAILED);
    }

    @Test
    void thePlanChangesWithAFileThatAStepNames() {
        String text = HEAD + "Then the probe reads \"a.txt\"";
        fixture.write("own/a.txt", "1");
        Plan before = fixture.own(text).plan();
        fixture.write("own/unnamed.txt", "1");
        assertThat(fixture.own(text).plan()).isEqualTo(before);
        fixture.write("own/a.txt", "2");
        assertThat(fixture.own(text).plan()).isNotEqualTo(before);
    }

    @Test
    void aCheckInTheBackgroundDoesNotCarryAScenario() {
        Run run = fixture.own("Feature: F\nBackground:\n" + PASS + "\nScenario: S\nGiven the case \"reed\"");
        assertThat(run.scenarios().get(0).message()).contains("no check of its own");
    }

    @ParameterizedTest
    @CsvSource({"nothing is defined", "the mas is at most 1"})
    void aSkipHidesNoUndefinedStepOrQuantity(String step) {
        Run run = fixture.own(HEAD + "Given the probe is unsupported\nThen " + step);
        assertThat(run.scenarios().get(0).status()).isEqualTo(Status.INVALID);
    }

    @Test
    void proseInTheFormOfACheckIsADescription() {
        assertThat(fixture.own(HEAD + "So the gap is at most 1\n" + PASS)
                        .counts()
                        .passed())
                .isEqualTo(1);
        assertThatThrownBy(() -> fixture.own(HEAD + "Thne the mass is at most 1\n" + PASS))
                .hasMessageContaining("never run");
    }

    static Stream<Arguments> gherkinThatWouldCheckLessThanItSeems() {
        return Stream.of(
                Arguments.of("", "no 'Feature:'"),
                Arguments.of("Feature: F", "no 'Scenario:'"),
                Arguments.of(HEAD, ":2: this scenario has no steps"),
                Arguments.of("Title\n" + HEAD + PASS, ":1: 'Title' stands before"),
                Arguments.of(HEAD + PASS + "\nThn it holds", ":4: 'Thn it holds' is not understood"),
                Arguments.of(HEAD + FAIL.replace("Then", "then") + "\n" + PASS, ":3: 'then the probe"),
                Arguments.of(HEAD + FAIL.replace("Then", "Thne") + "\n" + PASS, ":3: 'Thne the probe"),
                Arguments.of("Feature: F\nscenario: A\n" + FAIL + "\nScenario: B\n" + PASS, ":2: 'scenario: A'"),
                Arguments.of("Feature: F\nScenaro: A\n" + FAIL + "\nScenario: B\n" + PASS, ":3: 'Then the probe"),
                Arguments.of(
                        "Feature: F\nScenaro: A\nThen the probe finds <a> equal to 1\nScenario: B\n" + PASS, ":3:"),
                Arguments.of(HEAD + PASS + "\nExamples:\n| a |", ":4: these examples have no rows"),
                Arguments.of(HEAD + PASS + "\nExamples:\n| a |\n| 1 |\n| 2", ":7: "),
                Arguments.of(HEAD + PASS + "\nExamples:\n| a |\n| 1 | 2", ":6: this row does not end with |"),
                Arguments.of(HEAD + PASS + "\nExamples:\n| a | a |\n| 1 | 2 |", ":4: two columns"),
                Arguments.of(HEAD + PASS + "\nExamples:\n| a |\n| 1 |", ":4: no step uses <a>"),
                Arguments.of(HEAD.replace(": S", ": <a>") + PASS + "\nExamples:\n| a |\n| 1 |", ":4: no step uses <a>"),
                Arguments.of(
                        HEAD + "Then the probe finds <a> equal to 1\nExamples:\n| a | b |\n| 1 | 2 |",
                        ":4: no step uses <b>"),
                Arguments.of(HEAD + "then the prob finds 1\n" + PASS, ":3: 'then the prob"));
    }

    @ParameterizedTest
    @MethodSource
    void gherkinThatWouldCheckLessThanItSeems(String text, String cause) {
        assertThatThrownBy(() -> fixture.own(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("own.feature", cause);
    }

    @ParameterizedTest
    @CsvSource({
        "@slwo, Did you mean '@slow'?",
        "not @slwo, no scenario has the tag",
        "slow, Did you mean '@slow'?",
        "@slow and, --tags",
        "@slow and not @slow, is selected"
    })
    void aMistypedTagOrAnEmptySelectionIsRefused(String tags, String cause) {
        assertThatThrownBy(() -> fixture.run(tags, false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aMissingPathOrAFolderWithoutFeaturesIsRefused() {
        assertThatThrownBy(() -> fixture.run(fixture.folder.resolve("none"))).hasMessageContaining("no such file");
        assertThatThrownBy(() -> fixture.run(fixture.folder.resolve("suite/claims")))
                .hasMessageContaining("no .feature file");
    }

    @Test
    void aFeatureFromAWordProcessorRunsLikeTheCleanOne() throws IOException {
        fixture.write("own/a b.txt", "1");
        Path file = fixture.folder.resolve("own/Mine.FEATURE");
        Files.writeString(
                file,
                String.join(
                        "\r\n",
                        "Feature: F",
                        "Scenario: S",
                        "\tGiven the probe reads “a b.txt” ",
                        "Then  the\u00A0probe\tfinds \u22121   equal to -1"),
                UTF_16);
        assertThat(fixture.run(file.getParent()).counts().passed()).isEqualTo(1);
    }

    @Test
    void idsAreDistinctAndSurviveMovedLines() {
        String text =
                "Feature: F\nScenario Outline: S\nThen the probe finds <a> equal to 1\nExamples:\n| a |\n| 1 |\n| 1 |";
        List<String> ids = List.of("own/own.feature: S [a = 1]", "own/own.feature: S [a = 1] #2");
        assertThat(fixture.own(text).plan().selected()).isEqualTo(ids);
        assertThat(fixture.own("# moved\n" + text).plan().selected()).isEqualTo(ids);
    }

    @Test
    void parallelScenariosShareOneComputationAndTheNextRunStartsAfresh() {
        Suite suite = fixture.suite();
        List<Scenario> scenarios = suite.scenariosIn(List.of(fixture.write(
                "own/own.feature", "Feature: F\n" + "Scenario: S\nGiven the probe shares a computation\n".repeat(12))));
        RunSettings settings = new RunSettings(1, false, 1, false, 4, Map.of(AtomicInteger.class, new AtomicInteger()));
        for (int run = 1; run <= 2; run++) {
            List<ScenarioResult> results = suite.run(scenarios, settings);
            assertThat(results)
                    .extracting(result -> result.measurements().metrics())
                    .hasSize(12)
                    .containsOnly(List.of(new Metric("calls", run)));
        }
    }

    @Test
    void theMemoRepeatsAFailureWithoutComputingAgain() {
        RunContext context = new RunContext(RunSettings.defaults());
        AssertionError failure = new AssertionError("once");
        assertThatThrownBy(() -> context.memo("key", String.class, () -> {
                    throw failure;
                }))
                .isSameAs(failure);
        assertThatThrownBy(() -> context.memo("key", String.class, () -> "twice"))
                .isSameAs(failure);
    }
}
