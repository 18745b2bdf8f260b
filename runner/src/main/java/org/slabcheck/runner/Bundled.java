package org.slabcheck.runner;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slabcheck.features.context.Evidence;

/** The features and claims that ship with the program, in its jar or its folder of classes. */
final class Bundled {
    /** The jar stays open as long as the program runs. */
    static final Path CLASSES = open();

    static final Path FEATURES = CLASSES.resolve("slabcheck-features");

    private Bundled() {}

    /** The jar or folder that the program runs from. */
    static Path location() {
        try {
            return Path.of(Evidence.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("The program cannot find its own jar", e);
        }
    }

    private static Path open() {
        Path location = location();
        try {
            return Files.isDirectory(location)
                    ? location
                    : FileSystems.newFileSystem(location).getPath("/");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
