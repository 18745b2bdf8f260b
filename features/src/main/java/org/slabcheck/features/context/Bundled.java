package org.slabcheck.features.context;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Files on the class path, whether in a jar or a folder. */
public final class Bundled {
    /** The folder of the features and claims that ship with the program. */
    public static final String FEATURES = "slabcheck-features";

    /** A jar stays open as long as the program runs. */
    private static final Map<Path, FileSystem> JARS = new ConcurrentHashMap<>();

    private Bundled() {}

    public static Path resource(String name) {
        URL url = Objects.requireNonNull(
                Bundled.class.getClassLoader().getResource(name.replaceFirst("^/", "")),
                name + " is not on the class path");
        try {
            return url.openConnection() instanceof JarURLConnection entry
                    ? JARS.computeIfAbsent(Path.of(entry.getJarFileURL().toURI()), Bundled::open)
                            .getPath("/", entry.getEntryName())
                    : Path.of(url.toURI());
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The program cannot find its own " + name, e);
        }
    }

    private static FileSystem open(Path jar) {
        try {
            return FileSystems.newFileSystem(jar);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
