package org.slabcheck.reference.check;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Coordinates;
import org.slabcheck.reference.Names;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.Tolerance;
import org.slabcheck.reference.Values;
import org.slabcheck.reference.check.Alignment.Mismatch;
import org.slabcheck.reference.check.Alignment.Places;
import org.slabcheck.reference.formats.Column;

/** Decides from the options and the two grids how the actual table gets to the expected one's places. */
final class Aligner {
    /** Points are the same if they differ only by round-off, or by digits that resolve the grid well. */
    private static final Tolerance SAME = new Tolerance(1e-13, 0);

    private final Check check;
    private final Table given;
    private final Table source;
    private final Table expected;
    private final int[] order;
    private final Column sortedX;

    private Aligner(Check check, Table actual, Table expected) {
        this.check = check;
        this.expected = expected;
        given = actual;
        for (Table table : List.of(actual, expected)) {
            String role = table.equals(actual) ? "actual" : "expected";
            if (!table.hasColumn("x")) {
                throw new InputException("the " + role + " table has no column x, so it cannot be aligned; it has "
                        + String.join(", ", table.columns())
                        + ". Name its x with --map, or give one with --grid LEFT:RIGHT.");
            }
            if (!table.data("x").stream().allMatch(Double::isFinite)) {
                throw new Mismatch("the " + role + " table's x is not finite");
            }
        }
        source = actual.rows(Alignment.order(actual.data("x")));
        order = Alignment.order(expected.data("x"));
        sortedX = expected.data("x").rows(order);
    }

    static Alignment align(Check check, Table actual, Table expected) {
        return !check.aligns() || actual.rowCount() == 0 || expected.rowCount() == 0
                ? Alignment.none(actual)
                : new Aligner(check, actual, expected).align();
    }

    private Alignment align() {
        Optional<Values> ours = check.actual().values();
        Optional<Values> theirs = check.expected().values();
        boolean averages = ours.map(Values.AVERAGES::equals).orElse(Cells.areGiven(source));
        boolean converts = theirs.isPresent() && (theirs.get() == Values.AVERAGES) != averages;
        if (!converts && same(given.data("x"), expected.data("x"))) {
            return Alignment.none(given);
        }
        Column x = source.data("x");
        for (int row = 1; row < x.size(); row++) {
            if (x.get(row) == x.get(row - 1)) {
                throw new InputException("the actual table has x = " + Numbers.text(x.get(row))
                        + " more than once, so it cannot be aligned. Choose one profile, as with --where t=1.");
            }
        }
        if (!converts && check.interpolates() && same(x, sortedX)) {
            int[] inverse = new int[order.length];
            IntStream.range(0, order.length).forEach(i -> inverse[order[i]] = i);
            Table sorted = source.rows(inverse);
            return new Alignment(
                    sorted, Map.of(), "the actual rows were put into the expected order; the points are the same");
        }
        double[] nodes = averages ? edges(source, Double.NaN, "actual") : source.column("x");
        boolean toCells = theirs.map(Values.AVERAGES::equals)
                .orElseGet(() -> Cells.areGiven(expected) || (averages && tiles(nodes)));
        if (!check.interpolates() && !converts && averages && !toCells) {
            return Alignment.none(given);
        }
        Places targets = toCells ? cells(nodes) : new Places(expected.column("x"), expected.column("x"), false);
        // Values at the centres stand for their whole cells, as averages do.
        requireInside(
                targets,
                toCells && ours.equals(Optional.of(Values.CENTRES)) ? edges(source, Double.NaN, "actual") : nodes);
        String method = "the actual table's " + x.size()
                + (averages ? " cell averages were " : " rows were taken as point values and ")
                + (toCells
                        ? (averages ? "summed" : "averaged") + " over the expected table's " + order.length + " cells"
                        : "interpolated to the expected table's " + order.length + " points");
        return Alignment.carried(source, nodes, targets, expected.data("x"), method);
    }

    private static boolean same(Column ours, Column theirs) {
        if (ours.size() != theirs.size()) {
            return false;
        }
        IntToDoubleFunction allowed = Coordinates.allowed(ours, theirs, SAME);
        return IntStream.range(0, ours.size())
                .allMatch(row -> Math.abs(ours.get(row) - theirs.get(row)) <= allowed.applyAsDouble(row));
    }

    /** Whether the expected x are the centres of cells that fill the same slab, or with no interpolation a part of it. */
    private boolean tiles(double[] nodes) {
        Optional<double[]> edges = Cells.edges(expected.rows(order), nodes[0]).map(own -> snapped(own, nodes));
        if (edges.isEmpty() || (!check.interpolates() && order.length > source.rowCount())) {
            return false;
        }
        double[] own = edges.get();
        return (own[0] == nodes[0] && own[order.length] == nodes[nodes.length - 1])
                || (!check.interpolates()
                        && Arrays.stream(own).allMatch(edge -> Arrays.binarySearch(nodes, edge) >= 0));
    }

    private Places cells(double[] nodes) {
        double[] left = new double[order.length];
        double[] right = new double[order.length];
        if (Cells.areGiven(expected)) {
            left = snapped(expected.column(Names.EDGES.get(0)), nodes);
            right = snapped(expected.column(Names.EDGES.get(1)), nodes);
        } else {
            double[] edges = snapped(edges(expected.rows(order), nodes[0], "expected"), nodes);
            for (int i = 0; i < order.length; i++) {
                left[order[i]] = edges[i];
                right[order[i]] = edges[i + 1];
            }
        }
        for (int row = 0; row < left.length; row++) {
            if (!(left[row] < right[row])) {
                throw new InputException("the cell in row " + (row + 1) + " of the expected table has no width.");
            }
        }
        return new Places(left, right, true);
    }

    /** Edges that were found from rounded centres are off by up to twice the rounding. */
    private double[] snapped(double[] edges, double[] nodes) {
        if (nodes.length < 2) {
            return edges;
        }
        double slack = 2 * (rounding(source.data("x"), nodes) + rounding(sortedX, nodes));
        return Arrays.stream(edges)
                .map(edge -> Cells.snapped(edge, nodes, slack))
                .toArray();
    }

    /** Digits that are coarse beside the actual cells are exact, as in 0.25 and 0.75. */
    private static double rounding(Column x, double[] nodes) {
        double rounding = Math.max(x.rounding(0), x.rounding(x.size() - 1));
        return rounding <= 0.025 * (nodes[nodes.length - 1] - nodes[0]) / (nodes.length - 1) ? rounding : 0;
    }

    private static double[] edges(Table table, double left, String role) {
        return Cells.edges(table, left)
                .orElseThrow(() -> new InputException("the " + role
                        + " table holds cell averages, but the cells' edges do not follow from its x. Give them as the columns"
                        + " x_low and x_high, without gaps."));
    }

    private void requireInside(Places targets, double[] nodes) {
        double first = nodes[0];
        double last = nodes[nodes.length - 1];
        double[] outside = IntStream.range(0, order.length)
                .filter(row -> isOutside(targets.left()[row], nodes) || isOutside(targets.right()[row], nodes))
                .mapToDouble(row -> expected.get(row, "x"))
                .toArray();
        if (outside.length > 0) {
            throw new Mismatch(outside.length + " of the expected rows, the first at x = " + Numbers.text(outside[0], 9)
                    + ", lie outside the actual table, which reaches from " + Numbers.text(first, 9) + " to "
                    + Numbers.text(last, 9) + ", and nothing is extrapolated");
        }
    }

    private boolean isOutside(double x, double[] nodes) {
        double place = x >= nodes[0] && x <= nodes[nodes.length - 1] ? x : snapped(new double[] {x}, nodes)[0];
        return place < nodes[0] || place > nodes[nodes.length - 1];
    }
}
