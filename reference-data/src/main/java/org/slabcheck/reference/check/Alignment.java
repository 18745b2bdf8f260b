package org.slabcheck.reference.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.slabcheck.reference.Coordinates;
import org.slabcheck.reference.Names;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.formats.Column;

/**
 * A table carried to other places.
 *
 * @param errors for each column, an estimate of the error that this made in each row; none if it made none
 * @param method what was done, as a clause, or ""
 */
public record Alignment(Table table, Map<String, Column> errors, String method) {
    /** The tables cannot be aligned. That is a failed comparison, and no bad input. */
    static final class Mismatch extends RuntimeException {
        private static final long serialVersionUID = 1;

        Mismatch(String clause) {
            super(clause);
        }
    }

    /**
     * Where values stand: at points, or as averages over cells. Both arrays have an entry for each row, and for points
     * they are the same.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
    record Places(double[] left, double[] right, boolean cells) {}

    static Alignment none(Table table) {
        return new Alignment(table, Map.of(), "");
    }

    /** Cell averages on equal cells of a slab, carried to fewer equal cells. */
    public static Alignment coarsened(Column averages, int cells) {
        double[] edges = IntStream.rangeClosed(0, averages.size())
                .mapToDouble(i -> (double) i * cells)
                .toArray();
        Profile profile = new Profile(edges, averages, false);
        return of(averages.name(), cells, i -> profile.over((double) i * averages.size(), (i + 1.0) * averages.size()));
    }

    /** Point values at rising x, carried to other points. */
    public static Alignment interpolated(double[] x, Column values, double[] targets) {
        Profile profile = new Profile(x, values, false);
        return of(values.name(), targets.length, i -> profile.at(targets[i]));
    }

    private static Alignment of(String name, int rows, IntFunction<Estimate> estimate) {
        double[] errors = new double[rows];
        Column values = Column.of(name, rows, row -> {
            Estimate one = estimate.apply(row);
            errors[row] = one.error();
            return one.value();
        });
        return new Alignment(
                Table.ofColumns(List.of(values)), Map.of(name, Column.of(name, rows, row -> errors[row])), "");
    }

    /**
     * @param source with rising x
     * @param nodes its x, or the edges of its cells if it holds averages
     */
    static Alignment carried(Table source, double[] nodes, Places targets, Column x, String method) {
        List<Column> columns = new ArrayList<>(List.of(x));
        Map<String, Column> errors = new HashMap<>();
        double[] centres = source.column("x");
        for (Column column : source.without(Names.EDGES).without(List.of("x")).data()) {
            String name = column.name();
            IntStream.range(0, column.size())
                    .filter(row -> !Double.isFinite(column.get(row)))
                    .findFirst()
                    .ifPresent(row -> {
                        throw new Mismatch("the actual table's " + name + " is not finite at x = "
                                + Numbers.text(centres[row], 9));
                    });
            // Only weights that are all positive carry a standard error, or a bound, along with its values.
            boolean noisy = Names.isCompanion(name) || source.hasColumn(name + Names.SIGMA);
            Profile profile = new Profile(noisy && !targets.cells() ? centres : nodes, column, noisy);
            Alignment one = of(
                    name,
                    x.size(),
                    row -> targets.cells()
                            ? profile.over(targets.left()[row], targets.right()[row])
                            : profile.at(targets.left()[row]));
            Column carried = one.table().data(name);
            columns.add(
                    Names.isCompanion(name) ? Column.of(name, x.size(), row -> Math.abs(carried.get(row))) : carried);
            if (!Names.isCompanion(name) && !Coordinates.isOne(source, name)) {
                errors.putAll(one.errors());
            }
        }
        return new Alignment(source.with(columns), errors, method);
    }

    /** The rows in the order of rising x. */
    static int[] order(Column x) {
        int[] rows = IntStream.range(0, x.size()).toArray();
        if (IntStream.range(1, x.size()).allMatch(row -> x.get(row) >= x.get(row - 1))) {
            return rows;
        }
        return Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(x::get))
                .mapToInt(row -> row)
                .toArray();
    }
}
