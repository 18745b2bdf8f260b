package org.slabcheck.reference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slabcheck.files.InputException;
import org.slabcheck.files.TextFiles;

/**
 * Reads tables as NumPy, MATLAB, Fortran and spreadsheets save them. Column names come back in lower case. Once the
 * numbers have begun, every line that is not empty or a comment must be a full row, so none is dropped unnoticed.
 */
public final class TableReader {
    static final int MAX_BYTES = 256 << 20;
    private static final int MAX_LINE = 100_000;
    private static final int PROBED_LINES = 20;
    private static final Pattern EMPTY = Pattern.compile("[\\s,;|\"\\x1A]*+|\\s*+\"?sep=.\"?\\s*+");

    /** A spreadsheet's error value also starts with #, but is a cell. */
    private static final Pattern COMMENT = Pattern.compile("\\s*+(?!#N/A|#NV|#[A-Z/0]+[!?]|#{3,}+[,;\t])[#%!]++");

    private record Line(int number, String text, boolean comment) {}

    private final String name;
    private final List<Line> lines = new ArrayList<>();
    private final Delimiter delimiter;

    private TableReader(String text, String name) {
        this.name = name;
        int number = 0;
        for (String line : text.replace('\u00A0', ' ').replace('\u2212', '-').split("\n", -1)) {
            number++;
            if (line.length() > MAX_LINE) {
                throw new InputException(
                        name + ", line " + number + ": longer than the limit of " + MAX_LINE + " characters.");
            }
            if (!EMPTY.matcher(line).matches()) {
                var comment = COMMENT.matcher(line);
                boolean isComment = comment.lookingAt();
                lines.add(new Line(number, isComment ? line.substring(comment.end()) : line, isComment));
            }
        }
        List<String> content =
                lines.stream().filter(line -> !line.comment()).map(Line::text).toList();
        delimiter = Delimiter.of(content.subList(Math.max(0, content.size() - PROBED_LINES), content.size()));
    }

    public static Table read(Path file) {
        return readText(file).rounded();
    }

    public static Table parse(String text, String name) {
        return new TableReader(text, name).table().rounded();
    }

    public static TextTable readText(Path file) {
        return new TableReader(TextFiles.read(file, MAX_BYTES), file.toString()).table();
    }

    private TextTable table() {
        int start = 0;
        while (start < lines.size() && !isRow(lines.get(start))) {
            start++;
        }
        List<Line> body = lines.subList(start, lines.size()).stream()
                .filter(line -> !line.comment())
                .toList();
        List<String> first =
                body.isEmpty() ? List.of() : delimiter.split(body.get(0).text());
        List<String> header = header(lines.subList(0, start), first.size());
        // An empty margin has no name, and nor have the row numbers that pandas and R put first.
        int margin = (int) (header.isEmpty() ? first : header)
                .stream().takeWhile(String::isEmpty).count();
        int width = header.isEmpty() ? first.size() : header.size();
        List<String> columns = header.isEmpty() ? Table.placeholders(width - margin) : header.subList(margin, width);

        Decimals decimals = new Decimals(name, delimiter);
        List<List<String>> rows = new ArrayList<>();
        for (Line line : body) {
            List<String> cells = delimiter.split(line.text());
            if (cells.size() != width) {
                throw error(
                        line,
                        cells.size() + " cells, but the table has " + width + " columns: " + String.join(", ", columns)
                                + ".");
            }
            if (!cells.subList(0, margin).stream().allMatch(cell -> cell.matches(header.isEmpty() ? "" : "\\d*"))) {
                throw error(line, "the first column has a value but no name.");
            }
            String[] row = new String[columns.size()];
            for (int i = 0; i < row.length; i++) {
                row[i] = decimals.read(cells.get(margin + i), line.number(), columns.get(i));
            }
            rows.add(List.of(row));
        }
        decimals.finish();
        return new TextTable(List.copyOf(columns), rows);
    }

    /** A first number, or half the cells, suffice, so that a damaged first row is refused and not passed over as a title. */
    private boolean isRow(Line line) {
        if (line.comment()) {
            return false;
        }
        List<String> cells = delimiter.split(line.text());
        cells.removeIf(String::isEmpty);
        return !cells.isEmpty()
                && (Decimals.isNumber(cells.get(0))
                        || 2 * cells.stream().filter(Decimals::isNumber).count() >= cells.size());
    }

    /** The line above the numbers that names x or u0, else the nearest with a name for each column, else none. */
    private List<String> header(List<Line> above, int width) {
        List<String> fitting = List.of();
        for (int i = above.size() - 1; i >= 0; i--) {
            Line line = above.get(i);
            List<String> names = names(line, width);
            boolean fits = names.size() == width || (width == 0 && !line.comment());
            boolean ofResult =
                    names.contains("u0") || (names.size() > 1 && names.get(0).equals("x"));
            if (ofResult && fits) {
                return checked(line, names);
            }
            if (fitting.isEmpty() && fits) {
                fitting = checked(line, names);
            } else if (fitting.isEmpty() && (ofResult || (!line.comment() && names.size() > 1 && !isTitle(line)))) {
                throw error(
                        line,
                        "the header has " + names.size() + " names (" + String.join(", ", names)
                                + "), but the first row has " + width + " cells.");
            }
            if (!fitting.isEmpty() && !line.comment()) {
                break;
            }
        }
        return fitting;
    }

    private boolean isTitle(Line line) {
        return delimiter == Delimiter.SPACE || delimiter.split(line.text()).size() == 1;
    }

    /** NumPy writes the header as it was given, so its delimiter need not be that of the rows. */
    private List<String> names(Line line, int width) {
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

    private List<String> checked(Line line, List<String> names) {
        List<String> named = names.stream().dropWhile(String::isEmpty).toList();
        if (named.contains("") || named.stream().distinct().count() < named.size()) {
            throw error(line, "each column needs a name of its own, but they are: " + String.join(", ", names) + ".");
        }
        return names;
    }

    private InputException error(Line line, String message) {
        return new InputException(name + ", line " + line.number() + ": " + message);
    }
}
