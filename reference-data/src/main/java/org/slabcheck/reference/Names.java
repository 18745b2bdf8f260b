package org.slabcheck.reference;

import java.util.List;
import java.util.Locale;

/** The column names that have a meaning of their own. */
public final class Names {
    /** After a column's name: its standard error. */
    public static final String SIGMA = "_sigma";
    /** A bound on the absolute error of the row's moments. */
    public static final String ERROR = "error";
    /** The edges of each row's cell. */
    public static final List<String> EDGES = List.of("x_low", "x_high");

    private Names() {}

    /** Whether the column says something about others, and is no result itself. */
    public static boolean isCompanion(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        return key.endsWith(SIGMA) || key.equals(ERROR) || EDGES.contains(key);
    }

    /** The k of uk, or −1. */
    public static int order(String name) {
        return name.matches("[uU]\\d{1,4}") ? Integer.parseInt(name.substring(1)) : -1;
    }
}
