package org.slabcheck.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.slabcheck.runner.Fixture.PAPER;
import static org.slabcheck.runner.Fixture.PASS;
import static org.slabcheck.runner.Fixture.verdicts;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.reports.archive.Judgement;
import org.slabcheck.reports.archive.Run;
import org.slabcheck.reports.archive.Shard;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;

class LedgerTest {
    private Fixture fixture;

    @BeforeEach
    void writeSuite(@TempDir Path folder) {
        fixture = new Fixture(folder);
    }

    @Test
    void aFullRunGivesTheRecordedVerdictsInThePapersOrderWithItsOwnNumbers() {
        Run run = fixture.run("", false);
        assertThat(verdicts(run)).containsExactly("wrong refuted", "holds confirmed");
        assertThat(run.scenarios()).extracting(ScenarioResult::name).containsExactly("Fast", "Slow", "Counterexample");
        assertThat(run.ledger().entries().get(1).measured()).isEqualTo("probe: 2.0");
        assertThat(run.ledger().entries().get(1).evidence())
                .isEqualTo("seeded sampling of 500 states; one run of each setting");
    }

    @Test
    void aClaimThatRanInPartIsUnchecked() {
        assertThat(verdicts(fixture.run("", true))).containsExactly("wrong refuted", "holds unchecked");
        assertThat(verdicts(fixture.run("@slow", false))).containsExactly("wrong unchecked", "holds unchecked");
        assertThat(verdicts(fixture.run(List.of(), "", "", new Shard(1, 3), RunSettings.defaults())))
                .contains("holds unchecked");
    }

    @ParameterizedTest
    @CsvSource({"the probe finds 2 equal to 3", "the probe is unsupported", "the probe crashes", "nothing is defined"})
    void aClaimWithAScenarioThatDidNotPassIsUnchecked(String step) {
        fixture.write("suite/paper/paper.feature", PAPER.replace("the probe finds 2 equal to 2", step));
        assertThat(verdicts(fixture.run("", false))).containsExactly("wrong refuted", "holds unchecked");
    }

    @Test
    void theStudyRunsOnlyWhenNamedAndItsFailureCounts() {
        assertThat(verdicts(fixture.run("@claim:holds", false))).contains("holds confirmed");
        assertThat(verdicts(fixture.run("@claim:holds or @study", false))).contains("holds unchecked");
    }

    @Test
    void aUsersFeatureCannotVouchForAClaimEvenUnderTheSuitesNames() {
        Run run = fixture.run(fixture.write(
                        "own/paper/paper.feature", "Feature: Paper\n@claim:wrong\nScenario: Counterexample\n" + PASS)
                .resolve("../..")
                .normalize());
        assertThat(run.counts().passed()).isEqualTo(1);
        assertThat(verdicts(run)).containsExactly("wrong unchecked", "holds unchecked");
    }

    @Test
    void aCopyOfTheSuitesFeatureCountsOnlyWithTheSuitesData() {
        Path copy = fixture.write("copy/paper.feature", PAPER);
        fixture.write("copy/data.txt", "1");
        assertThat(verdicts(fixture.run(copy))).contains("holds confirmed");
        fixture.write("copy/data.txt", "2");
        assertThat(verdicts(fixture.run(copy))).contains("holds unchecked");
    }

    @Test
    void anOutsideSolverGetsTheBlackBoxScenariosAndNoLedger() {
        Run run = fixture.run(List.of(), "", "mine {case} {out}", Shard.WHOLE, RunSettings.defaults());
        assertThat(run.scenarios()).extracting(ScenarioResult::name).containsExactly("Box");
        assertThat(verdicts(run)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'', false, false, PASSED",
        "'', false, true, FAILED",
        "@claim:holds, false, true, PASSED",
        "@claim:holds, true, true, FAILED"
    })
    void strictAsksThatEveryClaimThatRanIsConfirmed(String tags, boolean quick, boolean strict, Status status) {
        assertThat(Judgement.of(fixture.run(tags, quick), strict).status()).isEqualTo(status);
    }

    @Test
    void aTagWithoutAClaimIsRefused() {
        fixture.write("suite/paper/paper.feature", PAPER.replace("claim:wrong", "claim:wrnog"));
        assertThatThrownBy(fixture::suite).hasMessageContainingAll("paper.feature:13", "Did you mean 'wrong'?");
    }

    @Test
    void aClaimWithoutAScenarioIsNeverConfirmed() {
        fixture.write("suite/paper/paper.feature", PAPER.replace("@claim:wrong", ""));
        assertThat(verdicts(fixture.run("", false))).contains("wrong unchecked");
    }

    @ParameterizedTest
    @CsvSource({
        "holds, 4, confirmed, in the catalogue twice",
        "new, 9, confirmed, the section '9'",
        "new, 4, unchecked, the verdict 'unchecked'",
        "new, 4, qualified, 'explanation'"
    })
    void aBadCatalogueIsRefused(String id, String section, String verdict, String cause) {
        fixture.write(
                "suite/claims/more.toml",
                "[[claim]]\nid='%s'\nsection='%s'\nverdict='%s'\nstatement='s'".formatted(id, section, verdict));
        assertThatThrownBy(fixture::suite).hasMessageContainingAll("more.toml", cause);
    }
}
