package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabcheck.files.AtomicFiles;
import org.slabcheck.files.TextFiles;

class TutorialTest {
    /** A fenced block, with the name of its file if the line before gives one. */
    private static final Pattern BLOCK = Pattern.compile("(?s)(?:`([^`\\s]+)`:\n\n)?```(\\w+)\n(.*?)```");

    @TempDir
    Path folder;

    @Test
    void theFilesAndCommandsGiveWhatThePageShows() {
        Matcher block = BLOCK.matcher(TextFiles.read(Path.of("../docs/tutorial.md"), 1 << 20));
        String printed = "";
        while (block.find()) {
            String text = block.group(3);
            switch (block.group(2)) {
                case "sh" -> printed = run(text);
                case "text" ->
                    assertThat(printed).contains(text.lines().map(String::strip).toList());
                default -> AtomicFiles.write(folder.resolve(block.group(1)), text);
            }
        }
        assertThat(folder.resolve("my-study/pulse.svg")).exists();
        assertThat(folder.resolve("my-study/report/index.html")).exists();
    }

    private String run(String line) {
        String[] words = line.replaceFirst("#.*", "").strip().split(" +", -1);
        assertThat(words[0]).isEqualTo("./slabcheck");
        Object[] arguments = Arrays.stream(words, 2, words.length)
                .map(word -> word.startsWith("my-study") ? folder.resolve(word) : word)
                .toArray();
        Invocation result = Invocation.of(words[1], arguments);
        assertThat(result.status()).as("%s gave %s", line, result).isEqualTo(line.contains("# exits with 1") ? 1 : 0);
        return result.out();
    }
}
