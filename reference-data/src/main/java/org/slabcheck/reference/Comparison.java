package org.slabcheck.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Two tables compared row by row, with columns matched by name. Both must have the same rows and columns. */
public final class Comparison {
    /** The worst value of a row, which counts from 1, and the share of its tolerance that it used. */
    public record Difference(int row, String column, double actual, double expected, double used) {
        @Override
        public String toString() {
            String verdict = Double.isFinite(actual) && Double.isFinite(expected)
                    ? "off by " + Numbers.text(Math.abs(actual - expected), 3) + ", " + share(used)
                    : "not finite";
            return "row " + row + ", column " + column + ": " + Numbers.text(actual) + ", expected "
                    + Numbers.text(expected) + " (" + verdict + ")";
        }
    }

    /** Where no difference is allowed every share is infinite, and the size decides, with NaN as the largest. */
    private static final Comparator<Difference> BADNESS = Comparator.comparingDouble(Difference::used)
            .thenComparingDouble(value -> Math.abs(value.actual() - value.expected()));

    private final Tolerance tolerance;
    private final List<String> problems;
    private final List<Difference> rows;

    private Comparison(Tolerance tolerance, List<String> problems, List<Difference> rows) {
        this.tolerance = tolerance;
        this.problems = List.copyOf(problems);
        this.rows = rows.stream().sorted(BADNESS.reversed()).toList();
    }

    /** A table without a header takes the names of the other. */
    public static Comparison of(Table actual, Table expected, Tolerance tolerance) {
        Table ours = actual.namedLike(expected.columns());
        Table theirs = expected.namedLike(actual.columns());
        List<String> problems = shapeProblems(ours, theirs);
        List<Difference> rows = new ArrayList<>();
        if (problems.isEmpty()) {
            Table aligned = ours.select(theirs.columns());
            for (int row = 0; row < theirs.rowCount(); row++) {
                rows.add(worstOf(row, aligned.row(row), theirs, tolerance));
            }
        }
        return new Comparison(tolerance, problems, rows);
    }

    private static Difference worstOf(int row, double[] actual, Table table, Tolerance tolerance) {
        double[] expected = table.row(row);
        return IntStream.range(0, expected.length)
                .mapToObj(i -> new Difference(
                        row + 1,
                        table.columns().get(i),
                        actual[i],
                        expected[i],
                        tolerance.used(actual[i], expected[i])))
                .max(BADNESS)
                .orElseThrow();
    }

    private static List<String> shapeProblems(Table actual, Table expected) {
        List<String> problems = new ArrayList<>();
        int have = actual.rowCount();
        int want = expected.rowCount();
        String counts = "the actual table has " + have + " rows and the expected one " + want;
        if (have == 0 || want == 0 || expected.columns().isEmpty()) {
            problems.add("no rows to compare: " + counts);
        } else {
            if (have != want) {
                problems.add(
                        "rows are missing from the " + (have < want ? "actual" : "expected") + " table: " + counts);
            }
            missingColumns(actual, "actual", expected, problems);
            missingColumns(expected, "expected", actual, problems);
        }
        return problems;
    }

    private static void missingColumns(Table table, String role, Table other, List<String> problems) {
        List<String> missing =
                other.columns().stream().filter(name -> !table.hasColumn(name)).toList();
        if (!missing.isEmpty() && (other.hasHeader() || !table.hasHeader())) {
            problems.add("the " + role + " table lacks " + String.join(", ", missing) + ": it has "
                    + table.columns().size() + " columns (" + String.join(", ", table.columns()) + ") and the other "
                    + other.columns().size());
        }
    }

    public boolean passed() {
        return used() <= 1;
    }

    /** The largest share of the tolerance that a value used; infinite if the shapes differ or one is not finite. */
    public double used() {
        return problems.isEmpty() ? rows.get(0).used() : Double.POSITIVE_INFINITY;
    }

    /** What kept the tables from being compared: missing rows or columns. */
    public List<String> problems() {
        return problems;
    }

    public int rowCount() {
        return rows.size();
    }

    public long failedRows() {
        return rows.stream().filter(row -> row.used() > 1).count();
    }

    /** The worst rows, worst first. */
    public List<Difference> worst(int count) {
        return rows.subList(0, Math.min(count, rows.size()));
    }

    /** The verdict and the five worst rows. */
    public String summary() {
        return summary(5);
    }

    public String summary(int worstRows) {
        if (!problems.isEmpty()) {
            return "The tables differ: " + String.join("; ", problems) + ".";
        }
        String verdict = passed()
                ? "All " + rows.size() + " rows agree within " + tolerance + "."
                : failedRows() + " of " + rows.size() + " rows differ by more than " + tolerance + ".";
        return verdict
                + worst(worstRows).stream()
                        .filter(row -> row.used() > 0)
                        .map(row -> "\n  " + row)
                        .collect(Collectors.joining());
    }

    private static String share(double used) {
        if (!Double.isFinite(used)) {
            return "where none is allowed";
        }
        return used < 10
                ? Numbers.text(100 * used, 3) + " % of the tolerance"
                : Numbers.text(used, 3) + " times the tolerance";
    }
}
