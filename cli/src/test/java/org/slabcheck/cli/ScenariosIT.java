package org.slabcheck.cli;

import static io.cucumber.junit.platform.engine.Constants.GLUE_PROPERTY_NAME;
import static io.cucumber.junit.platform.engine.Constants.JUNIT_PLATFORM_NAMING_STRATEGY_PROPERTY_NAME;
import static io.cucumber.junit.platform.engine.Constants.PARALLEL_EXECUTION_ENABLED_PROPERTY_NAME;
import static io.cucumber.junit.platform.engine.Constants.PLUGIN_PROPERTY_NAME;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.platform.suite.api.AfterSuite;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.ExcludeTags;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;
import org.slabcheck.features.context.Bundled;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.reports.archive.Judgement;
import org.slabcheck.reports.archive.Run;
import org.slabcheck.reports.archive.RunFolder;
import org.slabcheck.reports.archive.Trend;
import org.slabcheck.reports.page.Overview;
import org.slabcheck.reports.page.Reports;
import org.slabcheck.reports.run.AttachmentFiles;
import org.slabcheck.reports.run.Status;
import org.slabcheck.runner.Verification;
import org.slabcheck.runner.Vocabulary;

/**
 * The build's one run of the default scenarios, each a test of its own. It leaves its report in cli/target/verify. It
 * runs in German, where a number that is printed in the default locale would change the ledger.
 */
@Suite
@IncludeEngines("cucumber")
@SelectPackages({Bundled.FEATURES + ".paper", Bundled.FEATURES + ".benchmarks", Bundled.FEATURES + ".regression"})
@ExcludeTags({"study", "same-scheme"})
@ConfigurationParameter(key = GLUE_PROPERTY_NAME, value = Vocabulary.GLUE)
@ConfigurationParameter(key = PLUGIN_PROPERTY_NAME, value = "org.slabcheck.runner.Listener:build")
@ConfigurationParameter(key = PARALLEL_EXECUTION_ENABLED_PROPERTY_NAME, value = "true")
@ConfigurationParameter(key = JUNIT_PLATFORM_NAMING_STRATEGY_PROPERTY_NAME, value = "long")
class ScenariosIT {
    private static final Path REPORT = Path.of("target/verify");
    private static final Locale USUAL = Locale.getDefault();
    private static final AttachmentFiles ATTACHMENTS = new AttachmentFiles();
    private static Supplier<Run> recording;

    @BeforeSuite
    static void listen() {
        Locale.setDefault(Locale.GERMANY);
        recording = new Verification(
                        org.slabcheck.runner.Suite.bundled(), Verification.Request.DEFAULT, RunSettings.defaults())
                .listen("build", ATTACHMENTS);
    }

    @AfterSuite
    static void theRunIsWholeAndGivesTheCommittedLedger() {
        try {
            // An IDE or a filter may well run a part. Under Maven alone, a scenario that did not run is an error.
            if (System.getProperty("slabcheck.jar") != null
                    && System.getProperties().stringPropertyNames().stream()
                            .noneMatch(name -> name.startsWith("cucumber.f"))) {
                report(recording.get());
            }
        } finally {
            Locale.setDefault(USUAL);
        }
    }

    private static void report(Run run) {
        try (RunFolder folder = RunFolder.at(REPORT)) {
            folder.clear();
            Reports.write(REPORT, new Trend(List.of(), run), Overview.NONE, ATTACHMENTS);
        }
        assertThat(Judgement.of(run, false).status()).isEqualTo(Status.PASSED);
        assertThat(run.counts().skipped()).isZero();
        assertThat(REPORT.resolve("claims.json")).content().doesNotContain("\"unchecked\"");
        assertThat(Path.of("../reports/claims.md"))
                .usingCharset(UTF_8)
                .as("reports/claims.md is stale. Renew it: cp cli/target/verify/claims.md reports/")
                .hasSameTextualContentAs(REPORT.resolve("claims.md"), UTF_8);
    }

    private ScenariosIT() {}
}
