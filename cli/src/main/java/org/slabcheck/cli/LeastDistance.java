package org.slabcheck.cli;

import org.slabcheck.solver.Observer;
import org.slabcheck.solver.State;

final class LeastDistance implements Observer {
    record Found(double relative, double t, double x) {}

    @Override
    public void afterStep(State state) {}

    java.util.Optional<Found> found() {
        return java.util.Optional.empty();
    }
}
