package org.slabcheck.features.results;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.slabcheck.reference.Comparison;
import org.slabcheck.reference.Coordinates;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.check.Verdict;
import org.slabcheck.reference.formats.Column;
import org.slabcheck.reports.figures.Axis;
import org.slabcheck.reports.figures.Figure;

/** Draws both tables' worst column, and below it their difference against what is allowed. */
public final class ComparisonFigure {
    /** Up to so many rows are drawn as points. */
    private static final int FEW = 25;
    /** Of more rows, each run of them shows its ends and its extremes. */
    private static final int RUNS = 2000;

    private ComparisonFigure() {}

    /** Tables that could not be compared are drawn as they are, with no difference. */
    public static Figure of(String title, Verdict verdict) {
        Comparison comparison = verdict.comparison();
        Table actual = comparison.actual();
        Table expected = comparison.expected();
        String name = column(verdict);
        Axis x = Axis.linear(expected.hasColumn("x") && actual.hasColumn("x") ? "x" : "row");
        boolean placed = expected.hasColumn("x") && actual.hasColumn("x");
        Figure both = new Figure(title, x, Axis.linear(name));
        if (actual.hasColumn(name)) {
            draw(both, "actual", actual, placed, actual.data(name)::get, false);
        }
        if (expected.hasColumn(name)) {
            draw(both, "expected", expected, placed, expected.data(name)::get, true);
        }
        if (!verdict.problems().isEmpty()) {
            return both;
        }
        IntToDoubleFunction difference = row -> Math.abs(actual.get(row, name) - expected.get(row, name));
        boolean differs = IntStream.range(0, expected.rowCount()).anyMatch(row -> difference.applyAsDouble(row) > 0);
        Figure below =
                new Figure("", x, differs ? Axis.log("difference in " + name) : Axis.linear("difference in " + name));
        draw(below, "|actual - expected|", expected, placed, difference, false);
        draw(below, "allowed", expected, placed, comparison.allowed(name), true);
        Column errors = verdict.alignmentErrors().get(name);
        if (errors != null && errors.largest() > 0) {
            draw(below, "error of the alignment", expected, placed, errors::get, false);
        }
        return both.above(below);
    }

    /** That of the worst value, unless that is a coordinate. */
    private static String column(Verdict verdict) {
        Table expected = verdict.comparison().expected();
        List<String> values = expected.columns().stream()
                .filter(name -> !Coordinates.isOne(expected, name))
                .toList();
        return verdict.worst(1).stream()
                .map(Comparison.Difference::column)
                .filter(values::contains)
                .findFirst()
                .or(() -> values.stream().findFirst())
                .or(() -> expected.columns().stream().findFirst())
                .orElse("u0");
    }

    private static void draw(
            Figure figure, String name, Table table, boolean placed, IntToDoubleFunction value, boolean dashed) {
        IntToDoubleFunction place = placed ? table.data("x")::get : row -> row + 1;
        int count = table.rowCount();
        int run = Math.max(1, count / RUNS);
        int[] rows = IntStream.iterate(0, start -> start < count, start -> start + run)
                .flatMap(start -> extremes(start, Math.min(count, start + run), value))
                .boxed()
                .sorted(Comparator.comparingDouble(place::applyAsDouble))
                .mapToInt(row -> row)
                .toArray();
        double[] x = IntStream.of(rows).mapToDouble(place).toArray();
        double[] y = IntStream.of(rows).mapToDouble(value).toArray();
        if (count <= FEW && !(dashed && count > 1)) {
            figure.points(name, x, y);
        } else if (dashed) {
            figure.dashed(name, x, y);
        } else {
            figure.line(name, x, y);
        }
    }

    private static IntStream extremes(int start, int end, IntToDoubleFunction value) {
        int lowest = start;
        int highest = start;
        for (int row = start + 1; row < end; row++) {
            lowest = value.applyAsDouble(row) < value.applyAsDouble(lowest) ? row : lowest;
            highest = value.applyAsDouble(row) > value.applyAsDouble(highest) ? row : highest;
        }
        return IntStream.of(start, lowest, highest, end - 1).distinct();
    }
}
