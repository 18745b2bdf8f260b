package org.slabcheck.runner;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.slabcheck.reports.run.Checksum;

/** The files beside the features that steps name in quotes. */
final class NamedFiles {
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]+)\"|(?<=\\s)'([^']+)'");
    /** No reader takes more. */
    private static final int MOST_BYTES = 1 << 28;

    private NamedFiles() {}

    /** Keeps shards of different data from merging. */
    static String checksum(List<Scenario> scenarios) {
        return Checksum.of(scenarios.stream()
                .flatMap(scenario -> scenario.pickle.getSteps().stream()
                        .flatMap(step -> QUOTED.matcher(step.getText()).results())
                        .flatMap(name -> beside(scenario.file, name.group(name.group(1) == null ? 2 : 1)).stream()))
                .distinct()
                .map(NamedFiles::content)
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
}
