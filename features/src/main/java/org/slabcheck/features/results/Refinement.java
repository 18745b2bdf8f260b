package org.slabcheck.features.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Coordinates;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.Values;
import org.slabcheck.reference.check.Alignment;
import org.slabcheck.reference.formats.Column;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Grid;

/**
 * Results of one case on equal cells, from the coarsest grid to the finest. A grid is known by its number of rows.
 *
 * @param accuracy relative, the error that their solver declares to have on any grid
 */
public record Refinement(CaseFile problem, List<Table> tables, Values values, double accuracy) {
    /** In any order. */
    public static Refinement of(CaseFile problem, List<Table> results, Values values) {
        Refinement series = new Refinement(
                problem,
                results.stream()
                        .map(Table::asResult)
                        .sorted(Comparator.comparingInt(Table::rowCount))
                        .toList(),
                values,
                0);
        series.tables.forEach(table -> require(problem, table, values));
        return series;
    }

    public Refinement withAccuracy(double declared) {
        return new Refinement(problem, tables, values, declared);
    }

    /** Refuses a result whose rows are not the cells, or the edges, of the case's domain. */
    public static void require(CaseFile problem, Table result, Values values) {
        int cells = result.rowCount() - (values == Values.EDGES ? 1 : 0);
        if (cells < 1) {
            throw new InputException(
                    "the table has " + (result.rowCount() == 0 ? "no rows." : "one row, but a cell has two edges."));
        }
        Grid grid = problem.withCells(cells).grid();
        Column x = result.select("x", "u0").data("x");
        double[] places = places(grid, values);
        for (int row = 0; row < places.length; row++) {
            if (!Coordinates.isNear(x, row, places[row], grid.width())) {
                boolean edges = values != Values.EDGES
                        && Coordinates.isNear(x, 0, grid.left(), grid.width())
                        && Coordinates.isNear(x, x.size() - 1, grid.right(), grid.width());
                throw new InputException("row " + (row + 1) + " of " + x.size() + " has x = " + Numbers.text(x.get(row))
                        + (values == Values.EDGES ? ", but that edge is " : ", but that cell's centre is ")
                        + Numbers.text(places[row], 9)
                        + (edges
                                ? ". For point values at the edges, give --values edges."
                                : ". A result has one row for each " + (values == Values.EDGES ? "edge" : "cell")
                                        + " of the case's domain, from left to right."));
            }
        }
    }

    static double[] places(Grid grid, Values values) {
        return values == Values.EDGES
                ? IntStream.rangeClosed(0, grid.cells())
                        .mapToDouble(i -> i == grid.cells()
                                ? grid.right()
                                : grid.left() + (grid.right() - grid.left()) * ((double) i / grid.cells()))
                        .toArray()
                : IntStream.range(0, grid.cells()).mapToDouble(grid::centre).toArray();
    }

    public int size() {
        return tables.size();
    }

    public List<Integer> cells() {
        return tables.stream()
                .map(table -> table.rowCount() - (values == Values.EDGES ? 1 : 0))
                .toList();
    }

    Grid grid(int index) {
        return problem.withCells(cells().get(index)).grid();
    }

    double[] density(int index) {
        return tables.get(index).column("u0");
    }

    /** The error of one grid's density against values at the same places. */
    GridError error(int index, double[] reference) {
        GridError error = GridError.between(
                        density(index), reference, grid(index).width())
                .withFloor(accuracy);
        if (values != Values.EDGES) {
            return error;
        }
        double[] density = density(index);
        int last = density.length - 1;
        double ends = Math.abs(density[0] - reference[0]) + Math.abs(density[last] - reference[last]);
        return new GridError(
                last, error.l1() - ends / 2 * grid(index).width(), error.linf(), error.scale(), error.floor());
    }

    /** The integral over the slab of values at the places of one grid. */
    double integral(int index, double[] at) {
        double ends = values == Values.EDGES ? (at[0] + at[at.length - 1]) / 2 : 0;
        return (Arrays.stream(at).sum() - ends) * grid(index).width();
    }

    /** One grid's density at the places of a coarser one. */
    double[] carried(int from, int to) {
        if (from == to) {
            return density(from);
        }
        Column density = tables.get(from).data("u0").named("u0");
        Alignment carried = values == Values.AVERAGES
                ? Alignment.coarsened(density, cells().get(to))
                : Alignment.interpolated(places(grid(from), values), density, places(grid(to), values));
        return carried.table().column("u0");
    }

    /** Each grid against the next finer one. */
    List<GridError> differences() {
        return IntStream.range(0, size() - 1)
                .mapToObj(i -> error(i, carried(i + 1, i)))
                .toList();
    }

    /** Against {@code exact.psi}: its averages, or its values at the points. */
    List<GridError> errors() {
        List<GridError> errors = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            errors.add(error(
                    i,
                    values == Values.AVERAGES
                            ? Results.exact(problem.withCells(cells().get(i)), 0)
                                    .column("u0")
                            : pointValues(problem.exact().orElseThrow(), places(grid(i), values))));
        }
        return errors;
    }

    private double[] pointValues(Field psi, double[] x) {
        double end = problem.description().finalTime();
        Quadrature rule = new Quadrature(psi);
        return Arrays.stream(x)
                .map(place -> rule.density(Double.isFinite(end) ? end : 0, place))
                .toArray();
    }

    /** Whether any number of any table is NaN or infinite, in whichever column. */
    public boolean isFinite() {
        return tables.stream()
                .flatMap(table -> table.data().stream())
                .allMatch(column -> column.stream().allMatch(Double::isFinite));
    }
}
