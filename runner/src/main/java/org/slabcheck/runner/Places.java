package org.slabcheck.runner;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.files.InputException;

/** The arguments of {@code verify}: folders, feature files, and FILE:LINE. */
final class Places {
    private static final Pattern LINES = Pattern.compile("(.+?)((?::\\d{1,9})+):?");

    /** {@code lines} is empty for a whole file or folder. */
    private record Place(Path path, List<Long> lines) {
        static Place of(String text) {
            Matcher parts = LINES.matcher(text);
            try {
                if (parts.matches() && !new File(text).exists()) {
                    return new Place(
                            Path.of(parts.group(1)),
                            Arrays.stream(parts.group(2).substring(1).split(":"))
                                    .map(Long::valueOf)
                                    .toList());
                }
                Path path = Path.of(text);
                boolean catalogue = path.endsWith(Folders.CLAIMS) && Files.exists(path);
                return new Place(catalogue ? path.resolveSibling("") : path, List.of());
            } catch (InvalidPathException e) {
                throw new InputException("'" + text + "' is not a file name: " + e.getReason() + ".", e);
            }
        }

        List<Path> features() {
            List<Path> features = Files.isDirectory(path) ? Folders.features(path) : List.of(path);
            if (features.isEmpty()) {
                throw new InputException(path + ": there is no .feature file in this folder.");
            }
            return features;
        }
    }

    private Places() {}

    /** The folder with a catalogue of claims that these features lie in, if there is one. */
    static Optional<Path> audit(List<String> texts) {
        List<Path> audits = texts.stream()
                .map(Place::of)
                .flatMap(place -> place.features().stream().flatMap(file -> audit(file, place.path()).stream()))
                .distinct()
                .toList();
        if (audits.size() > 1) {
            throw new InputException(audits.get(0) + " and " + audits.get(1)
                    + " each have claims of their own. A run has one ledger, so verify one at a time.");
        }
        Path here = Path.of("").toAbsolutePath();
        return audits.stream().findFirst().map(folder -> folder.startsWith(here) ? here.relativize(folder) : folder);
    }

    /** The search goes above what was named only for a feature that speaks of a claim. */
    private static Optional<Path> audit(Path file, Path named) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        boolean tagged = FeatureFile.of(file, "", "").text().contains("@claim:");
        for (Path folder = absolute(file).getParent();
                folder != null && (tagged || folder.startsWith(absolute(named)));
                folder = folder.getParent()) {
            if (!Folders.catalogue(folder).isEmpty()) {
                return Optional.of(folder);
            }
        }
        return Optional.empty();
    }

    /** Each scenario once, in the order of the arguments. */
    static List<Scenario> scenarios(Suite suite, List<String> texts) {
        Map<Path, List<Scenario>> parsed = new LinkedHashMap<>();
        Set<String> names = new HashSet<>();
        Set<Scenario> chosen = new HashSet<>();
        for (Place place : texts.stream().map(Place::of).toList()) {
            for (Path file : place.features()) {
                String name = Files.isDirectory(place.path())
                        ? Folders.relative(place.path(), file)
                        : String.valueOf(file.getFileName());
                List<Scenario> all = parsed.computeIfAbsent(
                        absolute(file), key -> suite.parse(List.of(identify(suite, file, name, names))));
                if (place.lines().isEmpty()) {
                    chosen.addAll(all);
                }
                place.lines().forEach(line -> chosen.addAll(at(all, line, place)));
            }
        }
        return parsed.values().stream()
                .flatMap(List::stream)
                .filter(chosen::contains)
                .toList();
    }

    private static List<Scenario> at(List<Scenario> all, long line, Place place) {
        if (Files.isDirectory(place.path())) {
            throw new InputException(place.path() + " is a folder, which has no line " + line + ".");
        }
        List<Scenario> found = all.stream()
                .filter(scenario -> scenario.lines.selecting().contains(line))
                .toList();
        if (found.isEmpty()) {
            Scenario nearest = all.stream()
                    .min(Comparator.comparingLong(scenario -> Math.abs(scenario.lines.own() - line)))
                    .orElseThrow();
            throw new InputException(place.path() + ":" + line + ": no scenario stands on this line. The nearest is '"
                    + nearest.text.name() + "', on line " + nearest.lines.own() + ".");
        }
        return found;
    }

    /** A file is the suite's if it is the same file or has the same text, or is absent and named as reports name it. */
    private static FeatureFile identify(Suite suite, Path file, String name, Set<String> taken) {
        for (FeatureFile known : suite.files) {
            boolean same = suite.own
                    ? absolute(known.path()).equals(absolute(file))
                    : !Files.exists(file) && Path.of(known.shown()).equals(file);
            if (same && taken.add(known.name())) {
                return known;
            }
        }
        FeatureFile own = FeatureFile.of(file, taken.add("own/" + name) ? name : file.toString(), file.toString());
        return suite.files.stream()
                .filter(known -> known.lines().equals(own.lines()) && taken.add(known.name()))
                .findFirst()
                .map(own::asCopyOf)
                .orElse(own);
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
