package org.slabcheck.features.context;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.slabcheck.files.InputException;

/** Finds the files that the running feature names. Steps get it through their constructor. */
public final class FeatureFiles {
    private final Path feature;
    private final Optional<Path> original;
    private boolean altered;

    /** {@code original} is the suite's own feature with the same text, if there is one. */
    public FeatureFiles(Path feature, Optional<Path> original) {
        this.feature = feature;
        this.original = original;
    }

    /**
     * The path of {@code name}, relative to the feature; it need not exist. It may lie inside the jar, so read it with
     * {@code Files} or {@code TextFiles}, and never turn it into a string or a {@code File} to open.
     */
    public Path resolve(String name) {
        try {
            Path file = feature.resolveSibling(name).normalize();
            original.ifPresent(
                    ours -> altered |= differ(file, ours.resolveSibling(name).normalize()));
            return file;
        } catch (InvalidPathException e) {
            throw new InputException("'" + name + "' is not a file name: " + e.getReason() + ".", e);
        }
    }

    /** The name of the feature's file, less its ending. */
    public String featureName() {
        return String.valueOf(feature.getFileName()).replaceFirst("(?i)\\.feature$", "");
    }

    /** Whether the scenario is the suite's own, with the suite's own files, and so may vouch for a claim. */
    public boolean genuine() {
        return original.isPresent() && !altered;
    }

    private static boolean differ(Path file, Path original) {
        try {
            return (Files.isRegularFile(file) || Files.isRegularFile(original)) && Files.mismatch(file, original) >= 0;
        } catch (IOException e) {
            return true;
        }
    }
}
