package org.slabcheck.reference.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.slabcheck.files.InputException;

/**
 * Where a text table keeps its numbers, as its first lines show.
 *
 * @param start the index of the first row among those lines
 * @param margin the cells before the first name: empty ones, or the row numbers that pandas and R put first
 * @param kept the indices of the names whose columns are read
 * @param remarks the indices of those that hold words
 */
record Layout(
        Delimiter delimiter,
        int start,
        int margin,
        boolean hasHeader,
        List<String> names,
        List<Integer> kept,
        List<Integer> remarks,
        List<String> notes) {
    private static final int PROBED_LINES = 20;

    static Layout of(List<Line> lines, Request request) {
        List<String> content =
                lines.stream().filter(line -> !line.comment()).map(Line::text).toList();
        Delimiter delimiter = Delimiter.of(content.subList(Math.max(0, content.size() - PROBED_LINES), content.size()));
        List<String> notes = new ArrayList<>();
        List<Line> above = new ArrayList<>();
        int start = 0;
        for (; start < lines.size(); start++) {
            Line line = lines.get(start);
            if (!above.isEmpty() && isUnits(delimiter, above.get(above.size() - 1), line)) {
                notes.add("line " + line.number() + " was left out as a row of units");
            } else if (isRow(delimiter, line)) {
                break;
            } else {
                above.add(line);
            }
        }
        List<Line> body = lines.subList(start, lines.size()).stream()
                .filter(line -> !line.comment())
                .toList();
        if (body.isEmpty() && above.stream().filter(line -> !line.comment()).count() > 1) {
            throw new InputException(lines.get(0).file() + ": this is no table: it has no row of numbers.");
        }
        List<List<String>> cells =
                body.stream().map(line -> delimiter.split(line.text())).toList();
        List<String> first = cells.isEmpty() ? List.of() : cells.get(0);
        int widest = cells.stream().mapToInt(List::size).max().orElse(0);
        List<String> header = new Header(delimiter, first.size(), widest).in(above);
        int margin = (int) (header.isEmpty() ? first : header)
                .stream().takeWhile(String::isEmpty).count();
        List<String> names = header.isEmpty()
                ? IntStream.range(0, first.size() - margin)
                        .mapToObj(Column::placeholder)
                        .toList()
                : header.subList(margin, header.size());
        List<Integer> kept = new ArrayList<>();
        List<Integer> remarks = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            List<String> column = column(cells, margin + i);
            if (header.isEmpty() || body.isEmpty()) {
                kept.add(i);
            } else if (Words.areRemarks(name, column) && !request.names(name)) {
                remarks.add(i);
                notes.add("the column " + name + " was left out: it holds remarks");
            } else if (!request.needs(name) && !column.stream().allMatch(Decimals::isNumber)) {
                notes.add("the column " + name + " was left out: not all of it is numbers");
            } else if (column.stream().allMatch(String::isEmpty)) {
                throw new InputException(
                        body.get(0).file() + ", line " + body.get(0).number() + ", " + name
                                + ": the cell is empty, like those below it: the column has a name and no values."
                                + " Remove it, or choose the others with --columns.");
            } else {
                kept.add(i);
            }
        }
        if (delimiter == Delimiter.SPACE && body.size() == 1 && kept.size() < names.size()) {
            throw body.get(0).error("this is no table: its only number stands in a line of words.");
        }
        return new Layout(delimiter, start, margin, !header.isEmpty(), names, kept, remarks, notes);
    }

    private static List<String> column(List<List<String>> rows, int index) {
        return rows.stream()
                .map(row -> index < row.size() ? row.get(index) : "")
                .toList();
    }

    /** Known units under any names, or any words that are not damaged numbers under the names of a result. */
    private static boolean isUnits(Delimiter delimiter, Line before, Line line) {
        List<String> names = delimiter.split(before.text());
        List<String> cells = delimiter.split(line.text());
        if (names.size() < 2 || cells.size() > names.size() || Header.isOfResult(cells) || line.comment()) {
            return false;
        }
        return Header.isOfResult(names)
                ? Words.areUnits(cells)
                        || (cells.size() == names.size()
                                && !before.comment()
                                && cells.stream().noneMatch(cell -> Decimals.isNumber(cell) || Words.isDamaged(cell))
                                && cells.stream()
                                        .noneMatch(cell -> cell.matches("[#*\\d].*") && !cell.startsWith("1/")))
                : cells.size() == names.size() && !before.comment() && Words.areUnits(cells);
    }

    /** A first number, or half the cells, suffice, so that a damaged first row is refused and not passed over as a title. */
    private static boolean isRow(Delimiter delimiter, Line line) {
        if (line.comment()) {
            return false;
        }
        List<String> cells = delimiter.split(line.text());
        cells.removeIf(String::isEmpty);
        return !cells.isEmpty()
                && (Decimals.isNumber(cells.get(0))
                        || 2 * cells.stream().filter(Decimals::isNumber).count() >= cells.size()
                        || cells.stream().allMatch(cell -> Words.isWrapped(cell) && cell.contains(".")));
    }
}
