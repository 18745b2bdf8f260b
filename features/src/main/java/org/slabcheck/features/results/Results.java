package org.slabcheck.features.results;

import java.util.stream.IntStream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.State;

/** Tables with the columns x, u0, …, uN: cell centres and the moments ⟨μᵏψ⟩. */
public final class Results {
    /** In cell widths. It allows for centres printed with few digits, and not for edges or a shift by a cell. */
    private static final double OFF_CENTRE = 0.25;

    private Results() {}

    public static Table table(State state) {
        return Table.of(
                Table.resultColumns(state.closure().basis().order()),
                IntStream.range(0, state.grid().cells())
                        .mapToObj(cell -> row(state.grid().centre(cell), state.monomialMoments(cell)))
                        .toList());
    }

    /** The result of our own solver, on one thread. */
    public static Table solve(CaseFile problem) {
        try {
            return table(problem.simulation().run());
        } catch (IllegalArgumentException e) {
            throw problem.locate(e);
        }
    }

    /** The cell averages of the moments of {@code exact.psi} at the final time, up to the given order. */
    public static Table exact(CaseFile problem, int order) {
        Field psi = problem.exact()
                .orElseThrow(() -> new InputException("the case " + problem.name() + " has no exact.psi."));
        Grid grid = problem.grid();
        try {
            double[][] averages = grid.averages(psi, problem.timing().end(), order);
            return Table.of(
                    Table.resultColumns(order),
                    IntStream.range(0, grid.cells())
                            .mapToObj(cell -> row(grid.centre(cell), averages[cell]))
                            .toList());
        } catch (IllegalArgumentException e) {
            throw problem.locate(e);
        }
    }

    /** Refuses a result whose rows are not the grid's cells, from left to right. */
    public static void requireOn(Grid grid, Table result) {
        double[] x = result.column("x");
        if (x.length != grid.cells()) {
            throw new InputException(
                    "the result has " + x.length + " rows, but the grid has " + grid.cells() + " cells.");
        }
        for (int cell = 0; cell < x.length; cell++) {
            if (!(Math.abs(x[cell] - grid.centre(cell)) <= OFF_CENTRE * grid.width())) {
                throw new InputException("row " + (cell + 1) + " of " + x.length + " has x = " + Numbers.text(x[cell])
                        + ", but that cell's centre is " + Numbers.text(grid.centre(cell), 9)
                        + ". A result has one row for each cell of the case's domain, from left to right.");
            }
        }
    }

    private static double[] row(double x, double[] moments) {
        double[] row = new double[1 + moments.length];
        row[0] = x;
        System.arraycopy(moments, 0, row, 1, moments.length);
        return row;
    }
}
