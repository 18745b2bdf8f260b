package org.slabcheck.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.slabcheck.reference.formats.Column;

/**
 * Two tables compared row by row, with columns matched by name. Both must have the same rows and columns. The
 * {@link Coordinates} are judged against their spacing, and a tolerance that zeros would meet gives no pass.
 */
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

    private final Table actual;
    private final Table expected;
    private final Allowance allowance;
    private final List<String> problems;
    private final Map<String, IntToDoubleFunction> allowed = new HashMap<>();
    private final List<String> strayed = new ArrayList<>();
    /** For each row, the share that its worst value used, and that value's column. */
    private final double[] shares;

    private final int[] worstColumns;
    private final Blindness blindness;

    private Comparison(Table actual, Table expected, Allowance allowance) {
        this.actual = actual;
        this.expected = expected;
        this.allowance = allowance;
        problems = List.copyOf(shapeProblems(actual, expected));
        shares = new double[problems.isEmpty() ? expected.rowCount() : 0];
        worstColumns = new int[shares.length];
        for (int i = 0; problems.isEmpty() && i < expected.columns().size(); i++) {
            compareColumn(i);
        }
        blindness = problems.isEmpty() && used() <= 1
                ? Blindness.of(actual, expected, this::allowed, allowance)
                : new Blindness(List.of(), List.of());
    }

    /** A table without a header takes the names of the other. */
    public static Comparison of(Table actual, Table expected, Tolerance tolerance) {
        return of(actual, expected, Allowance.of(tolerance));
    }

    public static Comparison of(Table actual, Table expected, Allowance allowance) {
        return new Comparison(actual.namedLike(expected.columns()), expected.namedLike(actual.columns()), allowance);
    }

    private void compareColumn(int index) {
        String name = expected.columns().get(index);
        Column ours = actual.data(name);
        Column theirs = expected.data(name);
        IntToDoubleFunction most = allowance.in(actual, expected, name);
        allowed.put(name, most);
        boolean differs = false;
        for (int row = 0; row < shares.length; row++) {
            double difference = Math.abs(ours.get(row) - theirs.get(row));
            if (difference != 0) {
                double used = difference / most.applyAsDouble(row);
                used = Double.isFinite(difference) && used >= 0 ? used : Double.POSITIVE_INFINITY;
                differs |= used > 1;
                if (used > shares[row] || (used == shares[row] && BADNESS.compare(at(row, index, used), at(row)) > 0)) {
                    shares[row] = used;
                    worstColumns[row] = index;
                }
            }
        }
        if (differs && Coordinates.isOne(expected, name)) {
            strayed.add(name);
        }
    }

    private Difference at(int row) {
        return at(row, worstColumns[row], shares[row]);
    }

    private Difference at(int row, int index, double used) {
        Column theirs = expected.data().get(index);
        return new Difference(row + 1, theirs.name(), actual.get(row, theirs.name()), theirs.get(row), used);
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
        return used() <= 1 && blindness.objections().isEmpty();
    }

    /** The largest share of the tolerance that a value used; infinite if the shapes differ or one is not finite. */
    public double used() {
        return problems.isEmpty() ? Arrays.stream(shares).max().orElseThrow() : Double.POSITIVE_INFINITY;
    }

    /** What kept the tables from being compared: missing rows or columns. */
    public List<String> problems() {
        return problems;
    }

    /** Why values that are all within the tolerance are still no pass, as clauses. */
    public List<String> objections() {
        return blindness.objections();
    }

    /** Columns in which the tolerance checks nothing, as clauses. */
    public List<String> warnings() {
        return blindness.warnings();
    }

    /** Whether x, or another column that says where a row is, differs. */
    public boolean gridsDiffer() {
        return !strayed.isEmpty();
    }

    public Table actual() {
        return actual;
    }

    public Table expected() {
        return expected;
    }

    public Allowance allowance() {
        return allowance;
    }

    /** The difference that is allowed in each row of one of the expected table's columns. */
    public IntToDoubleFunction allowed(String column) {
        return allowed.getOrDefault(column, row -> 0);
    }

    public int rowCount() {
        return shares.length;
    }

    public long failedRows() {
        return Arrays.stream(shares).filter(used -> used > 1).count();
    }

    /** The worst rows, worst first. */
    public List<Difference> worst(int count) {
        Comparator<Difference> order = BADNESS.thenComparing(Difference::row, Comparator.reverseOrder());
        PriorityQueue<Difference> worst = new PriorityQueue<>(order);
        for (int row = 0; row < shares.length && count > 0; row++) {
            if (worst.size() < count) {
                worst.add(at(row));
            } else if (shares[row] >= worst.element().used() && order.compare(at(row), worst.element()) > 0) {
                worst.remove();
                worst.add(at(row));
            }
        }
        return worst.stream().sorted(order.reversed()).toList();
    }

    /** The verdict and the five worst rows. */
    public String summary() {
        return summary(5);
    }

    public String summary(int worstRows) {
        return summary(worstRows, objections());
    }

    /** With these reasons why values that are within the tolerance are no pass. */
    public String summary(int worstRows, List<String> objections) {
        if (!problems.isEmpty()) {
            return "The tables differ: " + String.join("; ", problems) + ".";
        }
        String verdict;
        if (failedRows() > 0) {
            verdict = failedRows() + " of " + rowCount() + " rows differ by more than " + allowance + ".";
        } else if (objections.isEmpty()) {
            verdict = "All " + rowCount() + " rows agree within " + allowance + ".";
        } else {
            verdict = "No pass, although no row is off by more than " + allowance + ": " + String.join("; ", objections)
                    + ".";
        }
        return verdict
                + (gridsDiffer()
                        ? " The grids differ: " + String.join(" and ", strayed)
                                + " may stray only by a small share of the spacing."
                        : "")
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
