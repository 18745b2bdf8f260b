package org.slabcheck.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import org.slabcheck.files.TextFiles;
import org.slabcheck.solver.ComputationException;

/**
 * Scratch copies of features for Cucumber's engine. It reads only tidy UTF-8 from a file, and runs files in the order of
 * their names, which here is the order in which they were added.
 */
final class Copies implements AutoCloseable {
    private final Deque<Path> written = new ArrayDeque<>();

    Path add(FeatureFile file) {
        String name = file.name().replaceAll("(?i).*[/\\\\]|\\.feature$", "").replaceAll("[^\\w-]", "_");
        try {
            if (written.isEmpty()) {
                written.push(Files.createTempDirectory("slabcheck-features").toRealPath());
            }
            written.push(
                    written.getLast().resolve(String.format(Locale.ROOT, "%06d-%.80s.feature", written.size(), name)));
            return Files.write(written.getFirst(), file.source());
        } catch (IOException e) {
            throw new ComputationException("cannot use a scratch folder in " + System.getProperty("java.io.tmpdir")
                    + ": " + TextFiles.reason(e) + ".");
        }
    }

    @Override
    public void close() {
        written.forEach(path -> path.toFile().delete());
    }
}
