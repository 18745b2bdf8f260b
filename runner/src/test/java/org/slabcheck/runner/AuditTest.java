package org.slabcheck.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.slabcheck.runner.Fixture.PASS;
import static org.slabcheck.runner.Fixture.verdicts;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.files.InputException;
import org.slabcheck.reports.archive.Judgement;
import org.slabcheck.reports.archive.Run;
import org.slabcheck.reports.archive.Trend;
import org.slabcheck.reports.page.ConsoleReport;
import org.slabcheck.reports.page.Overview;
import org.slabcheck.reports.page.Reports;
import org.slabcheck.reports.run.ScenarioResult;

/** The audit of somebody else's paper, and ways to run a part of it. */
class AuditTest {
    private static final String CLAIMS = """
            paper = { authors = ["A", "B"], title = "On <slabs>", year = 2020 }

            [[claim]]
            id = "late"
            section = 10
            statement = "It is late."
            verdict = "confirmed"
            fault = "missing-half"

            [[claim]]
            id = "early"
            section = "9"
            statement = "It is early."
            verdict = "confirmed"
            control = { replace = "to 1", with = "to 2" }
            """;
    private static final String FEATURE = """
            Feature: Theirs
              @claim:early
              Scenario: One
                Then the probe finds 1 equal to 1

              @claim:late
              Scenario Outline: Rows
                Then the probe finds <a> equal to <a>
                Examples:
                  | a |
                  | 2 |
                  | 3 |
            """;

    private Fixture fixture;

    @BeforeEach
    void writeAudit(@TempDir Path folder) {
        fixture = new Fixture(folder);
        fixture.write("audit/claims.toml", CLAIMS);
        fixture.write("audit/deep/a.feature", FEATURE);
    }

    @Test
    void aFolderGetsTheLedgerOfItsOwnClaimsAlone() {
        Run run = run("audit");
        assertThat(verdicts(run)).containsExactly("early confirmed", "late confirmed");
        assertThat(Judgement.of(run, true).status().isRed()).isFalse();
        Trend trend = new Trend(List.of(), run);
        Path out = fixture.folder.resolve("out");
        Reports.write(out, trend, Overview.NONE, fixture.attachments);
        assertThat(out.resolve("index.html")).content().contains("A, B, <i>On &lt;slabs&gt;</i>, 2020", "Section 10");
        assertThat(out.resolve("claims.json")).content().contains("\"missing-half\"", "'to 2' in place of 'to 1'");
        assertThat(List.of(out.resolve("index.html"), out.resolve("claims.md")))
                .allSatisfy(file -> assertThat(file)
                        .content()
                        .contains("Turns red with the seeded fault missing-half.")
                        .doesNotContain("Schneider"));
        assertThat(ConsoleReport.of(trend, Overview.NONE, Optional.empty()))
                .contains("It is early.\n    - probe: 1.0 (the paper: 1)\n    Turns red with 'to 2' in place of");
    }

    @Test
    void aClaimWithoutAScenarioIsShownUncheckedAndFailsStrict() {
        fixture.write("audit/deep/a.feature", FEATURE.replaceAll("@claim:\\w+", ""));
        Run run = run("audit");
        assertThat(ConsoleReport.of(new Trend(List.of(), run), Overview.NONE, Optional.empty()))
                .contains("early  unchecked", "No verdict: it has no scenario.");
        assertThat(Judgement.of(run, false).status().isRed()).isFalse();
        assertThat(Judgement.of(run, true).remark()).contains("early (unchecked), late (unchecked)");
    }

    @ParameterizedTest
    @CsvSource({
        "audit/claims.toml, One|Rows [a = 2]|Rows [a = 3], early confirmed|late confirmed",
        "., One|Rows [a = 2]|Rows [a = 3], early confirmed|late confirmed",
        "audit/deep/a.feature:3, One, early confirmed|late unchecked",
        "audit/deep/a.feature:8, Rows [a = 2]|Rows [a = 3], early unchecked|late confirmed",
        "audit/deep/a.feature:12:2, One|Rows [a = 3], early confirmed|late unchecked"
    })
    void aPartOfItVouchesOnlyForClaimsThatRanWhole(String place, String names, String verdicts) {
        fixture.write("only/audit/claims.toml", CLAIMS);
        fixture.write("only/audit/deep/a.feature", FEATURE);
        Run run = run("only/" + place);
        assertThat(run.scenarios()).extracting(ScenarioResult::name).containsExactly(names.split("\\|"));
        assertThat(verdicts(run)).containsExactly(verdicts.split("\\|"));
    }

    @Test
    void aNameSelectsAnOutlineOrOneOfItsRows() {
        assertThat(run("audit", "^Rows$").scenarios()).hasSize(2);
        assertThat(run("audit", "a = 3", "One").scenarios()).hasSize(2);
        assertThatThrownBy(() -> run("audit", "One", "Rws")).hasMessageContaining("no scenario's name matches 'Rws'");
        assertThatThrownBy(() -> run("audit", "Rows [")).hasMessageContaining("no regular expression");
    }

    @ParameterizedTest
    @CsvSource({"audit/deep/a.feature:5, 'One'", "audit/deep/a.feature:99, on line 12", "audit:3, is a folder"})
    void aLineWithoutAScenarioIsRefused(String place, String cause) {
        assertThatThrownBy(() -> run(place)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"@claim:erly, Did you mean 'early'?", "@claim:first-order, claims.toml", "@claims:early, @claim:ID"})
    void aTagWithoutAClaimIsRefusedByName(String tag, String cause) {
        fixture.write("audit/deep/a.feature", FEATURE.replace("@claim:early", tag));
        assertThatThrownBy(() -> run("audit")).hasMessageContainingAll("a.feature:3", tag, cause);
    }

    @Test
    void twoAuditsOrAFeatureThatWouldBeLeftOutAreRefused() {
        assertThatThrownBy(() -> run(".")).hasMessageContaining("one at a time");
        fixture.write("audit/b.feature.txt", "Feature: B\nScenario: B\n" + PASS);
        assertThatThrownBy(() -> run("audit")).hasMessageContaining("b.feature.txt: this file would be left out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            section = 10     | section = 2.10    | :5: 'section' must be text in quotes
            statement = "It is late." | #        | :3: 'statement' is missing
            fault =          | falt =            | :8: the key 'falt'
            with = "to 2"    | with = "to 1"     | :15: this control changes nothing
            year = 2020      | yaer = 2020       | Did you mean 'year'?
            "It is early."   | It is early       | :13:
            """)
    void aBadCatalogueIsRefusedWithItsLine(String right, String wrong, String cause) {
        fixture.write("audit/claims.toml", CLAIMS.replace(right, wrong));
        assertThatThrownBy(() -> run("audit"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("claims.toml", cause);
    }

    private Run run(String place, String... names) {
        List<String> places = List.of(fixture.folder + "/" + place);
        return new Verification(
                        Suite.of(places, List.of()),
                        Fixture.request(places, Arrays.asList(names)),
                        RunSettings.defaults())
                .run(fixture.attachments, false, List.of(), result -> {});
    }
}
