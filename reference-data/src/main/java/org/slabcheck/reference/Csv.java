package org.slabcheck.reference;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The lines of a CSV file, for tables that are written as they are computed. */
public final class Csv {
    private Csv() {}

    public static String header(List<String> names) {
        return names.stream().map(Csv::name).collect(Collectors.joining(",", "", "\n"));
    }

    public static String row(double[] values) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (double value : values) {
            line.add(Numbers.text(value));
        }
        return line.toString();
    }

    /** A spreadsheet would run a name that starts like a formula; an apostrophe keeps it text. */
    private static String name(String name) {
        String text = name.matches("(?s)\\s*[-+=@].*") ? "'" + name : name;
        return text.matches("[^,;\"#%\\r\\n\\t]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
