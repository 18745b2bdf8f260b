package org.slabcheck.features.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;

/**
 * The density's errors and observed orders over a series of grids. The errors are against the case's exact solution,
 * or without one against the next finer grid, whose own error has the same order.
 */
public record Convergence(boolean againstExact, List<Row> rows) {
    /** How far the order on the finest pair of grids may fall short of the expected one. */
    public static final double SLACK = 0.1;

    /** The orders are those from the grid before. There are none on the first, at round-off, or for NaN. */
    public record Row(GridError error, OptionalDouble orderL1, OptionalDouble orderLinf) {}

    /** Each result's grid is known by its number of rows. */
    public static Convergence of(CaseFile problem, List<Table> results) {
        List<Table> tables = results.stream()
                .map(Table::asResult)
                .sorted(Comparator.comparingInt(Table::rowCount))
                .toList();
        requireGrids(problem, tables.stream().map(Table::rowCount).toList());
        tables.forEach(
                table -> Results.requireOn(problem.withCells(table.rowCount()).grid(), table));
        boolean exact = problem.exact().isPresent();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < tables.size() - (exact ? 0 : 1); i++) {
            Table table = tables.get(i);
            GridError error = exact
                    ? GridError.ofExact(problem, table)
                    : GridError.between(
                            table.column("u0"),
                            tables.get(i + 1).column("u0"),
                            problem.withCells(table.rowCount()).grid().width());
            GridError before = i == 0 ? error : rows.get(i - 1).error();
            rows.add(new Row(error, order(before, error, GridError::l1), order(before, error, GridError::linf)));
        }
        return new Convergence(exact, List.copyOf(rows));
    }

    /** Refuses grids from which no order follows. Call it before solving on them. */
    public static void requireGrids(CaseFile problem, List<Integer> cells) {
        List<Integer> sorted = cells.stream().distinct().sorted().toList();
        if (sorted.size() < cells.size() || sorted.size() < 2 || sorted.get(0) < 1) {
            throw new InputException(
                    "an order needs two or more grids, each with another number of cells, not " + cells + ".");
        }
        if (problem.exact().isEmpty()) {
            long ratio = sorted.get(1) / sorted.get(0);
            boolean nested = sorted.size() >= 3;
            for (int i = 1; i < sorted.size(); i++) {
                nested &= sorted.get(i) == ratio * sorted.get(i - 1);
            }
            if (!nested) {
                throw new InputException("without exact.psi an order needs three or more grids, each the same whole"
                        + " multiple of the one before, such as 40,80,160; not " + cells + ".");
            }
        }
    }

    private static OptionalDouble order(GridError coarse, GridError fine, ToDoubleFunction<GridError> norm) {
        double order = StrictMath.log(norm.applyAsDouble(coarse) / norm.applyAsDouble(fine))
                / StrictMath.log((double) fine.cells() / coarse.cells());
        return Double.isFinite(order) && !fine.isRoundOff() ? OptionalDouble.of(order) : OptionalDouble.empty();
    }

    public Row finest() {
        return rows.get(rows.size() - 1);
    }

    public boolean isFinite() {
        return rows.stream().allMatch(row -> row.error().isFinite());
    }

    /**
     * Whether the L¹ order on the finest pair is at least {@code order} − 0.1, or the result is exact to round-off.
     * Results that only agree with each other, or with a solution that is 0, show nothing and do not count as exact.
     */
    public boolean holds(double order) {
        GridError error = finest().error();
        if (!isFinite()) {
            return false;
        }
        return error.isRoundOff()
                ? againstExact && error.scale() > 0
                : finest().orderL1().orElse(Double.NaN) >= order - SLACK;
    }

    /** One sentence on the finest pair of grids. */
    public String finding() {
        GridError error = finest().error();
        if (!isFinite()) {
            return "An error is NaN or infinite, so there is no order.";
        }
        if (error.isRoundOff() && error.scale() == 0) {
            return "The density is 0 everywhere, so there is no order to measure.";
        }
        if (error.isRoundOff()) {
            return againstExact
                    ? "Exact to round-off."
                    : "The finest grids agree to round-off, so there is no order to measure; give exact.psi.";
        }
        return finest().orderL1().isPresent()
                ? "The L1 order on the finest pair of grids is "
                        + Numbers.text(finest().orderL1().getAsDouble(), 3) + "."
                : "The error grows from 0 on the finest grid.";
    }

    /** The table of errors and orders, then the {@link #finding}. */
    public String summary() {
        String line = "%8s  %12s  %9s  %12s  %9s\n";
        StringBuilder text = new StringBuilder("Errors of the density against "
                + (againstExact ? "exact cell averages" : "the next finer grid") + ":\n");
        text.append(String.format(Locale.ROOT, line, "cells", "L1", "order", "Linf", "order"));
        for (Row row : rows) {
            GridError error = row.error();
            text.append(String.format(
                    Locale.ROOT,
                    line,
                    error.cells(),
                    String.format(Locale.ROOT, "%.6e", error.l1()),
                    shown(row.orderL1(), error),
                    String.format(Locale.ROOT, "%.6e", error.linf()),
                    shown(row.orderLinf(), error)));
        }
        return text + finding();
    }

    private static String shown(OptionalDouble order, GridError error) {
        if (order.isPresent()) {
            return String.format(Locale.ROOT, "%.3f", order.getAsDouble());
        }
        return error.isRoundOff() ? "round-off" : "-";
    }
}
