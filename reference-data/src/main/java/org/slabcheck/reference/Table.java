package org.slabcheck.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.files.InputException;

/** Immutable rows of numbers under column names. Rows count from 0; names match in any letter case. */
public final class Table {
    private final List<String> columns;
    private final double[][] rows;

    private Table(List<String> columns, double[][] rows) {
        this.columns = List.copyOf(columns);
        this.rows = rows;
        if (columns.stream().map(Table::key).distinct().count() < columns.size()) {
            throw new InputException("A column is named twice in " + String.join(", ", columns) + ".");
        }
        for (double[] row : rows) {
            if (row.length != columns.size()) {
                throw new InputException("The table has " + row.length + " columns, but " + columns.size()
                        + " are needed: " + String.join(", ", columns) + ".");
            }
        }
    }

    public static Table of(List<String> columns, double[][] rows) {
        return new Table(columns, Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new));
    }

    public static Table of(List<String> columns, List<double[]> rows) {
        return of(columns, rows.toArray(double[][]::new));
    }

    /** The columns x, u0, …, uN of a result. */
    public static List<String> resultColumns(int order) {
        List<String> names = new ArrayList<>(List.of("x"));
        IntStream.rangeClosed(0, order).forEach(k -> names.add("u" + k));
        return names;
    }

    /** The names "column 1", "column 2", … that stand in for a missing header. */
    static List<String> placeholders(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> "column " + i).toList();
    }

    public List<String> columns() {
        return columns;
    }

    public int rowCount() {
        return rows.length;
    }

    public boolean hasHeader() {
        return !columns.equals(placeholders(columns.size()));
    }

    public boolean hasColumn(String name) {
        return find(name) >= 0;
    }

    public double get(int row, String column) {
        return rows[row][index(column)];
    }

    public double[] row(int row) {
        return rows[row].clone();
    }

    public double[] column(String name) {
        int index = index(name);
        return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
    }

    /** The rows that hold exactly this value in this column. */
    public Table where(String column, double value) {
        int index = index(column);
        return new Table(
                columns, Arrays.stream(rows).filter(row -> row[index] == value).toArray(double[][]::new));
    }

    public Table select(String... names) {
        return select(List.of(names));
    }

    public Table select(List<String> names) {
        int[] indices = names.stream().mapToInt(this::index).toArray();
        return new Table(
                names,
                Arrays.stream(rows)
                        .map(row ->
                                Arrays.stream(indices).mapToDouble(i -> row[i]).toArray())
                        .toArray(double[][]::new));
    }

    /** Gives a table without a header these names, if there is one for each column. Any other stays as it is. */
    public Table namedLike(List<String> names) {
        return hasHeader() || names.size() != columns.size() ? this : new Table(names, rows);
    }

    /** Takes a table without a header to be x, u0, …, uN. */
    public Table asResult() {
        return namedLike(resultColumns(columns.size() - 2));
    }

    /** CSV that reads back to the same bits. */
    public String toCsv() {
        StringBuilder text = new StringBuilder(Csv.header(columns));
        for (double[] row : rows) {
            text.append(Csv.row(row));
        }
        return text.toString();
    }

    private int index(String name) {
        int index = find(name);
        if (index < 0) {
            throw new InputException("The table has no column '" + name + "'; it has " + columns.size() + ": "
                    + String.join(", ", columns) + ".");
        }
        return index;
    }

    private int find(String name) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).equalsIgnoreCase(name)) {
                return i;
            }
        }
        return -1;
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Table table && columns.equals(table.columns) && Arrays.deepEquals(rows, table.rows);
    }

    @Override
    public int hashCode() {
        return 31 * columns.hashCode() + Arrays.deepHashCode(rows);
    }

    @Override
    public String toString() {
        return rows.length + " rows of " + String.join(", ", columns);
    }
}
