package org.slabcheck.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.reports.archive.Judgement;
import org.slabcheck.reports.archive.Run;
import org.slabcheck.reports.archive.Trend;
import org.slabcheck.reports.page.ConsoleReport;
import org.slabcheck.reports.page.Overview;
import org.slabcheck.reports.page.Reports;
import org.slabcheck.reports.run.Status;

/** A run is written as a word for each feature, with a letter for each scenario. */
class CoverageTest {
    private static final Map<Character, String> STEPS = Map.of(
            'p',
            Fixture.PASS,
            'd',
            "Given the probe is unsupported\n" + Fixture.PASS,
            'n',
            "Given the probe does not apply\n" + Fixture.PASS,
            'i',
            "Then the probe cannot tell");

    private Fixture fixture;

    @BeforeEach
    void writeSuite(@TempDir Path folder) {
        fixture = new Fixture(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "pp p, PASSED, PASSED",
        "pdd pd ddd, PASSED, FAILED",
        "ppp dd, FAILED, FAILED",
        "pddddddddddddddddddd, PASSED, FAILED",
        "pdddddddddddddddddddd, FAILED, FAILED",
        "pnnnnnnnnnnnnnnnnnnnn nn, PASSED, PASSED",
        "nn, FAILED, FAILED",
        "pppi, INCONCLUSIVE, INCONCLUSIVE"
    })
    void aRunPassesOnlyIfEnoughOfItRanAndWithStrictIfAllDid(String features, Status plain, Status strict) {
        Run run = run(features);
        assertThat(Judgement.of(run, false).status()).isEqualTo(plain);
        assertThat(Judgement.of(run, true).status()).isEqualTo(strict);
    }

    @Test
    void everyOutputOfARunWithTooLittleIsRedAndSaysWhatWasNotTested() {
        Trend trend = new Trend(List.of(), run("pd ddn"));
        Path out = fixture.folder.resolve("out");
        Reports.write(out, trend, Overview.NONE, fixture.attachments);
        assertThat(ConsoleReport.of(trend, Overview.NONE, Optional.empty()))
                .contains(
                        "Not tested",
                        "Part 0: 1 of 2",
                        "Part 1: all 2",
                        "not supported",
                        "4 skipped (1 not applicable)");
        String cause = "oo little ran: 1 of 4 scenarios, in 1 of 2 features";
        assertThat(out.resolve("junit.xml")).content().contains("failures=\"1\"", cause);
        assertThat(out.resolve("index.html")).content().contains("This run is red", cause, "Not tested");
    }

    private Run run(String features) {
        String[] words = features.split(" ", -1);
        for (int i = 0; i < words.length; i++) {
            StringBuilder text = new StringBuilder("Feature: Part " + i);
            words[i].chars().forEach(letter -> text.append("\nScenario: S\n").append(STEPS.get((char) letter)));
            fixture.write("own/" + i + ".feature", text.toString());
        }
        return fixture.run(fixture.folder.resolve("own"));
    }
}
