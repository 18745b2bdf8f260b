package org.slabcheck.cli;

import static org.slabcheck.cli.console.Output.object;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.reference.Numbers;
import org.slabcheck.solver.State;

/** The accounts of a finished run. */
record RunSummary(CaseFile problem, State end, Optional<LeastDistance.Found> distance, boolean overFrames) {
    String text() {
        State.MassBalance mass = end.mass();
        State.Effort effort = end.effort();
        return String.join(
                "\n",
                problem.name() + ": " + problem.model() + ", " + problem.cells() + " cells, " + end.steps()
                        + " steps to t = " + shown(end.time()),
                "mass               " + shown(mass.current()) + " = " + shown(mass.initial()) + " initial + "
                        + shown(mass.inflow()) + " inflow + " + shown(mass.emitted()) + " emitted - "
                        + shown(mass.outflow()) + " outflow - " + shown(mass.absorbed()) + " absorbed",
                "mass balance       relative defect " + Numbers.text(mass.defect(), 2),
                "least density      " + shown(leastDensity()),
                "least distance     "
                        + distance.map(found -> shown(found.relative()) + " (relative, "
                                        + (overFrames ? "over the frames" : "at the final time") + "), at t = "
                                        + shown(found.t()) + ", x = " + shown(found.x()))
                                .orElse("not known: it needs an order up to 3 and a cell with a positive density"),
                "Newton iterations  " + effort.iterations(),
                "regularisations    " + effort.regularisations());
    }

    Map<String, @Nullable Object> data() {
        State.MassBalance mass = end.mass();
        return object(
                "case", problem.name(),
                "model", problem.model(),
                "cells", problem.cells(),
                "steps", end.steps(),
                "time", end.time(),
                "mass",
                        object(
                                "initial", mass.initial(),
                                "inflow", mass.inflow(),
                                "emitted", mass.emitted(),
                                "outflow", mass.outflow(),
                                "absorbed", mass.absorbed(),
                                "final", mass.current(),
                                "defect", mass.defect()),
                "leastDensity", leastDensity(),
                "leastDistance",
                        distance.map(found -> object("relative", found.relative(), "t", found.t(), "x", found.x()))
                                .orElse(null),
                "iterations", end.effort().iterations(),
                "regularisations", end.effort().regularisations(),
                "largestRegularisation", end.effort().largestRegularisation());
    }

    private double leastDensity() {
        double least = Double.POSITIVE_INFINITY;
        for (int cell = 0; cell < end.grid().cells(); cell++) {
            least = Math.min(least, end.density(cell));
        }
        return least;
    }

    private static String shown(double value) {
        return Numbers.text(value, 6);
    }
}
