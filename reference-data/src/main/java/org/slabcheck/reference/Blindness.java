package org.slabcheck.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.slabcheck.reference.formats.Column;

/** The columns in which zeros would meet the tolerance, so that meeting it shows nothing. */
record Blindness(List<String> warnings, List<String> objections) {
    /** A column that agrees to this share of its size has shown something, whatever the tolerance. */
    private static final double CLOSE = 0.01;
    /** Next to the table's largest value, a column below this is zero but for round-off and iteration. */
    private static final double NEGLIGIBLE = 1e-9;

    static Blindness of(
            Table actual, Table expected, Function<String, IntToDoubleFunction> allowed, Allowance allowance) {
        List<Column> values = expected.data().stream()
                .filter(column -> !Coordinates.isOne(expected, column.name()))
                .filter(column -> column.largest() > (column.name().equalsIgnoreCase("u0") ? 0 : 1e-13))
                .toList();
        double scale = values.stream().mapToDouble(Column::largest).max().orElse(0);
        List<Column> blind = values.stream()
                .filter(column -> {
                    IntToDoubleFunction most = allowed.apply(column.name());
                    return IntStream.range(0, column.size())
                            .allMatch(row -> Math.abs(column.get(row)) <= most.applyAsDouble(row));
                })
                .toList();
        List<String> warnings = new ArrayList<>();
        List<String> objections = new ArrayList<>();
        for (Column column : blind) {
            String name = column.name();
            Column ours = actual.data(name);
            double size = column.largest();
            double off = IntStream.range(0, column.size())
                    .mapToDouble(row -> Math.abs(ours.get(row) - column.get(row)))
                    .max()
                    .orElse(0);
            boolean decisive = name.equalsIgnoreCase("u0") || blind.size() == values.size();
            boolean noBetterThanZeros = off >= 0.9 * size
                    && size > CLOSE * scale
                    && !allowance.extra().containsKey(name);
            String text = "zeros would meet the tolerance in the column " + name + ", whose largest value is "
                    + Numbers.text(size, 3);
            if ((decisive && off > CLOSE * size) || noBetterThanZeros) {
                objections.add(
                        text + ", and it is off by " + Numbers.text(off, 3) + ". Give it a tolerance below its size");
            } else if (decisive || size > NEGLIGIBLE * scale) {
                warnings.add(text + ", so the tolerance checks nothing there");
            }
        }
        return new Blindness(warnings, objections);
    }
}
