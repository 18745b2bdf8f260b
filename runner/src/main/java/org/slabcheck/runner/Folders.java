package org.slabcheck.runner;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.slabcheck.files.InputException;
import org.slabcheck.files.TextFiles;

/** Lists files in an order that is the same on every system. */
final class Folders {
    static final String CLAIMS = "claims.toml";

    private static final int MAX_DEPTH = 32;
    private static final int MAX_BYTES = 1 << 20;

    private Folders() {}

    /** The features below {@code folder}, but for the copies that a Maven project in it has built. */
    static List<Path> features(Path folder) {
        for (Path file : find(folder, ".feature.txt")) {
            throw new InputException(file + ": this file would be left out. Rename it, so that it ends in .feature.");
        }
        Path built = folder.resolve("target");
        return find(folder, ".feature").stream()
                .filter(file -> !(file.startsWith(built) && Files.exists(folder.resolve("pom.xml"))))
                .toList();
    }

    /** The files of a folder's claims: its claims.toml, or those in its claims/. None if it is no audit. */
    static List<Path> catalogue(Path folder) {
        List<Path> files = new ArrayList<>(find(folder.resolve("claims"), ".toml"));
        if (files.stream().noneMatch(file -> TextFiles.read(file, MAX_BYTES).contains("[[claim]]"))) {
            files.clear();
        }
        if (Files.exists(folder.resolve(CLAIMS))) {
            files.add(0, folder.resolve(CLAIMS));
        }
        return files;
    }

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
