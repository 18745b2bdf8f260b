package org.slabcheck.outside;

import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.Grid;

/** A result has one row for each cell, or for each edge. */
public final class CellRows {
    /** In cell widths. It allows for centres printed with few digits, and not for edges or a shift by a cell. */
    private static final double OFF_CENTRE = 0.25;

    private CellRows() {}

    /** Refuses a result whose rows are not the grid's cells, from left to right. */
    public static void require(Grid grid, Table result) {
        require(grid, result, false);
    }

    static void require(Grid grid, Table result, boolean edges) {
        double[] x = result.column("x");
        if (x.length != grid.cells() + (edges ? 1 : 0)) {
            throw new InputException("the result has " + x.length + " rows, but the grid has "
                    + (edges ? (grid.cells() + 1) + " edges." : grid.cells() + " cells.")
                    + (x.length == grid.cells() + 1
                            ? " Values at the edges need values = \"edges\" in a solver file."
                            : ""));
        }
        for (int row = 0; row < x.length; row++) {
            double place = place(grid, row, edges);
            if (!(Math.abs(x[row] - place) <= OFF_CENTRE * grid.width())) {
                throw new InputException("row " + (row + 1) + " of " + x.length + " has x = " + Numbers.text(x[row])
                        + ", but that " + (edges ? "edge" : "cell's centre") + " is " + Numbers.text(place, 9)
                        + (x[0] > x[x.length - 1] ? ": x is reversed" : "") + ". A result has one row for each "
                        + (edges ? "edge" : "cell") + " of the case's domain, from left to right.");
            }
        }
    }

    public static double place(Grid grid, int row, boolean edges) {
        return edges ? grid.left() + row * grid.width() : grid.centre(row);
    }
}
