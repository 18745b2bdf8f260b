package org.slabcheck.outside;

import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.Grid;

/** A result has one row for each cell. */
public final class CellRows {
    /** In cell widths. It allows for centres printed with few digits, and not for edges or a shift by a cell. */
    private static final double OFF_CENTRE = 0.25;

    private CellRows() {}

    /** Refuses a result whose rows are not the grid's cells, from left to right. */
    public static void require(Grid grid, Table result) {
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
}
