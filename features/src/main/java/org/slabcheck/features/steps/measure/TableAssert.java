package org.slabcheck.features.steps.measure;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.assertj.core.api.AbstractAssert;
import org.slabcheck.features.results.ComparisonFigure;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.Tolerance;
import org.slabcheck.reference.check.Check;
import org.slabcheck.reference.check.Verdict;
import org.slabcheck.reports.figures.Figure;

/** Assertions on a table of x and moments, with the rules and options of the command {@code compare}. */
public final class TableAssert extends AbstractAssert<TableAssert, Table> {
    private final String name;
    private final Notes notes;
    private Check check = Check.parse("");
    private boolean drawn;

    private TableAssert(Table actual, String name, Notes notes) {
        super(actual, TableAssert.class);
        this.name = name;
        this.notes = notes;
    }

    public static TableAssert assertThat(Table actual, String name, Notes notes) {
        return new TableAssert(actual, name, notes);
    }

    /** {@code always} asks for the picture also if the tables agree. */
    public TableAssert under(Check options, boolean always) {
        check = options;
        drawn = always;
        return this;
    }

    /** Returns the share of the tolerance that was used. */
    public double matches(Table expected, String other, Allowance allowance, String reason) {
        Table read = check.expected().changed(check.expected().named(expected), actual.columns());
        if (allowance.share() != 0 && !read.hasColumn("u0")) {
            throw new InputException(
                    other + " has no u0, so no largest density. Name it with \"--expected-map NAME=u0\".");
        }
        // A value that is not finite fails its own row, and must not widen the tolerance of the others.
        double largest = !read.hasColumn("u0")
                ? 1
                : Arrays.stream(read.column("u0"))
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .max()
                        .orElse(0);
        Tolerance tolerance = allowance.forTable(largest);
        Verdict verdict = check.withTolerance(tolerance).compare(actual, expected);
        String title = name + " against " + other;
        if (drawn || !verdict.passed()) {
            Figure figure = ComparisonFigure.of(title, verdict);
            notes.evidence.figure(figure.title(), figure.svg(), figure.csv());
        }
        if (!verdict.notes().isEmpty()) {
            notes.evidence.text(title, verdict.summary());
        }
        verdict.warnings().forEach(notes.evidence::warning);
        double gap = verdict.worst(1).stream()
                .mapToDouble(worst -> Math.abs(worst.actual() - worst.expected()))
                .max()
                .orElse(Double.NaN);
        notes.note("gap", Numbers.text(gap, 2));
        notes.evidence.comparison(title, tolerance.toString(), reason, verdict.used(), gap <= 1e-12 * largest);
        if (!verdict.passed()) {
            Table rows = verdict.comparison().expected();
            String place = verdict.worst(1).stream()
                    .filter(worst -> rows.hasColumn("x"))
                    .map(worst -> "; it is worst at x = " + Numbers.text(rows.get(worst.row() - 1, "x"), 6))
                    .collect(Collectors.joining());
            throw failure(
                    "%s does not match %s%s.%s %s",
                    name, other, place, notes.advice(gap / largest, ""), verdict.summary());
        }
        return verdict.used();
    }
}
