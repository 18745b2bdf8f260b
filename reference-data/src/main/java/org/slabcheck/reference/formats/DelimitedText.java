package org.slabcheck.reference.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.files.TextLines;

/**
 * Reads tables as NumPy, MATLAB, Fortran and spreadsheets save them. Column names come back in lower case. Once the
 * numbers have begun, every line that is not empty or a comment must be a full row, so none is dropped unnoticed.
 */
public final class DelimitedText {
    static final int MAX_LINE = 100_000;
    /** The layout is found from so many lines. The rest is read as it streams by. */
    private static final int HEAD_LINES = 1000;

    private static final int HEAD_CHARACTERS = 2_000_000;
    private static final Pattern EMPTY = Pattern.compile("[\\s,;|\"\\x1A]*+|\\s*+\"?sep=.\"?\\s*+");
    private static final Pattern RULER = Pattern.compile("[\\s|:+]*+(?:[-=]{3}|-++:?\\s*+\\|)[-=\\s|:+]*+");
    private static final Pattern FENCE = Pattern.compile("\\s*+(?:```|~~~).*");

    /** A spreadsheet's error value also starts with #, but is a cell. */
    private static final Pattern COMMENT = Pattern.compile("\\s*+(?!#N/A|#NV|#[A-Z/0]+[!?]|#{3,}+[,;\t])[#%!]++");

    private final TextLines lines;
    private final String file;
    private final boolean keepsDigits;
    private final Budget budget;
    private final Optional<Clawpack> clawpack;
    private final Layout layout;
    private final Decimals decimals;
    private final ColumnBuilder[] columns;
    private final Decimal[] row;
    private int fences;
    private boolean afterHeader;

    DelimitedText(TextLines lines, String file, Request request) throws IOException {
        this.lines = lines;
        this.file = file;
        keepsDigits = request.digits();
        budget = new Budget(file);
        List<Line> head = head();
        clawpack = Clawpack.takeFrom(head);
        layout = Layout.of(head, request);
        decimals = new Decimals(file, layout.delimiter());
        columns =
                Stream.generate(ColumnBuilder::new).limit(layout.kept().size()).toArray(ColumnBuilder[]::new);
        row = Stream.generate(Decimal::new).limit(columns.length).toArray(Decimal[]::new);
        head.subList(layout.start(), head.size()).forEach(this::add);
        boolean plain = !keepsDigits && columns.length == layout.names().size() && columns.length > 0;
        while (lines.next()) {
            if (plain && fences < 2 && scan(lines.chars(), lines.start(), lines.end())) {
                commit();
            } else {
                line().ifPresent(this::add);
            }
        }
        decimals.finish();
    }

    public List<String> names() {
        return layout.kept().stream().map(layout.names()::get).toList();
    }

    /** For each column its numbers with all their digits, if the request was to keep them. */
    public List<List<String>> digits() {
        return Stream.of(columns).map(ColumnBuilder::texts).toList();
    }

    Sheet sheet() {
        List<String> names = names();
        List<Column> read = new ArrayList<>();
        clawpack.ifPresent(header -> read.add(header.centres(columns.length == 0 ? 0 : columns[0].size())));
        IntStream.range(0, columns.length).forEach(i -> read.add(columns[i].column(names.get(i))));
        return new Sheet(read, layout.notes());
    }

    private List<Line> head() throws IOException {
        List<Line> head = new ArrayList<>();
        long characters = 0;
        int content = 0;
        while (content < HEAD_LINES && characters < HEAD_CHARACTERS && lines.next()) {
            Optional<Line> line = line();
            if (line.isPresent()) {
                head.add(line.get());
                characters += line.get().text().length() + 20;
                content += line.get().comment() ? 0 : 1;
            }
        }
        return head;
    }

    /** Nothing for an empty line, and for the rulers, fences and closing prose of Markdown. */
    private Optional<Line> line() {
        String text = lines.text().replace('\u00A0', ' ').replace('\u2212', '-');
        if (FENCE.matcher(text).matches()) {
            fences++;
            if (fences > 2) {
                throw lines.error("a second Markdown fence begins; a file may hold one table.");
            }
            return Optional.empty();
        }
        boolean numeric = text.matches("(?s)[\\s|]*+[-+.]*+\\d.*");
        if (EMPTY.matcher(text).matches()
                || (!afterHeader && RULER.matcher(text).matches())
                || (fences == 2 && !numeric)) {
            return Optional.empty();
        }
        afterHeader |= numeric;
        Matcher comment = COMMENT.matcher(text);
        boolean isComment = comment.lookingAt();
        return Optional.of(new Line(file, lines.number(), isComment ? text.substring(comment.end()) : text, isComment));
    }

    private void add(Line line) {
        if (line.comment()) {
            return;
        }
        List<String> cells = layout.delimiter().split(line.text());
        List<String> names = layout.names();
        List<Integer> kept = layout.kept();
        int margin = layout.margin();
        int needed = kept.isEmpty() ? margin : margin + kept.get(kept.size() - 1) + 1;
        if (cells.size() < needed || cells.size() > margin + names.size()) {
            throw line.error(cells.size() + " cells, but the table has " + (margin + names.size()) + " columns: "
                    + String.join(", ", names) + ".");
        }
        if (!cells.subList(0, margin).stream().allMatch(cell -> cell.matches(layout.hasHeader() ? "\\d*" : ""))) {
            throw line.error("the first column has a value but no name.");
        }
        for (int i : layout.remarks()) {
            if (margin + i < cells.size() && Decimals.isNumber(cells.get(margin + i))) {
                throw line.error("the column " + names.get(i) + " has a number here, but words above.");
            }
        }
        for (int i = 0; i < columns.length; i++) {
            String spelled = decimals.read(cells.get(margin + kept.get(i)), line.number(), names.get(kept.get(i)));
            row[i].of(spelled);
            if (keepsDigits) {
                columns[i].keep(spelled);
            }
        }
        commit();
    }

    private void commit() {
        budget.take(columns.length);
        for (int i = 0; i < columns.length; i++) {
            columns[i].add(row[i]);
        }
    }

    /** The quick way through a row of plain decimals. Any other line is left to {@link #add}, which decides. */
    private boolean scan(char[] text, int start, int end) {
        char mark = layout.delimiter().mark();
        int at = start;
        for (int cell = -layout.margin(); cell < row.length; cell++) {
            at = afterBlanks(text, at, end, mark);
            if (cell >= 0) {
                at = row[cell].scan(text, at, end);
                if (at < 0 || (row[cell].hasPoint && !decimals.expectsPoints())) {
                    return false;
                }
            }
            while (cell < 0 && layout.hasHeader() && at < end && text[at] >= '0' && text[at] <= '9') {
                at++;
            }
            int next = afterBlanks(text, at, end, mark);
            if (next == end) {
                return cell == row.length - 1;
            }
            if (mark == ' ' ? next == at : text[next] != mark) {
                return false;
            }
            at = mark == ' ' ? next : next + 1;
        }
        return afterBlanks(text, at, end, mark) == end;
    }

    private static int afterBlanks(char[] text, int start, int end, char mark) {
        int at = start;
        while (at < end && (text[at] == ' ' || (text[at] == '\t' && mark != '\t'))) {
            at++;
        }
        return at;
    }
}
