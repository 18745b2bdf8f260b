package org.slabcheck.reference.formats;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Tells a table's column names from the titles and comments around them.
 *
 * @param width the cells of the first row
 * @param widest the most cells of any row, which is more if only some rows have a remark
 */
record Header(Delimiter delimiter, int width, int widest) {
    /** The line above the numbers that names x or u0, else the nearest with a name for each column, else none. */
    List<String> in(List<Line> above) {
        List<String> fitting = List.of();
        for (int i = above.size() - 1; i >= 0; i--) {
            Line line = above.get(i);
            List<String> names = names(line);
            boolean fits =
                    names.size() == width || (names.size() == widest && widest > 0) || (width == 0 && !line.comment());
            boolean ofResult = isOfResult(names);
            // Rows that end in empty cells are shorter than their header.
            if (ofResult && (fits || (names.size() > widest && !line.comment() && delimiter != Delimiter.SPACE))) {
                return checked(line, names);
            }
            if (fitting.isEmpty() && fits) {
                fitting = checked(line, names);
            } else if (fitting.isEmpty() && (ofResult || (!line.comment() && names.size() > 1 && !isTitle(line)))) {
                throw line.error("the header has " + names.size() + " names (" + String.join(", ", names)
                        + "), but the first row has " + width + " cells."
                        + (names.size() > width
                                ? " A column has a name and no values, or a name has a space in it."
                                : ""));
            }
            if (!fitting.isEmpty() && !line.comment()) {
                break;
            }
        }
        return fitting;
    }

    static boolean isOfResult(List<String> names) {
        return names.stream().anyMatch("u0"::equalsIgnoreCase)
                || (names.size() > 1 && names.get(0).equalsIgnoreCase("x"));
    }

    private boolean isTitle(Line line) {
        return delimiter == Delimiter.SPACE || delimiter.split(line.text()).size() == 1;
    }

    /** NumPy writes the header as it was given, so its delimiter need not be that of the rows. */
    private List<String> names(Line line) {
        String text = line.text().toLowerCase(Locale.ROOT);
        List<List<String>> splits = Stream.concat(Stream.of(delimiter), Stream.of(Delimiter.values()))
                .map(candidate -> candidate.split(text))
                .filter(cells -> cells.size() > 1)
                .toList();
        return splits.stream()
                .filter(cells -> cells.size() == width && (cells.contains("u0") || cells.contains("x")))
                .findFirst()
                .or(() -> splits.stream().filter(cells -> cells.contains("u0")).findFirst())
                .orElse(delimiter.split(text));
    }

    private static List<String> checked(Line line, List<String> names) {
        List<String> named = names.stream().dropWhile(String::isEmpty).toList();
        if (named.contains("") || named.stream().distinct().count() < named.size()) {
            throw line.error("each column needs a name of its own, but they are: " + String.join(", ", names) + ".");
        }
        return names;
    }
}
