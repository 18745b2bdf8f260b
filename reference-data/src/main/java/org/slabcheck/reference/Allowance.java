package org.slabcheck.reference;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/**
 * How far each value may be off. Names are in lower case.
 *
 * @param bare serves the columns that have no tolerance of their own
 * @param extra for each row, what is allowed on top, as for noise
 * @param extraText what that is, as in "the noise"
 */
public record Allowance(
        Tolerance bare, Map<String, Tolerance> own, Map<String, IntToDoubleFunction> extra, String extraText) {
    public static Allowance of(Tolerance tolerance) {
        return new Allowance(tolerance, Map.of(), Map.of(), "");
    }

    public Tolerance tolerance(String column) {
        return own.getOrDefault(column.toLowerCase(Locale.ROOT), bare);
    }

    /** For each row of a column of two tables with the same rows. */
    IntToDoubleFunction in(Table actual, Table expected, String name) {
        String key = name.toLowerCase(Locale.ROOT);
        var values = expected.data(name);
        if (!own.containsKey(key) && Coordinates.isOne(expected, name)) {
            return Coordinates.allowed(actual.data(name), values, bare);
        }
        Tolerance tolerance = tolerance(name);
        IntToDoubleFunction more = extra.getOrDefault(key, row -> 0);
        return row -> tolerance.allowed(values.get(row)) + more.applyAsDouble(row);
    }

    @Override
    public String toString() {
        String columns = new TreeMap<>(own)
                .entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + entry.getValue())
                        .collect(Collectors.joining("; "));
        return bare + (own.isEmpty() ? "" : " (" + columns + ")") + (extra.isEmpty() ? "" : " plus " + extraText);
    }
}
