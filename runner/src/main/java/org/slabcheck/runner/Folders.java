package org.slabcheck.runner;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.slabcheck.files.InputException;
import org.slabcheck.files.TextFiles;

/** Lists files in an order that is the same on every system. */
final class Folders {
    private static final int MAX_DEPTH = 32;

    private Folders() {}

    /** The files below {@code folder} that end in {@code suffix}, but for hidden ones such as editors' backups. */
    static List<Path> find(Path folder, String suffix) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder, MAX_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> !Files.isDirectory(file))
                    .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(suffix))
                    .filter(file -> !("/" + relative(folder, file)).contains("/."))
                    .sorted(Comparator.comparing(file -> relative(folder, file)))
                    .toList();
        } catch (IOException e) {
            throw new InputException(folder + ": cannot list it: " + TextFiles.reason(e) + ".", e);
        } catch (UncheckedIOException e) {
            throw new InputException(folder + ": cannot list it: " + e.getMessage() + ".", e);
        }
    }

    static String relative(Path folder, Path file) {
        return folder.relativize(file).toString().replace('\\', '/');
    }
}
