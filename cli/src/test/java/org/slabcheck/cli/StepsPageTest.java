package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.slabcheck.files.AtomicFiles;
import org.slabcheck.files.TextFiles;

class StepsPageTest {
    private static final Path PAGE = Path.of("../docs/steps.md");
    private static final String MARK = "<!-- StepsPageTest writes the rest of this page. -->\n";
    private static final List<String> FIRST = List.of("Case", "Solve", "Run", "Density", "Reference", "Order");

    @Test
    void thePageListsWhatTheCommandLists() {
        String page = TextFiles.read(PAGE, 1 << 20);
        String current = page.substring(0, page.indexOf(MARK)) + MARK + tables();
        if (Boolean.getBoolean("regenerate")) {
            AtomicFiles.write(PAGE, current);
        }
        assertThat(TextFiles.read(PAGE, 1 << 20).lines())
                .as("docs/steps.md is stale. Regenerate it: mvn -q test -Dtest=StepsPageTest"
                        + " -Dsurefire.failIfNoSpecifiedTests=false -Dregenerate=true")
                .containsExactlyElementsOf(current.lines().toList());
    }

    private static String tables() {
        Map<String, String> rows = new LinkedHashMap<>();
        FIRST.forEach(topic -> rows.put(topic, ""));
        for (JsonNode step : Invocation.of("steps --json").json()) {
            String example =
                    step.get("keyword").asText() + " " + step.get("example").asText();
            String meaning = step.get("meaning").asText().replaceAll("[*<_]", "\\\\$0");
            rows.merge(
                    step.get("topic").asText(),
                    "| `" + example.replace("|", "\\|") + "` | " + meaning.replace("|", "\\|") + " |\n",
                    String::concat);
        }
        StringBuilder tables = new StringBuilder();
        rows.forEach((topic, text) -> tables.append("\n## " + topic + "\n\n| Step | Meaning |\n|---|---|\n" + text));
        return tables.toString();
    }
}
