package org.slabcheck.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.formats.Column;
import org.slabcheck.reference.formats.Printed;

/** Immutable rows of numbers under column names. Rows count from 0; names match in any letter case. */
public final class Table {
    private final List<Column> data;
    private final List<String> columns;
    private final Map<String, Column> byName = new HashMap<>();
    private final List<String> notes;

    private Table(List<Column> data, List<String> notes) {
        this.data = List.copyOf(data);
        this.notes = List.copyOf(notes);
        columns = data.stream().map(Column::name).toList();
        for (Column column : data) {
            if (byName.put(key(column.name()), column) != null) {
                throw new InputException("A column is named twice in " + String.join(", ", columns) + ".");
            }
            if (column.size() != rowCount()) {
                throw new IllegalArgumentException("the columns " + columns + " differ in length");
            }
        }
    }

    public static Table of(List<String> columns, double[][] rows) {
        for (double[] row : rows) {
            if (row.length != columns.size()) {
                throw new InputException("The table has " + row.length + " columns, but " + columns.size()
                        + " are needed: " + String.join(", ", columns) + ".");
            }
        }
        return ofColumns(IntStream.range(0, columns.size())
                .mapToObj(i -> Column.of(columns.get(i), rows.length, row -> rows[row][i]))
                .toList());
    }

    public static Table of(List<String> columns, List<double[]> rows) {
        return of(columns, rows.toArray(double[][]::new));
    }

    public static Table ofColumns(List<Column> columns) {
        return new Table(columns, List.of());
    }

    /** The columns x, u0, …, uN of a result. */
    public static List<String> resultColumns(int order) {
        List<String> names = new ArrayList<>(List.of("x"));
        IntStream.rangeClosed(0, order).forEach(k -> names.add("u" + k));
        return names;
    }

    /** The names "column 1", "column 2", … that stand in for a missing header. */
    static List<String> placeholders(int count) {
        return IntStream.range(0, count).mapToObj(Column::placeholder).toList();
    }

    public List<String> columns() {
        return columns;
    }

    public int rowCount() {
        return data.isEmpty() ? 0 : data.get(0).size();
    }

    /** False also if the table has an x that did not come from a header, as with {@code --grid}. */
    public boolean hasHeader() {
        return !columns.equals(placeholders(columns.size())) && !hasGivenX();
    }

    private boolean hasGivenX() {
        return columns.size() > 1
                && columns.get(0).equals("x")
                && columns.subList(1, columns.size()).equals(placeholders(columns.size() - 1));
    }

    public boolean hasColumn(String name) {
        return byName.containsKey(key(name));
    }

    public double get(int row, String column) {
        return data(column).get(row);
    }

    /** The number with the digits or bits that its file gave it. Text keeps them with {@link Reading#loadPrinted}. */
    public Printed printed(int row, String column) {
        try {
            return data(column).printed(row);
        } catch (NumberFormatException | ArithmeticException e) {
            throw new InputException(
                    "row " + (row + 1) + ", " + column + " = " + get(row, column) + ": a finite number is needed.", e);
        }
    }

    public double[] row(int row) {
        return data.stream().mapToDouble(column -> column.get(row)).toArray();
    }

    public double[] column(String name) {
        return data(name).stream().toArray();
    }

    /** The column without a copy. */
    public Column data(String name) {
        Column column = byName.get(key(name));
        if (column == null) {
            throw new InputException("The table has no column '" + name + "'; it has " + columns.size() + ": "
                    + String.join(", ", columns) + ".");
        }
        return column;
    }

    public List<Column> data() {
        return data;
    }

    /** What was left out or assumed on the way from the file, as clauses. Tables are equal whatever their notes. */
    public List<String> notes() {
        return notes;
    }

    public Table noting(List<String> more) {
        return new Table(data, Stream.concat(notes.stream(), more.stream()).toList());
    }

    /** Other columns, with this table's notes. */
    public Table with(List<Column> others) {
        return new Table(others, notes);
    }

    public Table without(List<String> names) {
        return with(data.stream()
                .filter(column -> names.stream().noneMatch(column.name()::equalsIgnoreCase))
                .toList());
    }

    public Table rows(int[] rows) {
        return with(data.stream().map(column -> column.rows(rows)).toList());
    }

    /** The rows that hold exactly this value in this column. */
    public Table where(String column, double value) {
        Column values = data(column);
        return rows(IntStream.range(0, rowCount())
                .filter(row -> values.get(row) == value)
                .toArray());
    }

    public Table select(String... names) {
        return select(List.of(names));
    }

    public Table select(List<String> names) {
        return with(names.stream().map(name -> data(name).named(name)).toList());
    }

    /** Gives a table without a header these names, if there is one for each column. Any other stays as it is. */
    public Table namedLike(List<String> names) {
        if (hasHeader()) {
            return this;
        }
        int skipped = hasGivenX() ? 1 : 0;
        List<String> free = names.stream()
                .filter(name -> skipped == 0 || !name.equalsIgnoreCase("x"))
                .toList();
        if (free.size() != columns.size() - skipped) {
            return this;
        }
        List<Column> named = new ArrayList<>(data.subList(0, names.size() - free.size()));
        IntStream.range(0, free.size())
                .forEach(i -> named.add(data.get(skipped + i).named(free.get(i))));
        return with(named);
    }

    /** Takes a table without a header to be x, u0, …, uN. */
    public Table asResult() {
        return namedLike(resultColumns(columns.size() - 2));
    }

    /** CSV that reads back to the same bits. */
    public String toCsv() {
        StringBuilder text = new StringBuilder(Csv.header(columns));
        for (int row = 0; row < rowCount(); row++) {
            text.append(Csv.row(row(row)));
        }
        return text.toString();
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Table table
                && columns.equals(table.columns)
                && IntStream.range(0, data.size()).allMatch(i -> data.get(i).hasValuesOf(table.data.get(i)));
    }

    @Override
    public int hashCode() {
        return 31 * columns.hashCode() + (rowCount() == 0 ? 0 : Arrays.hashCode(row(rowCount() / 2)));
    }

    @Override
    public String toString() {
        return rowCount() + " rows of " + String.join(", ", columns);
    }
}
