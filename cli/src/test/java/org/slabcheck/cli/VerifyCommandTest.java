package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
    private static final String FEATURE = """
            Feature: Mine
              Scenario Outline: Mass
                Given the case "plane-source"
                And the model M1
                And <n> cells
                When it is solved
                Then mass balances to 1e-12

                Examples:
                  | n  |
                  | 10 |
                  | 20 |
            """;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private String feature;

    @BeforeEach
    void writeFeature() throws IOException {
        feature = Files.writeString(folder.resolve("mine.feature"), FEATURE).toString();
    }

    @Test
    void aRunReplacesTheOneInItsFolderAndWritesItsFilesAlsoWhenItFails() throws IOException {
        assertThat(slabcheck("verify", feature, "--out", at("run"), "--json")).isZero();
        JsonNode summary = new ObjectMapper().readTree(out.toString());
        assertThat(summary.at("/scenarios/passed").asInt()).isEqualTo(2);
        assertThat(Path.of(summary.get("report").asText()))
                .isEqualTo(folder.resolve("run/index.html"))
                .exists();

        Files.writeString(
                Path.of(feature),
                FEATURE.replace("mass balances to 1e-12", "it takes 1000 steps").replace("Mass", "Steps"));
        assertThat(slabcheck("verify", feature, "--out", at("run"))).isEqualTo(1);
        assertThat(folder.resolve("run/junit.xml")).content().contains("tests=\"2\" failures=\"2\"");
        assertThat(folder.resolve("run/claims.json")).content().doesNotContain("\"confirmed\"");
        assertThat(folder.resolve("run/allure-results").toFile().list((unused, name) -> name.endsWith("result.json")))
                .hasSize(2);
    }

    @Test
    void anUndefinedStepIsBadInputAndGetsASuggestion() throws IOException {
        Files.writeString(Path.of(feature), FEATURE.replace("mass balances to", "the mass is balanced to"));
        assertThat(slabcheck("verify", feature, "--no-report")).isEqualTo(2);
        assertThat(out.toString()).contains("Did you mean 'Then mass balances to", "mine.feature:7");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSolverThatDeclinesAllButOneScenarioDoesNotPass() throws IOException {
        assertThat(slabcheck(
                        "run", "../features/black-box/cases/clock.toml", "--model", "P3", "--out", at("clock.csv")))
                .isZero();
        Files.writeString(
                folder.resolve("one.sh"),
                "[ \"$1 $2\" = 'clock P3' ] || exit 77\ncp '" + at("clock.csv") + "' \"$3\"\n");
        String solver = "sh '" + at("one.sh") + "' {name} {model} {out}";
        Invocation all = Invocation.of("verify --no-report --json --solver", solver);
        assertThat(all.status()).isEqualTo(1);
        assertThat(all.json().at("/scenarios/passed").asInt()).isEqualTo(1);
        assertThat(all.json().get("passed").asBoolean()).isFalse();
        assertThat(all.err()).contains("too little ran: 1 of", "Not tested", "Stiff sources are damped: all");

        String clock = "verify --no-report --name ends.at.the.final.time";
        assertThat(Invocation.of(clock + " --solver", solver).status()).isZero();
        Invocation strict = Invocation.of(clock + " --strict --solver", solver);
        assertThat(strict.status()).isEqualTo(1);
        assertThat(strict.err()).contains("--strict: scenarios declined or skipped: 2");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSolversFailureEndsWithTheCommandThatRepeatsIt() {
        String options = " --no-report --fail-fast --timeout 9 --solver";
        Invocation first = Invocation.of("verify --seed 5" + options, "false {out}");
        assertThat(first.out()).contains("1 failed", "Seed: 5");
        Matcher repeat = Pattern.compile(
                        "Repeat it: slabcheck (verify features/\\S+:\\d+ --seed=5) --timeout 9 --solver 'false \\{out}'\n")
                .matcher(first.out());
        assertThat(repeat.find()).as(first.out()).isTrue();
        assertThat(Invocation.of(repeat.group(1) + options, "false {out}").out())
                .contains("1 scenario: 0 passed, 1 failed");
    }

    @Test
    void reportFailsUntilEveryShardIsThere() {
        assertThat(slabcheck("verify", feature, "--shard", "1/2", "--out", at("shards/1")))
                .isZero();
        assertThat(slabcheck("report", at("shards"), "--out", at("all"))).isEqualTo(1);
        assertThat(err.toString()).contains("shard 2/2 is missing");
        assertThat(slabcheck("verify", feature, "--shard", "2/2", "--out", at("shards/2")))
                .isZero();
        assertThat(slabcheck("report", at("shards/2"), at("shards/1"), "--out", at("all")))
                .isZero();
        assertThat(out.toString()).contains("2 scenarios: 2 passed");
        assertThat(slabcheck("report", at("shards"), "--out", at("shards/1"))).isEqualTo(2);
    }

    @Test
    void aRunArchivedInTheFirstFormatStillOpens() {
        assertThat(slabcheck("report", "src/test/resources/archived-run-1", "--out", at("again")))
                .isZero();
        assertThat(folder.resolve("again/claims.json")).content().contains("\"confirmed\"", "\"unchecked\"");
        assertThat(folder.resolve("again/index.html")).content().contains("The claim ledger");
    }

    @ParameterizedTest
    @CsvSource({
        "--shard 3/2, from 1 to N",
        "--shard half, give I/N",
        "--shard 1/2 --strict, 'report'",
        "--costs somewhere, goes with --shard",
        "--jobs 0, --jobs 0",
        "--keep 1, neither --out nor --no-report",
        "--same-scheme, --solver",
        "--solver mine --expect-order NaN, above 0.1",
        "--solver mine --expect-order 0.05, above 0.1",
        "--solver mine --timeout 0, positive",
        "--tags @claim:none, no scenario has the tag",
        "none.feature, no such file"
    })
    void badUsageIsRefusedBeforeAnythingRuns(String options, String cause) {
        assertThat(slabcheck(("verify --no-report " + options).split(" "))).isEqualTo(2);
        assertThat(err.toString()).contains(cause);
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void stepsListsTheVocabularyOrTheStepsThatMentionAWord() {
        assertThat(slabcheck("steps", "mass")).isZero();
        assertThat(out.toString()).contains("Example: Then mass balances to").doesNotContain("Given the model");
        assertThat(slabcheck("steps")).isZero();
        assertThat(out.toString()).contains("Given the model");
    }

    private String at(String name) {
        return folder.resolve(name).toString();
    }

    private int slabcheck(String... args) {
        return Main.execute(new PrintWriter(out), new PrintWriter(err), args);
    }
}
