package org.slabcheck.features.steps.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.slabcheck.features.steps.Lines;

/** Every step phrase of release 8422318 still passes what it passed, and fails what it failed. */
class ReleasedStepsTest {
    private static final String CHOICE = "«([^¦]*)¦([^»]*)»";

    private static final Map<String, List<String>> ALTERNATIVES = Map.of(
            "{norm} norm", List.of("L1 norm", "L2 norm", "maximum norm"),
            "{norm} error", List.of("L1 error", "maximum error"),
            "{norm} order", List.of("L1 order", "maximum order"),
            "{part}", List.of("result", "density"),
            "{moments}", List.of("moments", "normalised moments", "Legendre moments"),
            "{explicit}", List.of("explicit Euler", "Heun", "classical Runge-Kutta"),
            "{word} scattering", List.of("isotropic scattering", "laplace-beltrami scattering"),
            "step(s)", List.of("step", "steps"));

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> eachScenarioEndsAsItDid() throws IOException {
        return Lines.check(
                folder,
                lines("scenarios.txt").stream()
                        .flatMap(line -> Stream.of(
                                        line.replaceAll(CHOICE, "$1") + " => PASSED",
                                        line.replaceAll(CHOICE, "$2") + " => FAILED")
                                .limit(line.contains("«") ? 2 : 1))
                        .toList());
    }

    @Test
    void theScenariosUseEveryPhraseInEachOfItsForms() throws IOException {
        List<String> used = lines("scenarios.txt").stream()
                .flatMap(line -> Stream.of(line.replaceAll(CHOICE, "$1").split("; ")))
                .toList();

        assertThat(lines("phrases.txt")).hasSize(132);
        assertThat(lines("phrases.txt").stream().flatMap(ReleasedStepsTest::forms))
                .allSatisfy(phrase -> assertThat(used)
                        .as(phrase)
                        .anyMatch(Pattern.compile(Pattern.quote(phrase).replaceAll("\\{\\w*}", "\\\\E.+\\\\Q"))
                                .asMatchPredicate()));
    }

    private static Stream<String> forms(String phrase) {
        return ALTERNATIVES.entrySet().stream()
                .filter(hole -> phrase.contains(hole.getKey()))
                .findFirst()
                .map(hole -> hole.getValue().stream().map(words -> phrase.replace(hole.getKey(), words)))
                .orElse(Stream.of(phrase));
    }

    private static List<String> lines(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(ReleasedStepsTest.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        }
    }
}
