package org.slabcheck.runner.faults;

import java.util.List;
import org.slabcheck.solver.Scheme;
import org.slabcheck.solver.Slab;

/** Mistakes in the second-order scheme's splitting and limiter. */
final class SecondOrderFaults {
    static final List<Fault> ALL = List.of(
            splitting("one-sided-splitting", "one whole source step follows transport", (slab, t, dt) -> {
                heun(slab, t, dt);
                slab.exactSources(t + dt / 2, dt);
            }),
            splitting("euler-for-heun", "transport takes one Euler step, not Heun's two", (slab, t, dt) -> {
                slab.exactSources(t + dt / 4, dt / 2);
                slab.transport(t, dt);
                slab.exactSources(t + 3 * dt / 4, dt / 2);
            }),
            splitting("inexact-half-steps", "the half source steps are backward Euler", (slab, t, dt) -> {
                slab.implicitSources(t + dt / 4, dt / 2);
                heun(slab, t, dt);
                slab.implicitSources(t + 3 * dt / 4, dt / 2);
            }),
            splitting("half-steps-at-start", "each half step takes the coefficients of its start", (slab, t, dt) -> {
                slab.exactSources(t, dt / 2);
                heun(slab, t, dt);
                slab.exactSources(t + dt / 2, dt / 2);
            }),
            limiter("no-limiter", "the central slope is not limited", (behind, ahead, mu) -> (behind + ahead) / 2),
            limiter(
                    "limiter-ignores-signs",
                    "the slope is not set to 0 at an extremum",
                    (behind, ahead, mu) -> OwnSlopes.leastOfThree(behind, ahead)),
            limiter(
                    "whole-slope-at-face",
                    "a face gets the whole slope, not half of it",
                    (behind, ahead, mu) -> 2 * OwnSlopes.monotonisedCentral(behind, ahead, mu)),
            limiter(
                    "slope-one-way",
                    "directions to the left get no slope",
                    (behind, ahead, mu) -> mu > 0 ? OwnSlopes.monotonisedCentral(behind, ahead, mu) : 0));

    private SecondOrderFaults() {}

    private static Fault splitting(String name, String mistake, Scheme wrong) {
        return Fault.of(name, mistake, Control.SECOND_ORDER, Rebuild.scheme(Scheme.STRANG, wrong));
    }

    private static Fault limiter(String name, String mistake, OwnSlopes.Limiter wrong) {
        return Fault.of(name, mistake, Control.REBUILT_SECOND_ORDER, OwnSlopes.with(wrong));
    }

    private static void heun(Slab slab, double t, double dt) {
        Slab.Snapshot start = slab.snapshot();
        slab.transport(t, dt);
        slab.transport(t + dt, dt);
        slab.averageWith(start);
    }
}
