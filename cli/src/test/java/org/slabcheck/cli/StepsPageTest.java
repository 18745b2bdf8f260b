package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.features.steps.checks.Definition;
import org.slabcheck.features.steps.checks.Quantities;
import org.slabcheck.files.AtomicFiles;
import org.slabcheck.files.TextFiles;
import org.slabcheck.runner.Vocabulary;

class StepsPageTest {
    private static final String MARK = "<!-- StepsPageTest writes the rest of this page. -->\n";

    @ParameterizedTest
    @CsvSource({"steps.md, steps, Step", "quantities.md, steps --quantities, Quantity"})
    void thePageListsWhatTheCommandLists(String name, String command, String heading) {
        Path file = Path.of("../docs", name);
        String page = TextFiles.read(file, 1 << 20);
        String current = page.substring(0, page.indexOf(MARK)) + MARK + tables(command, heading);
        if (Boolean.getBoolean("regenerate")) {
            AtomicFiles.write(file, current);
        }
        assertThat(TextFiles.read(file, 1 << 20).lines())
                .as(
                        "docs/%s is stale. Regenerate it: mvn -q test -Dtest=StepsPageTest"
                                + " -Dsurefire.failIfNoSpecifiedTests=false -Dregenerate=true",
                        name)
                .containsExactlyElementsOf(current.lines().toList());
    }

    @Test
    void theVocabularyStaysSmall() {
        assertThat(Invocation.of("steps --json").json()).hasSizeBetween(30, 50);
        assertThat(Invocation.of("steps --all symmetric").out()).contains("the result is symmetric to {number}");
    }

    @Test
    void eachExampleIsItsOwnStepAndNoOther() {
        for (Vocabulary.Phrase phrase : Vocabulary.all()) {
            if (!phrase.released()) {
                assertThat(matching(phrase.example())).containsExactly(phrase.pattern());
                assertThat(Quantities.knowsAllIn(phrase.pattern(), phrase.example()))
                        .as(phrase.example())
                        .isTrue();
            }
        }
        for (Definition quantity : Quantities.all()) {
            assertThat(Quantities.knows(quantity.example()))
                    .as(quantity.example())
                    .isTrue();
            assertThat(matching("the " + quantity.example() + " is plotted"))
                    .as(quantity.example())
                    .hasSize(1);
        }
    }

    private static List<String> matching(String step) {
        return Vocabulary.all().stream()
                .filter(phrase -> phrase.expression().getRegexp().matcher(step).matches())
                .map(Vocabulary.Phrase::pattern)
                .toList();
    }

    private static String tables(String command, String heading) {
        Map<String, String> rows = new LinkedHashMap<>();
        for (JsonNode step : Invocation.of(command + " --json").json()) {
            String example =
                    (step.get("keyword").asText() + " " + step.get("example").asText()).strip();
            String meaning = step.get("meaning").asText().replaceAll("[*<_]", "\\\\$0");
            assertThat(meaning)
                    .as("a row of the manual stands alone")
                    .isNotBlank()
                    .doesNotStartWith("The same");
            rows.merge(
                    step.get("topic").asText(),
                    "| `" + example.replace("|", "\\|") + "` | " + meaning.replace("|", "\\|") + " |\n",
                    String::concat);
        }
        StringBuilder tables = new StringBuilder();
        rows.forEach((topic, text) ->
                tables.append("\n## " + topic + "\n\n| " + heading + " | Meaning |\n|---|---|\n" + text));
        return tables.toString();
    }
}
