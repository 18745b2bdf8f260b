package org.slabcheck.runner;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.files.InputException;
import org.slabcheck.files.TextFiles;
import org.slabcheck.reports.archive.RunFolder;

/** The milliseconds that scenarios took in an earlier run, by their ids. */
record Costs(Map<String, Long> millis) {
    static final Costs NONE = new Costs(Map.of());

    private static final Pattern LINE = Pattern.compile("(\\d{1,12})\\s+(\\S.*)");
    private static final int MAX_BYTES = 1 << 24;
    /** The guesses for a scenario without a record. */
    private static final long USUAL = 20;

    private static final long SLOW = 1000;

    /** Reads the costs that a run wrote, given as the file or as its folder. */
    static Costs read(Path path) {
        Path file = Files.isDirectory(path) ? path.resolve(RunFolder.COSTS) : path;
        Map<String, Long> millis = new HashMap<>();
        List<String> lines = TextFiles.read(file, MAX_BYTES).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher parts = LINE.matcher(lines.get(i).strip());
            if (parts.matches()) {
                millis.put(parts.group(2), Math.max(1, Long.parseLong(parts.group(1))));
            } else if (!lines.get(i).matches("\\s*(#.*)?")) {
                throw new InputException(file + ":" + (i + 1) + ": expected milliseconds and a scenario, as in the "
                        + RunFolder.COSTS + " of a run.");
            }
        }
        return new Costs(millis);
    }

    long of(Scenario scenario) {
        return millis.getOrDefault(scenario.id(), scenario.tags().contains(Selection.SLOW) ? SLOW : USUAL);
    }
}
