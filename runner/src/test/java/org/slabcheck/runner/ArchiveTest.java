package org.slabcheck.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.slabcheck.runner.Fixture.PAPER;
import static org.slabcheck.runner.Fixture.verdicts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.reports.archive.Judgement;
import org.slabcheck.reports.archive.Merge;
import org.slabcheck.reports.archive.Run;
import org.slabcheck.reports.archive.Shard;
import org.slabcheck.reports.archive.StoredRuns;
import org.slabcheck.reports.archive.Trend;
import org.slabcheck.reports.page.ConsoleReport;
import org.slabcheck.reports.page.Overview;
import org.slabcheck.reports.page.Reports;
import org.slabcheck.reports.run.Status;
import org.w3c.dom.Element;

/** From running scenarios to the files of a run, and back. */
class ArchiveTest {
    private Fixture fixture;

    @BeforeEach
    void writeSuite(@TempDir Path folder) {
        fixture = new Fixture(folder);
    }

    @Test
    void anOutlineWithTwoTablesAndAFailingRowCountsTheSameEverywhere() throws Exception {
        Run run = fixture.own("""
                Feature: F
                  Scenario Outline: Rows \u001B
                    Then the probe finds <a> equal to 1
                    Examples:
                      | a |
                      | 1 |
                      | 2 |
                    Examples:
                      | a |
                      | 1 |
                """);
        Path folder = store("run", run);

        assertThat(ConsoleReport.of(new Trend(List.of(), run), Overview.NONE, Optional.empty()))
                .contains("3 scenarios: 2 passed, 1 failed, 0 broken")
                .doesNotContain("\u001B");
        Element junit = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("junit.xml").toFile())
                .getDocumentElement();
        assertThat(junit.getAttribute("tests") + " " + junit.getAttribute("failures"))
                .isEqualTo("3 1");
        assertThat(junit.getElementsByTagName("testcase").getLength()).isEqualTo(3);
        JsonNode allure = embedded(page(folder), "widgets/summary.json").get("statistic");
        assertThat(List.of(allure.get("total"), allure.get("passed"), allure.get("failed")))
                .hasToString("[3, 2, 1]");
    }

    @Test
    void thePageEscapesUsersTextAndNamesNoOutsideAddress() throws IOException {
        String markup = "<img src=x>";
        Run run = fixture.own(
                "Feature: %s\n%1$s\nScenario: %1$s\nGiven the probe shows \"%1$s\"\nThen %1$s".formatted(markup));
        String page = page(store("run", run));
        assertThat(embedded(page, "data/test-cases/\\w+.json").findValuesAsText("statusMessage"))
                .isNotEmpty()
                .allSatisfy(message -> assertThat(message).contains("&lt;img src=x&gt;"));
        assertThat(page)
                .contains("&lt;img src=x&gt;", "default-src 'none'")
                .doesNotContain(markup, "http://", "https://", "gtag");
    }

    @Test
    void junitNamesAreUniqueAndOnlySuitesCountSkips() throws IOException {
        List.of("a", "b")
                .forEach(name -> fixture.write("own/" + name + ".feature", "Feature: F\nScenario: S\n" + Fixture.PASS));
        String xml = Files.readString(
                store("run", fixture.run(fixture.folder.resolve("own"))).resolve("junit.xml"));
        assertThat(xml.lines().filter(line -> line.contains("<testcase")).map(line -> line.replaceFirst(" time.*", "")))
                .hasSize(2)
                .doesNotHaveDuplicates();
        assertThat(xml).doesNotContainPattern("<testsuites[^>]*skipped");
    }

    @Test
    void allureKeepsTwoSolversAndTwoRunsApartAndCarriesTheVerdicts() throws IOException {
        List<JsonNode> results = new ArrayList<>();
        for (String solver : List.of("a", "b", "a")) {
            Run run = fixture.run(List.of(), "", solver, Shard.WHOLE, RunSettings.defaults());
            results.addAll(allureResults(store("run" + results.size(), run)));
        }
        assertThat(results).extracting(result -> result.get("uuid")).hasSize(3).doesNotHaveDuplicates();
        assertThat(results.get(0).get("historyId"))
                .isEqualTo(results.get(2).get("historyId"))
                .isNotEqualTo(results.get(1).get("historyId"));

        Path audit = store("audit", fixture.run("", false));
        assertThat(allureResults(audit).toString()).contains("\"wrong: refuted\"", "\"holds: confirmed\"");
        assertThat(audit.resolve("allure-results/environment.properties"))
                .content()
                .contains("wrong=refuted");
    }

    private static List<JsonNode> allureResults(Path run) throws IOException {
        List<JsonNode> results = new ArrayList<>();
        try (Stream<Path> files = Files.list(run.resolve("allure-results"))) {
            for (Path file : files.filter(file -> file.toString().endsWith("-result.json"))
                    .toList()) {
                results.add(new ObjectMapper().readTree(file.toFile()));
            }
        }
        return results;
    }

    @Test
    void shardsAreCutByTheRecordedCostsAndMergeOnlyIfCutAlike() {
        Path byCount = shard(1, 2, 1);
        fixture.write("suite/scenario-costs.txt", "5000 paper/paper.feature: Fast\n");
        assertThat(StoredRuns.read(byCount).scenarios()).hasSize(2);
        Path second = shard(2, 2, 1);
        assertThat(StoredRuns.read(second).scenarios()).hasSize(2);
        assertThatThrownBy(() -> new Merge(List.of(byCount, second))).hasMessageContaining("costs");
        assertThat(Costs.read(second).millis())
                .containsOnlyKeys("paper/paper.feature: Slow", "paper/paper.feature: Counterexample");
    }

    @Test
    void shardsMergeIntoTheWholeRun() throws IOException {
        Path folder = shard(1, 2, 1).getParent();
        shard(2, 2, 1);
        Merge merge = new Merge(List.of(folder));
        assertThat(verdicts(merge.run())).containsExactly("wrong refuted", "holds confirmed");
        Reports.write(folder.resolve("all"), new Trend(List.of(), merge.run()), Overview.NONE, merge.attachments());
        assertThat(page(folder.resolve("all"))).contains(">a figure</a>", "It is &lt;wrong&gt; | so.");
        assertThat(folder.resolve("all/claims.md")).content().contains("It is \\<wrong> \\| so.");
    }

    @Test
    void aMissingShardFailsAndADoubledOrForeignOneIsRefused() {
        Path second = shard(2, 2, 1);
        Merge merge = new Merge(List.of(second));
        assertThat(merge.missing()).containsExactly(new Shard(1, 2));
        assertThat(Judgement.of(merge.run(), false).status()).isEqualTo(Status.FAILED);
        assertThat(verdicts(merge.run())).contains("holds unchecked");

        assertThatThrownBy(() -> new Merge(List.of(second, second))).hasMessageContaining("both shard 2/2");
        assertThatThrownBy(() -> new Merge(List.of(second, shard(1, 2, 7)))).hasMessageContaining("'Seed' is '7'");
        assertThatThrownBy(() -> new Merge(List.of(second, shard(1, 3, 1)))).hasMessageContaining("shard 1/3");
        fixture.write("suite/paper/paper.feature", PAPER.replace("5", "6"));
        assertThatThrownBy(() -> new Merge(List.of(second, shard(1, 2, 1)))).hasMessageContaining("of the features");
    }

    @Test
    void theTrendShowsWhatMovedAndSkipsADamagedRun() throws IOException {
        Run first = fixture.run("", false);
        String record = Files.readString(store("runs/first", first).resolve("run.json"));
        fixture.write("runs/cut/run.json", record.substring(0, 500));
        fixture.write("runs/null/run.json", record.replace("\"status\":\"passed\"", "\"status\":null"));
        fixture.write("runs/newer/run.json", record.replace("\"format\":2", "\"format\":99"));
        List<String> warnings = new ArrayList<>();
        List<Run> earlier =
                StoredRuns.history(fixture.folder.resolve("runs"), first.plan().subject(), warnings::add);
        assertThat(earlier).containsExactly(first);
        assertThat(warnings).hasSize(3);

        assertThat(new Trend(earlier, fixture.run("", true)).changes()).isEmpty();
        fixture.write("suite/paper/paper.feature", PAPER.replace("finds 5", "finds 5.5e-7"));
        Trend trend = new Trend(earlier, fixture.run("", false));
        assertThat(trend.changes())
                .containsExactly(
                        new Trend.Change("Claim wrong", "refuted", "unchecked"),
                        new Trend.Change("paper/paper.feature: Counterexample", "passed", "failed"),
                        new Trend.Change("Counterexample: probe", "5", "5.5e-7"));
        Reports.write(fixture.folder.resolve("runs/second"), trend, Overview.NONE, fixture.attachments);
        assertThat(page(fixture.folder.resolve("runs/second"))).contains("points=\"0,2 100,18\"", "0.0010 %");
    }

    private Path shard(int index, int count, long seed) {
        RunSettings settings = new RunSettings(seed, false, 1, false, 1, Map.of());
        return store(
                "shards/" + index + "-" + count + "-" + seed,
                fixture.run(List.of(), "", "", new Shard(index, count), settings));
    }

    private Path store(String name, Run run) {
        Reports.write(fixture.folder.resolve(name), new Trend(List.of(), run), Overview.NONE, fixture.attachments);
        return fixture.folder.resolve(name);
    }

    /** One of the files that Allure packs into the page. */
    private static JsonNode embedded(String page, String name) throws IOException {
        byte[] packed = Base64.getDecoder()
                .decode(page.split("id=\"packed\"[^>]*>", 2)[1].split("<", 2)[0]);
        ObjectMapper json = new ObjectMapper();
        return json.readTree(
                json.readTree(new GZIPInputStream(new ByteArrayInputStream(packed))).get("files").properties().stream()
                        .filter(file -> file.getKey().matches(name))
                        .findFirst()
                        .orElseThrow()
                        .getValue()
                        .asText());
    }

    private static String page(Path folder) throws IOException {
        return Files.readString(folder.resolve("index.html"));
    }
}
