package org.slabcheck.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.slabcheck.files.TextFiles;

/**
 * A feature file, read but not yet parsed.
 *
 * @param name its path within the suite or within the user's folder, which scenario ids start with
 * @param shown its path in messages
 * @param original the suite's own file with the same text, if there is one
 */
record FeatureFile(Path path, String name, String shown, List<String> lines, Optional<Path> original) {
    private static final int MAX_BYTES = 1 << 20;

    static FeatureFile of(Path file, String name, String shown) {
        return new FeatureFile(file, name, shown, read(file), Optional.empty());
    }

    /** This file as one of the suite's, or as a copy of it. */
    FeatureFile asCopyOf(FeatureFile known) {
        return new FeatureFile(path, known.name, shown, lines, Optional.of(known.path));
    }

    FeatureFile edited(UnaryOperator<String> edit) {
        return new FeatureFile(path, name, shown, edit.apply(text()).lines().toList(), original);
    }

    /** The suite's folder that it belongs to, or empty for a user's own. */
    String folder() {
        return original.isPresent() ? name.substring(0, Math.max(0, name.indexOf('/'))) : "";
    }

    String text() {
        return String.join("\n", lines);
    }

    /** For the parser. A step matches its phrase to the letter, so spaces typed twice between its words are dropped. */
    byte[] source() {
        return lines.stream()
                .map(line -> line.matches("\\s*(Given|When|Then|And|But)\\s.*")
                        ? line.replaceAll("(\"[^\"]*+\")|(?<=\\S)\\s+(\\s)(?=\\S)", "$1$2")
                                .replace('\t', ' ')
                        : line)
                .collect(joining("\n"))
                .getBytes(UTF_8);
    }

    String place(long line) {
        return shown + ":" + line;
    }

    /** Word processors and web pages put in curly quotes, hard spaces and the typographic minus. */
    private static List<String> read(Path file) {
        return TextFiles.read(file, MAX_BYTES)
                .replaceAll("[\u201C\u201D\u201E]", "\"")
                .replaceAll("[\u00A0\u202F\u2009]", " ")
                .replaceAll("[\u200B\uFEFF]", "")
                .replace('\u2212', '-')
                .lines()
                .toList();
    }
}
