package org.slabcheck.reference.formats;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What the reader of a file wants from it.
 *
 * @param sources each column, array or slice that is asked for, with the name that it is going to get
 * @param needed the only other columns that will be used, or none if all will be
 * @param where the value asked of a column, which picks a slice where that column is an axis of a larger array
 * @param digits whether to keep each number's text, which takes several times the memory
 */
public record Request(Map<String, String> sources, List<String> needed, Map<String, Double> where, boolean digits) {
    public static final Request ALL = new Request(Map.of(), List.of(), Map.of(), false);

    /** Whether it is an error that the column of this name cannot be read. */
    boolean needs(String name) {
        return needed.isEmpty() || names(name);
    }

    boolean names(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        return needed.contains(key)
                || needed.contains(key.replaceFirst("_sigma$", ""))
                || where.containsKey(key)
                || sources.keySet().stream().anyMatch(name::equalsIgnoreCase);
    }
}
