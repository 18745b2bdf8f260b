package org.slabcheck.features.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.Values;
import org.slabcheck.reference.check.Richardson;

/**
 * The density's errors and observed orders over a series of grids. The errors are against the case's exact solution,
 * or without one against the next finer grid, whose own error has the same order.
 */
public record Convergence(boolean againstExact, List<Row> rows) {
    /** How far the order on the finest pair of grids may fall short of the expected one. */
    public static final double SLACK = 0.1;
    /** On fewer cells an error can be small by symmetry alone. */
    private static final int LEAST_CELLS = 8;

    /** The orders are those from the grid before. There are none on the first, at round-off, or for NaN. */
    public record Row(GridError error, OptionalDouble orderL1, OptionalDouble orderLinf) {}

    /** Of cell averages. Each result's grid is known by its number of rows. */
    public static Convergence of(CaseFile problem, List<Table> results) {
        return of(Refinement.of(problem, results, Values.AVERAGES));
    }

    public static Convergence of(Refinement series) {
        requireGrids(series.problem(), series.cells());
        return series.problem().exact().isPresent()
                ? of(true, series.errors())
                : of(false, series.differences(), series.cells());
    }

    /**
     * From errors that were measured elsewhere, on the coarsest grid first. Differences to the next finer grid must
     * come from grids of one ratio.
     */
    public static Convergence of(boolean againstExact, List<GridError> errors) {
        List<Integer> cells = errors.stream().map(GridError::cells).toList();
        requireGrids(cells, 2);
        return of(againstExact, errors, cells);
    }

    /** There is no order between grids that are too close, or from one that has blown up. */
    private static Convergence of(boolean againstExact, List<GridError> errors, List<Integer> cells) {
        List<Row> rows =
                new ArrayList<>(List.of(new Row(errors.get(0), OptionalDouble.empty(), OptionalDouble.empty())));
        for (int i = 1; i < errors.size(); i++) {
            GridError coarse = errors.get(i - 1);
            GridError fine = errors.get(i);
            double ratio = (double) cells.get(i) / cells.get(i - 1);
            double next = cells.size() > errors.size() ? (double) cells.get(i + 1) / cells.get(i) : ratio;
            boolean shows =
                    Math.min(ratio, next) >= Richardson.LEAST_RATIO && !fine.isRoundOff() && !coarse.isBlownUp();
            rows.add(new Row(
                    fine,
                    finite(shows ? Richardson.order(coarse.l1() / fine.l1(), ratio, next) : Double.NaN),
                    finite(shows ? Richardson.order(coarse.linf() / fine.linf(), ratio, next) : Double.NaN)));
        }
        return new Convergence(againstExact, List.copyOf(rows));
    }

    private static OptionalDouble finite(double order) {
        return Double.isFinite(order) ? OptionalDouble.of(order) : OptionalDouble.empty();
    }

    /** Refuses grids from which no order follows. Call it before solving on them. */
    public static void requireGrids(CaseFile problem, List<Integer> cells) {
        requireGrids(cells, problem.exact().isPresent() ? 2 : 3);
    }

    /** The same where so many grids are needed: 2 against an exact solution, and else 3. */
    public static void requireGrids(List<Integer> cells, int needed) {
        List<Integer> sorted = cells.stream().distinct().sorted().toList();
        if (sorted.size() < cells.size() || sorted.size() < 2 || sorted.get(0) < 1) {
            throw new InputException(
                    "an order needs two or more grids, each with another number of cells, not " + cells + ".");
        }
        if (sorted.size() < needed) {
            throw new InputException(
                    "without exact.psi an order needs three or more grids, such as 40,80,160; not " + cells + ".");
        }
        if (!areApart(sorted, needed)) {
            throw new InputException(
                    "grids this close give no order: " + cells + ". Each of the finest " + needed + " needs at least "
                            + Richardson.LEAST_RATIO + " times the cells of the one before; twice is usual.");
        }
    }

    static boolean areApart(List<Integer> sorted, int finest) {
        return IntStream.range(sorted.size() - finest + 1, sorted.size())
                .allMatch(i -> sorted.get(i) >= Richardson.LEAST_RATIO * sorted.get(i - 1));
    }

    public Row finest() {
        return rows.get(rows.size() - 1);
    }

    public boolean isFinite() {
        return rows.stream().allMatch(row -> row.error().isFinite());
    }

    /** Whether there is no {@link #objection}. */
    public boolean holds(double order) {
        return objection(order).isEmpty();
    }

    /**
     * Why the grids do not show this order, as a clause. They show it if the L¹ order on the finest pair is at least
     * {@code order} − 0.1 and not far above it, or if the result is exact to round-off. Results that only agree with
     * each other, or with a solution that is 0, show nothing and do not count as exact.
     */
    public Optional<String> objection(double order) {
        GridError error = finest().error();
        Row before = rows.get(Math.max(0, rows.size() - 2));
        if (!isFinite()) {
            return Optional.of("an error is NaN or infinite");
        }
        if (before.error().isBlownUp()) {
            return Optional.of(
                    "the result on " + before.error().cells() + " cells has blown up, so its error is no evidence");
        }
        if (error.isRoundOff()) {
            return againstExact && error.scale() > 0 ? Optional.empty() : Optional.of("there is no order to measure");
        }
        return Orders.objection(finest().orderL1().orElse(Double.NaN), before.orderL1(), order)
                .or(() -> {
                    if (error.scale() > 0 && error.linf() > error.scale()) {
                        return Optional.of(
                                "the error on the finest grid is larger than the density, so its fall is no evidence");
                    }
                    return rows.stream()
                            .map(Row::error)
                            .filter(coarser -> coarser.l1() < error.l1() && coarser.cells() >= LEAST_CELLS)
                            .findFirst()
                            .map(coarser -> "the error on " + error.cells() + " cells is larger than that on "
                                    + coarser.cells() + ", so its last fall is no evidence");
                });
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
        GridError before = rows.get(Math.max(0, rows.size() - 2)).error();
        if (before.isBlownUp()) {
            return "The result on " + before.cells() + " cells has blown up, so there is no order.";
        }
        return finest().orderL1().isPresent()
                ? "The L1 order on the finest pair of grids is "
                        + Numbers.text(finest().orderL1().getAsDouble(), 3)
                        + (finest().orderL1().getAsDouble() > 0 ? "." : ": the series is diverging.")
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
