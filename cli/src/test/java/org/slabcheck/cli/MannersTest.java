package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MannersTest {
    static Set<String> commands() {
        return Main.commandLine().getSubcommands().keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theHelpEndsWithAnExampleThatTheCommandTakes(String command) {
        List<String> lines = Invocation.of(command + " --help").out().lines().toList();
        String example = lines.get(lines.size() - 1);
        assertThat(example).matches("  slabcheck " + command + " .+");
        String[] words = Pattern.compile("'[^']*'|\\S+")
                .matcher(example.replaceFirst(">.*", ""))
                .results()
                .skip(1)
                .map(MatchResult::group)
                .toArray(String[]::new);
        assertThat(Main.commandLine(words)
                        .parseArgs(words)
                        .subcommand()
                        .commandSpec()
                        .name())
                .isEqualTo(command);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void bashCompletesAnOption(@TempDir Path folder) throws IOException {
        Path script = Files.writeString(
                folder.resolve("completion"), Invocation.of("completion").out());
        Process bash = new ProcessBuilder(
                        "bash",
                        "-c",
                        ". \"$0\"; COMP_LINE='slabcheck exact --tol' COMP_WORDS=(slabcheck exact --tol) COMP_CWORD=2; _complete_slabcheck; echo \"${COMPREPLY[@]}\"",
                        script.toString())
                .start();
        assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
                .isEqualTo("--tolerance");
    }
}
