package org.slabcheck.reports.run;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the tables of a report. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("\\s*(?:[=@]|[+-].*[a-df-zA-DF-Z(|]).*", Pattern.DOTALL);

    private Csv() {}

    public static String of(List<String> header, List<? extends List<?>> rows) {
        return Stream.<List<?>>concat(Stream.of(header), rows.stream())
                .map(row -> row.stream().map(Csv::cell).collect(joining(",", "", "\n")))
                .collect(joining());
    }

    private static String cell(Object value) {
        String text = String.valueOf(value);
        // A spreadsheet would evaluate such text; the apostrophe keeps it text.
        if (!(value instanceof Number) && FORMULA.matcher(text).matches()) {
            text = "'" + text;
        }
        return text.chars().anyMatch(c -> ",\"\n\r".indexOf(c) >= 0) ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
