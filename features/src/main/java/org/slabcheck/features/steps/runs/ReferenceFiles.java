package org.slabcheck.features.steps.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.slabcheck.features.suite.FeatureFiles;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.reference.References;
import org.slabcheck.reference.Table;

/** Finds the reference tables that steps name: a built-in one, or a file beside the feature. */
public final class ReferenceFiles {
    private final FeatureFiles files;

    public ReferenceFiles(FeatureFiles files) {
        this.files = files;
    }

    /** A file of the user's comes first, so that a built-in table of a later release cannot take its place. */
    public Table read(String name) {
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
