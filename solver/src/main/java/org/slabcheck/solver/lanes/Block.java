package org.slabcheck.solver.lanes;

import static org.slabcheck.solver.vector.Lanes.WIDTH;

import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.WarmStart;
import org.slabcheck.solver.stages.Tally;

/** Up to {@code Lanes.WIDTH} neighbouring cells, one in each lane: the unit of vector work and of a thread's work. */
final class Block {
    final int index;
    /** The number of cells. Lanes beyond them stay 0. */
    final int count;
    /** One row for each moment. */
    final double[] moments;

    final Tally tally = new Tally();

    private final Cells cells;
    private final @Nullable WarmStart[] warmStarts = new WarmStart[WIDTH];

    Block(Cells cells, int index) {
        this.cells = cells;
        this.index = index;
        count = Math.min(WIDTH, cells.grid.cells() - index * WIDTH);
        moments = new double[cells.closure.basis().size() * WIDTH];
    }

    int cell(int lane) {
        return index * WIDTH + lane;
    }

    WarmStart warmStart(int lane) {
        WarmStart start = warmStarts[lane];
        if (start == null) {
            start = new WarmStart(cells.closure, tally::count);
            warmStarts[lane] = start;
        }
        return start;
    }

    /** The failure, with the lane's cell and the time. */
    ComputationException locate(ComputationException failure, int lane) {
        return failure.in(cells.grid.describe(cell(lane), cells.time));
    }

    /** One lane of all rows. */
    static double[] get(double[] rows, int lane) {
        double[] column = new double[rows.length / WIDTH];
        for (int k = 0; k < column.length; k++) {
            column[k] = rows[k * WIDTH + lane];
        }
        return column;
    }

    static void set(double[] rows, int lane, double[] column) {
        for (int k = 0; k < column.length; k++) {
            rows[k * WIDTH + lane] = column[k];
        }
    }

    static void add(double[] rows, int lane, double[] column) {
        for (int k = 0; k < column.length; k++) {
            rows[k * WIDTH + lane] += column[k];
        }
    }
}
