package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditPageTest {
    @Test
    void thePageShowsTheExampleAndItsCommandsGiveWhatItSays(@TempDir Path out) throws IOException {
        String page = Files.readString(Path.of("../docs/audit-a-paper.md"));
        for (String file : List.of("claims.toml", "pn.feature")) {
            assertThat(page).contains(Files.readString(Path.of("../examples/audit", file)));
        }
        List<String> commands =
                page.lines().filter(line -> line.startsWith("slabcheck ")).toList();
        assertThat(commands).hasSize(4);
        for (String command : commands) {
            String words = command.replaceAll("^\\S+ |\\s+#.*", "").replace("examples/", "../examples/");
            Invocation result =
                    words.contains("--no-report") ? Invocation.of(words) : Invocation.of(words, "--out", out);
            assertThat(result.status())
                    .as("%s gave %s", command, result)
                    .isEqualTo(command.endsWith("exits with 1") ? 1 : 0);
            if (!words.contains("--no-report")) {
                assertThat(result.out().lines())
                        .containsAll(page.split("```text\n|```\n\nThe last", -1)[1]
                                .lines()
                                .toList());
            }
        }
        assertThat(out.resolve("claims.md")).content().contains("A made-up note", "-0.221688");
    }
}
