package org.slabcheck.features.steps.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.BoundaryDistance;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.State;

/** Snapshots of a run. Of n frames, frame f is the first step at or after f/n of the final time. */
public final class Frames {
    /** Frames times cells times moments: 400 MB. */
    private static final long MAX_VALUES = 50_000_000;

    private final int count;
    private final double end;
    private final int size;
    private final List<Double> times = new ArrayList<>();
    private final List<double[]> moments = new ArrayList<>();

    private double @Nullable [] distances;

    Frames(Simulation simulation, int count) {
        this.count = count;
        end = simulation.timing().end();
        size = simulation.closure().basis().order() + 1;
        long most = MAX_VALUES / size / simulation.problem().grid().cells();
        if (count > most) {
            throw new InputException(
                    count + " frames are too many for this grid and model; the limit is " + most + ".");
        }
    }

    void offer(State state) {
        // The slack keeps a step that falls on a frame's time from missing it by a rounding error.
        while (times.size() < count && state.time() >= end * (times.size() + 1) / count * (1 - 1e-12)) {
            double[] frame = new double[size * state.grid().cells()];
            for (int cell = 0; cell < state.grid().cells(); cell++) {
                System.arraycopy(state.monomialMoments(cell), 0, frame, size * cell, size);
            }
            times.add(state.time());
            moments.add(frame);
        }
    }

    public int count() {
        return times.size();
    }

    public double time(int frame) {
        return times.get(frame);
    }

    /** ⟨μᵏψ⟩ for k = 0 to N. */
    public double[] moments(int frame, int cell) {
        return Arrays.copyOfRange(moments.get(frame), size * cell, size * (cell + 1));
    }

    /** A function of the moments, for each cell of each frame in turn. */
    public double[] map(ToDoubleFunction<double[]> value) {
        return moments.stream()
                .flatMapToDouble(frame -> IntStream.range(0, frame.length / size)
                        .mapToDouble(
                                cell -> value.applyAsDouble(Arrays.copyOfRange(frame, size * cell, size * (cell + 1)))))
                .toArray();
    }

    /** The relative distance to the boundary of the realizable set, as from {@link #map}. Scenarios share the array. */
    public synchronized double[] distances() {
        if (size - 1 > BoundaryDistance.MAX_ORDER || size < 2) {
            throw new InputException(
                    "The distance to the boundary is known for the orders 1 to 3, not " + (size - 1) + ".");
        }
        if (distances == null) {
            distances = map(BoundaryDistance::relative);
        }
        return distances;
    }
}
