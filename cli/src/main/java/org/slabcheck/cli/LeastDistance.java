package org.slabcheck.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.BoundaryDistance;
import org.slabcheck.solver.Observer;
import org.slabcheck.solver.State;

/** The least relative distance to the boundary of the realizable set in the states that it is shown. */
final class LeastDistance implements Observer {
    record Found(double relative, double t, double x) {}

    private @Nullable Found least;

    @Override
    public void afterStep(State state) {
        if (state.closure().basis().order() > BoundaryDistance.MAX_ORDER) {
            return;
        }
        for (int cell = 0; cell < state.grid().cells(); cell++) {
            double distance = BoundaryDistance.relative(state.monomialMoments(cell));
            if (least == null ? !Double.isNaN(distance) : distance < least.relative()) {
                least = new Found(distance, state.time(), state.grid().centre(cell));
            }
        }
    }

    /** Empty above order 3, and if no cell had a positive density. */
    Optional<Found> found() {
        return Optional.ofNullable(least);
    }
}
