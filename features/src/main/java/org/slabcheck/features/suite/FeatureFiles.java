package org.slabcheck.features.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.slabcheck.files.InputException;

/** Finds the files that the running feature names. Steps get it through their constructor. */
public final class FeatureFiles {
    private final FeatureFile feature;
    private boolean altered;

    FeatureFiles(FeatureFile feature) {
        this.feature = feature;
    }

    /**
     * The path of {@code name}, relative to the feature; it need not exist. It may lie inside the jar, so read it with
     * {@code Files} or {@code TextFiles}, and never turn it into a string or a {@code File} to open.
     */
    public Path resolve(String name) {
        try {
            Path file = feature.path().resolveSibling(name).normalize();
            feature.original()
                    .ifPresent(original -> altered |=
                            differ(file, original.resolveSibling(name).normalize()));
            return file;
        } catch (InvalidPathException e) {
            throw new InputException("'" + name + "' is not a file name: " + e.getReason() + ".", e);
        }
    }

    /** Whether the scenario is the suite's own, with the suite's own files, and so may vouch for a claim. */
    boolean genuine() {
        return feature.original().isPresent() && !altered;
    }

    private static boolean differ(Path file, Path original) {
        try {
            return (Files.isRegularFile(file) || Files.isRegularFile(original)) && Files.mismatch(file, original) >= 0;
        } catch (IOException e) {
            return true;
        }
    }
}
