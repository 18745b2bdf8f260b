package org.slabcheck.features.steps.runs;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.FeatureFiles;
import org.slabcheck.features.steps.measure.Measured;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Option;
import org.slabcheck.reference.Reading;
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
        return read(name, Reading.PLAIN);
    }

    /** As it is loaded: a comparison applies the options. */
    Table read(String name, Reading reading) {
        return known.computeIfAbsent(name + "\n" + reading, key -> find(name, reading));
    }

    /** For each sample, the values in the one row that has its keys, in those of them that are columns. */
    public List<List<BigDecimal>> lookUp(String name, Measured measured) {
        return lookUp(name, "", measured);
    }

    /** {@code options} say how to read the table, as on the command line. */
    public List<List<BigDecimal>> lookUp(String name, String options, Measured measured) {
        Reading reading = Reading.PLAIN;
        for (Option option : Option.parse(options)) {
            reading = reading.with(option.name(), option.value());
        }
        Table table = options.isEmpty() ? read(name) : reading.apply(read(name, reading));
        return measured.samples().stream()
                .map(sample -> row(name, table, measured, sample.subject().keys()))
                .toList();
    }

    private List<BigDecimal> row(String name, Table all, Measured measured, Map<String, Double> keys) {
        Table rows = all;
        for (Map.Entry<String, Double> key : keys.entrySet()) {
            rows = rows.hasColumn(key.getKey()) ? rows.where(key.getKey(), key.getValue()) : rows;
        }
        Expect.that(rows.rowCount() == 1, "%s has %d rows for %s; it needs exactly one.", name, rows.rowCount(), keys);
        List<String> columns = !measured.columns().isEmpty()
                ? measured.columns()
                : all.hasColumn(measured.name())
                        ? List.of(measured.name())
                        : all.columns().stream()
                                .filter(column -> !keys.containsKey(column))
                                .toList();
        double[] values = rows.select(columns).row(0);
        Expect.that(Arrays.stream(values).allMatch(Double::isFinite), "%s is not finite for %s.", name, keys);
        return Arrays.stream(values)
                .mapToObj(value -> new BigDecimal(Numbers.text(value)))
                .toList();
    }

    /** A file of the user's comes first, so that a built-in table of a later release cannot take its place. */
    private Table find(String name, Reading reading) {
        Path file = files.resolve(name);
        if (Files.isRegularFile(file)) {
            return References.read(file, reading);
        }
        References builtIn = References.builtIn();
        if (name.endsWith(".csv") || builtIn.find(name).isEmpty()) {
            List<String> names = builtIn.entries().stream()
                    .map(entry -> entry.name().replaceFirst("\\.csv$", ""))
                    .toList();
            throw new InputException(file + ": no such file, and no built-in reference table has this name."
                    + Spelling.suggestion(name.replaceFirst("\\.csv$", ""), names));
        }
        return builtIn.table(name, reading);
    }
}
