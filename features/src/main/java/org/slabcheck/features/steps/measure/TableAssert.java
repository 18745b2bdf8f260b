package org.slabcheck.features.steps.measure;

import java.util.Arrays;
import org.assertj.core.api.AbstractAssert;
import org.slabcheck.reference.Comparison;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.Tolerance;
import org.slabcheck.reports.figures.Axis;
import org.slabcheck.reports.figures.Figure;

/** Assertions on a table of x and moments. */
public final class TableAssert extends AbstractAssert<TableAssert, Table> {
    private final String name;
    private final Notes notes;
    private boolean drawn;

    private TableAssert(Table actual, String name, Notes notes) {
        super(actual, TableAssert.class);
        this.name = name;
        this.notes = notes;
    }

    public static TableAssert assertThat(Table actual, String name, Notes notes) {
        return new TableAssert(actual, name, notes);
    }

    /** Asks for the picture also if the tables agree. */
    public TableAssert drawn(boolean always) {
        drawn = always;
        return this;
    }

    /** Returns the share of the tolerance that was used. */
    public double matches(Table expected, String other, Allowance allowance, String reason) {
        // A value that is not finite fails its own row, and must not widen the tolerance of the others.
        double largest = Arrays.stream(expected.column("u0"))
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        Tolerance tolerance = allowance.forTable(largest);
        double[] x = actual.column("x");
        Comparison cells = Comparison.of(
                actual.select("x"), expected.select("x"), new Tolerance(0, x.length > 1 ? (x[1] - x[0]) / 4 : 1e-6));
        if (!cells.passed()) {
            throw failure("%s and %s are not on the same cells. %s", name, other, cells.summary(1));
        }
        Comparison moments = Comparison.of(moments(actual), moments(expected), tolerance);
        if (!moments.problems().isEmpty()) {
            throw failure(
                    "%s against %s: %s To compare u0 alone, write 'the density matches'.",
                    name, other, moments.summary());
        }
        if (drawn || !moments.passed()) {
            Figure figure = new Figure("Final density of " + name, Axis.linear("x"), Axis.linear("density"))
                    .line("computed", x, actual.column("u0"))
                    .dashed(other, expected.column("x"), expected.column("u0"));
            notes.evidence.figure(figure.title(), figure.svg(), figure.csv());
        }
        Comparison.Difference worst = moments.worst(1).get(0);
        double gap = Math.abs(worst.actual() - worst.expected());
        notes.note("gap", Numbers.text(gap, 2));
        notes.evidence.comparison(
                name + " against " + other, tolerance.toString(), reason, moments.used(), gap <= 1e-12 * largest);
        if (!moments.passed()) {
            throw failure(
                    "%s does not match %s; it is worst at x = %s.%s %s",
                    name,
                    other,
                    Numbers.text(x[worst.row() - 1], 6),
                    notes.advice(gap / largest, ""),
                    moments.summary());
        }
        return moments.used();
    }

    private static Table moments(Table table) {
        return table.select(table.columns().stream()
                .filter(column -> !column.equalsIgnoreCase("x"))
                .toList());
    }
}
