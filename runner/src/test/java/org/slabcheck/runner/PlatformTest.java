package org.slabcheck.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.slabcheck.runner.Fixture.FAIL;
import static org.slabcheck.runner.Fixture.PASS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.reports.archive.Run;
import org.slabcheck.reports.run.Attachment;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;

/** What Cucumber's engine brings, and what it must not. */
class PlatformTest {
    private static final RunSettings ONE_JOB = new RunSettings(1, false, 1, false, 1, Map.of());

    private Fixture fixture;

    @BeforeEach
    void writeSuite(@TempDir Path folder) {
        fixture = new Fixture(folder);
    }

    @Test
    void theStockEngineRunsAFeatureWithEachScenarioATest() {
        fixture.write("own/a.txt", "1");
        Path file = fixture.write("own/own.feature", feature("Then the probe reads \"a.txt\"", FAIL, PASS));
        SummaryGeneratingListener summary = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectFile(file.toFile()))
                                .filters(EngineFilter.includeEngines("cucumber"))
                                .configurationParameter("cucumber.glue", Vocabulary.GLUE)
                                .build(),
                        summary);
        assertThat(summary.getSummary().getTestsSucceededCount()).isEqualTo(2);
        assertThat(summary.getSummary().getFailures())
                .singleElement()
                .satisfies(failure -> assertThat(failure.getException()).hasMessage("1.0 is not 2"));
    }

    @Test
    void addedStepsHooksAttachmentsAndPluginsWork() {
        Path json = fixture.folder.resolve("out.json");
        Run run = run(
                "org.slabcheck.glue.added",
                feature("Then 2 is even", "Then 3 is even", "Given 2 is even", "Then the probe finds 1 equal to 77"),
                false,
                "json:" + json);
        assertThat(run.scenarios())
                .extracting(ScenarioResult::status)
                .containsExactly(Status.PASSED, Status.FAILED, Status.INVALID, Status.INVALID);
        ScenarioResult first = run.scenarios().get(0);
        assertThat(first.measurements().findings().get(0).measured()).isEqualTo("1");
        assertThat(first.attachments()).extracting(Attachment::title).containsExactly("A table", "A picture", "Log");
        assertThat(run.scenarios().get(3).message()).contains("more than one step definition");
        assertThat(json).content().contains("3 is even");
    }

    @Test
    void aFailureOutsideTheScenariosOrAnAbsentPackageIsAnError() {
        assertThatThrownBy(() -> run("org.slabcheck.glue.failing", feature(PASS), false))
                .hasMessageContaining("the totals are off");
        assertThatThrownBy(() -> run("org.slabcheck.none", feature(PASS), false))
                .hasMessageContaining("no class in this package");
        assertThatThrownBy(() -> run(Vocabulary.GLUE, feature(PASS), false, "prety"))
                .hasMessageContaining("prety");
    }

    @Test
    void aPropertyOfCucumbersNeitherDriesNorFiltersARun() {
        Map<String, String> properties = Map.of("cucumber.execution.dry-run", "true", "cucumber.filter.name", "none");
        properties.forEach(System::setProperty);
        try {
            assertThat(fixture.own(feature(FAIL)).counts().failed()).isEqualTo(1);
        } finally {
            properties.keySet().forEach(System::clearProperty);
        }
    }

    @Test
    void failFastStartsNothingAfterAFailureAndTheFirstGoFirst() {
        String text = feature(PASS, FAIL, PASS) + "@first\nScenario: Last\n" + PASS;
        assertThat(run(Vocabulary.GLUE, text, true).scenarios())
                .extracting(ScenarioResult::status)
                .containsExactly(Status.PASSED, Status.FAILED, Status.SKIPPED, Status.PASSED);
    }

    @Test
    void aScenarioTaggedAloneOverlapsNoOther() {
        String wait = "Scenario: S\nThen the probe waits\n";
        Path file = fixture.write("own/own.feature", "Feature: F\n" + wait.repeat(3) + "@alone\n" + wait.repeat(4));
        Suite suite = fixture.suite();
        List<ScenarioResult> results = new ArrayList<>(
                suite.run(suite.scenariosIn(List.of(file)), new RunSettings(1, false, 1, false, 4, Map.of())));
        ScenarioResult alone = results.remove(3);
        assertThat(results)
                .allMatch(other -> other.start() + other.millis() <= alone.start()
                        || other.start() >= alone.start() + alone.millis());
    }

    private Run run(String glue, String text, boolean failFast, String... plugins) {
        List<String> places = List.of(fixture.write("own/own.feature", text).toString());
        Suite suite = new Suite(fixture.folder.resolve("suite"), false, List.of(glue));
        return new Verification(suite, Fixture.request(places, List.of()), ONE_JOB)
                .run(fixture.attachments, failFast, List.of(plugins), result -> {});
    }

    private static String feature(String... steps) {
        return "Feature: F\nScenario: S\n" + String.join("\nScenario: S\n", steps) + "\n";
    }
}
