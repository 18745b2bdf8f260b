package org.slabcheck.features.steps.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.FeatureFiles;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.reference.References;
import org.slabcheck.reference.Table;

/** Finds the reference tables that steps name: a built-in one, or a file beside the feature. */
public final class ReferenceFiles {
    private final FeatureFiles files;
    private final Map<String, Table> known = new HashMap<>();

    public ReferenceFiles(FeatureFiles files) {
        this.files = files;
    }

    public Table read(String name) {
        return known.computeIfAbsent(name, this::find);
    }

    /** The column's value in the one row that has these values, in those of the keys that are columns. */
    public double value(String name, Map<String, Double> keys, String column) {
        Table rows = read(name);
        for (Map.Entry<String, Double> key : keys.entrySet()) {
            rows = rows.hasColumn(key.getKey()) ? rows.where(key.getKey(), key.getValue()) : rows;
        }
        Expect.that(rows.rowCount() == 1, "%s has %d rows for %s; it needs exactly one.", name, rows.rowCount(), keys);
        return rows.get(0, column);
    }

    /** A file of the user's comes first, so that a built-in table of a later release cannot take its place. */
    private Table find(String name) {
        Path file = files.resolve(name);
        if (Files.isRegularFile(file)) {
            return References.read(file);
        }
        References builtIn = References.builtIn();
        if (name.endsWith(".csv") || builtIn.find(name).isEmpty()) {
            List<String> names = builtIn.entries().stream()
                    .map(entry -> entry.name().replaceFirst("\\.csv$", ""))
                    .toList();
            throw new InputException(file + ": no such file, and no built-in reference table has this name."
                    + Spelling.suggestion(name.replaceFirst("\\.csv$", ""), names));
        }
        return builtIn.table(name);
    }
}
