package org.slabcheck.features.suite;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.slabcheck.files.InputException;
import org.slabcheck.reports.run.Checksum;

/** Finds the files that the running feature names. Steps get it through their constructor. */
public final class FeatureFiles {
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]+)\"|(?<=\\s)'([^']+)'");
    /** No reader takes more. */
    private static final int MOST_BYTES = 1 << 28;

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

    /** Of the files beside the features that the steps name in quotes, so that shards of different data do not merge. */
    static String checksum(List<Scenario> scenarios) {
        return Checksum.of(scenarios.stream()
                .flatMap(scenario -> scenario.pickle.getSteps().stream()
                        .flatMap(step -> QUOTED.matcher(step.getText()).results())
                        .flatMap(name -> beside(scenario.file, name.group(name.group(1) == null ? 2 : 1)).stream()))
                .distinct()
                .map(FeatureFiles::content)
                .collect(joining(" ")));
    }

    private static Optional<Path> beside(FeatureFile feature, String name) {
        try {
            return Optional.of(feature.path().resolveSibling(name).normalize()).filter(Files::isRegularFile);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The step that reads an unreadable file reports it. */
    private static String content(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return Checksum.of(in.readNBytes(MOST_BYTES));
        } catch (IOException e) {
            return "unreadable";
        }
    }

    private static boolean differ(Path file, Path original) {
        try {
            return (Files.isRegularFile(file) || Files.isRegularFile(original)) && Files.mismatch(file, original) >= 0;
        } catch (IOException e) {
            return true;
        }
    }
}
