package org.slabcheck.features.steps.paper;

import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.steps.runs.Frames;
import org.slabcheck.features.steps.runs.Run;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.BoundaryDistance;
import org.slabcheck.solver.Grid;

/** The relative distance to the boundary of the realizable set in each frame and cell of a run. */
final class Distances {
    final Frames frames;
    final Grid grid;
    final int order;
    final double[][] values;

    /** A value with its place. */
    record Extreme(double value, double t, double x) {
        String place() {
            return "t = " + Numbers.text(t, 4) + ", x = " + Numbers.text(x, 4);
        }
    }

    /** A region of space and time. */
    interface Region {
        boolean has(double t, double x);
    }

    Distances(Frames frames, Grid grid, Basis basis) {
        this.frames = frames;
        this.grid = grid;
        order = basis.order();
        if (order > BoundaryDistance.MAX_ORDER || order < 1) {
            throw new InputException("The distance to the boundary is known for the orders 1 to 3, not " + order + ".");
        }
        values = new double[frames.count()][grid.cells()];
        for (int frame = 0; frame < values.length; frame++) {
            for (int cell = 0; cell < grid.cells(); cell++) {
                values[frame][cell] = BoundaryDistance.relative(frames.moments(frame, cell));
            }
        }
    }

    static Distances of(Run run, RunContext context) {
        Frames frames = run.frames();
        return context.memo(
                frames,
                Distances.class,
                () -> new Distances(
                        frames, run.problem().grid(), run.problem().closure().basis()));
    }

    Extreme least() {
        return least((t, x) -> true);
    }

    Extreme least(Region region) {
        return extreme(region, 1);
    }

    Extreme largest() {
        return extreme((t, x) -> true, -1);
    }

    /** An empty cell has no distance and is passed over; if all are, the value is NaN. */
    private Extreme extreme(Region region, int sign) {
        Extreme best = new Extreme(Double.NaN, Double.NaN, Double.NaN);
        for (int frame = 0; frame < values.length; frame++) {
            double t = frames.time(frame);
            for (int cell = grid.cells() - 1; cell >= 0; cell--) {
                double value = values[frame][cell];
                if ((Double.isNaN(best.value()) || sign * value < sign * best.value())
                        && region.has(t, grid.centre(cell))) {
                    best = new Extreme(value, t, grid.centre(cell));
                }
            }
        }
        return best;
    }
}
