package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.reference.Origin;
import org.slabcheck.reference.Reference;
import org.slabcheck.reference.References;

/** Holds the program to release 0.1.0 (commit 8422318), whose jar wrote the files that are read here. */
class ReleaseTest {
    private static final Path RELEASE = Path.of("src/test/resources/release-0.1.0");

    @TempDir
    Path folder;

    @Test
    void itsShardsMergeIntoItsLedgerAndLoseNothing() throws IOException {
        Invocation report = Invocation.of("report --json --out", folder, RELEASE.resolve("shards"));
        assertThat(report.status()).as(report.err()).isZero();
        assertHolds(report.json().get("claims"), json(RELEASE.resolve("claims.json")), "claims");
        assertHolds(json(folder.resolve("claims.json")), json(RELEASE.resolve("claims.json")), "claims.json");

        ObjectNode stored = (ObjectNode) json(RELEASE.resolve("shards/1/run.json"));
        json(RELEASE.resolve("shards/2/run.json")).get("scenarios").forEach(stored.withArray("scenarios")::add);
        assertHolds(json(folder.resolve("run.json")), stored.without(List.of("format", "shard")), "run.json");
        try (Stream<Path> files = Files.walk(RELEASE.resolve("shards"))) {
            assertThat(files.filter(file -> file.toString().contains("-attachment.")))
                    .isNotEmpty()
                    .allSatisfy(
                            file -> assertThat(folder.resolve("allure-results").resolve(file.getFileName()))
                                    .hasSameBinaryContentAs(file));
        }
    }

    @Test
    void itsManifestOpensWithEveryKey() {
        References references = References.in(RELEASE.resolve("references"));
        assertThat(references.problems()).isEmpty();
        Reference entry = references.entry("mine.csv");
        assertThat(List.of(entry.origin(), entry.source(), entry.caseName(), entry.overrides(), entry.accepted()))
                .isEqualTo(List.of(
                        Origin.RECORDED,
                        "slabcheck 0.1.0",
                        "../case.toml",
                        List.of("domain.cells=4"),
                        List.of("2026-12-24: First record.")));
        assertThat(entry.settings()).startsWith("Those of the case");
        assertThat(references.table("mine.csv").get(3, "u2")).isEqualTo(0.656622437770718);
    }

    @Test
    void itsCaseKeepsEveryKeyAndItsResult() throws IOException {
        Path file = RELEASE.resolve("case.toml");
        assertThat(Invocation.of("cases --complete", file).out().lines()).containsAll(Files.readAllLines(file));
        Path result = folder.resolve("result.csv");
        assertThat(Invocation.of("run --out", result, file).status()).isZero();
        Invocation compare = Invocation.of("compare --rtol 1e-9", result, RELEASE.resolve("result.csv"));
        assertThat(compare.status()).as(compare.out()).isZero();
    }

    /** An unknown option is reported only once all else has been parsed, and it keeps the command from running. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "verify a b --no-report --quick --same-scheme --strict --expect-order 1.5 --jobs 2 --keep 3 --out d"
                        + " --seed -12345678901 --shard 1/2 --solver s --tags t --timeout 0.5",
                "report a b --strict --out d",
                "steps a b",
                "faults a b",
                "run a --allow-any-cfl --cells 9 --frame-count 3 --frames f --model M2 --out o --plot p --threads 2"
                        + " --set a=1 --set b=2",
                "converge a b c --allow-any-cfl --expect-order 1.5 --model M2 --solver s --threads 2 --timeout 0.5"
                        + " --cells 4,8 --cells 16 --set a=1 --set b=2",
                "compare a b --atol 1e-3 --rtol 0.5 --worst 2 --columns x,u0 --columns u1",
                "accept a --case c --dir d --from f --why w --set a=1 --set b=2",
                "cases a --complete"
            })
    void itsOptionsParse(String words) {
        assertThat(Invocation.of(words + " --debug --json --zzz").err())
                .startsWith("slabcheck: Unknown option: '--zzz'");
        assertThat(Invocation.of(words.split(" ", -1)[0], "-h").out()).contains("--help");
    }

    @Test
    void theOptionsOfRealizableAndOfTheProgramWork() throws IOException {
        Path table = Files.writeString(folder.resolve("moments.txt"), "0.5 1 0\n");
        assertThat(Invocation.of("realizable --debug --json --first-column x", table)
                        .status())
                .isZero();
        assertThat(Invocation.of("realizable --first-column u0", table).status())
                .isEqualTo(1);
        assertThat(Invocation.of("realizable 1 -1/3").status()).isZero();
        assertThat(Invocation.of("--version").out()).startsWith("slabcheck ");
    }

    /** Later releases may add keys, and nothing else. */
    private static void assertHolds(JsonNode now, JsonNode stored, String place) {
        if (stored.isObject()) {
            stored.fieldNames().forEachRemaining(key -> assertHolds(now.path(key), stored.get(key), place + "." + key));
        } else if (stored.isArray()) {
            assertThat(now.size()).as(place).isEqualTo(stored.size());
            for (int i = 0; i < stored.size(); i++) {
                assertHolds(now.path(i), stored.get(i), place + "." + i);
            }
        } else {
            assertThat(now.toString()).as(place).isEqualTo(stored.toString());
        }
    }

    private static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }
}
