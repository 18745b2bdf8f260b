package org.slabcheck.reference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
                lines.add(new Line(name, number, isComment ? line.substring(comment.end()) : line, isComment));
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
        List<List<String>> cells =
                body.stream().map(line -> delimiter.split(line.text())).toList();
        List<String> first = cells.isEmpty() ? List.of() : cells.get(0);
        int widest = cells.stream().mapToInt(List::size).max().orElse(0);
        List<String> header = new Header(delimiter, first.size(), widest).in(lines.subList(0, start));
        // An empty margin has no name, and nor have the row numbers that pandas and R put first.
        int margin = (int) (header.isEmpty() ? first : header)
                .stream().takeWhile(String::isEmpty).count();
        int width = header.isEmpty() ? first.size() : header.size();
        List<String> names = header.isEmpty() ? Table.placeholders(width - margin) : header.subList(margin, width);
        int[] kept = IntStream.range(0, names.size())
                .filter(i -> header.isEmpty() || !holdsRemarks(names.get(i), margin + i, cells))
                .toArray();
        int needed = kept.length == 0 ? 0 : margin + kept[kept.length - 1] + 1;

        Decimals decimals = new Decimals(name, delimiter);
        List<List<String>> rows = new ArrayList<>();
        for (int row = 0; row < body.size(); row++) {
            Line line = body.get(row);
            List<String> texts = cells.get(row);
            if (texts.size() < Math.max(margin, needed) || texts.size() > width) {
                throw line.error(texts.size() + " cells, but the table has " + width + " columns: "
                        + String.join(", ", names) + ".");
            }
            if (!texts.subList(0, margin).stream().allMatch(cell -> cell.matches(header.isEmpty() ? "" : "\\d*"))) {
                throw line.error("the first column has a value but no name.");
            }
            rows.add(IntStream.of(kept)
                    .mapToObj(i -> decimals.read(texts.get(margin + i), line.number(), names.get(i)))
                    .toList());
        }
        decimals.finish();
        return new TextTable(IntStream.of(kept).mapToObj(names::get).toList(), rows);
    }

    /** Words only. A column of a result is never taken for remarks, nor one of broken numbers such as #N/A or ****. */
    private static boolean holdsRemarks(String column, int index, List<List<String>> rows) {
        return !rows.isEmpty()
                && !column.matches("[tx]|u\\d+")
                && rows.stream()
                        .map(row -> index < row.size() ? row.get(index) : "")
                        .allMatch(cell ->
                                cell.isEmpty() || (Character.isLetter(cell.charAt(0)) && !Decimals.isNumber(cell)));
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
}
