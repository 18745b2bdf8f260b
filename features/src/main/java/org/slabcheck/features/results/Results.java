package org.slabcheck.features.results;

import java.util.stream.IntStream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.files.InputException;
import org.slabcheck.outside.CellRows;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.State;

/** Tables with the columns x, u0, …, uN: cell centres and the moments ⟨μᵏψ⟩. */
public final class Results {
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
        CellRows.require(grid, result);
    }

    private static double[] row(double x, double[] moments) {
        double[] row = new double[1 + moments.length];
        row[0] = x;
        System.arraycopy(moments, 0, row, 1, moments.length);
        return row;
    }
}
