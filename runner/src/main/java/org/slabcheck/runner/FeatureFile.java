package org.slabcheck.runner;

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

    static FeatureFile bundled(Path root, Path file) {
        String name = Folders.relative(root, file);
        return new FeatureFile(file, name, "features/" + name, read(file), Optional.of(file));
    }

    static FeatureFile own(Path file, String name) {
        return new FeatureFile(file, name, file.toString(), read(file), Optional.empty());
    }

    /** This file as a copy of one of the suite's, such as the one in a checkout. */
    FeatureFile asCopyOf(FeatureFile bundled) {
        return new FeatureFile(path, bundled.name, shown, lines, bundled.original);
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
