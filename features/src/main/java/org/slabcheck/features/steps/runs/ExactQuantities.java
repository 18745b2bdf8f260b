package org.slabcheck.features.steps.runs;

import java.util.Locale;
import java.util.Optional;
import org.slabcheck.exact.request.Solution;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.files.InputException;

/** What the exact solver tells beside the moments. */
public final class ExactQuantities {
    /** A current across an end of the slab. */
    public enum Flow {
        LEFT_INFLOW,
        LEFT_OUTFLOW,
        RIGHT_INFLOW,
        RIGHT_OUTFLOW;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    @Quantity(
            name = "{left outflow}",
            meaning =
                    "The left or right inflow or outflow of an exact solution: the integral of |mu| psi over a half range, at the final time.")
    public double current(Run run, Flow flow) {
        Solution.Currents currents = solution(run).currents();
        return switch (flow) {
            case LEFT_INFLOW -> currents.leftIn();
            case LEFT_OUTFLOW -> currents.leftOut();
            case RIGHT_INFLOW -> currents.rightIn();
            case RIGHT_OUTFLOW -> currents.rightOut();
        };
    }

    @Quantity(
            name = "error bar",
            meaning = "The bound on the absolute error of an exact solution's moments, in its worst row.")
    public double bar(Run run) {
        return solution(run).largestError();
    }

    @Quantity(
            name = "error bar of the currents",
            meaning = "The bound on the absolute error of an exact solution's inflows and outflows.")
    public double currentBar(Run run) {
        return solution(run).currents().error();
    }

    private static Solution solution(Run run) {
        run.table();
        return Optional.ofNullable(run.outcome().solution())
                .orElseThrow(() -> new InputException(
                        "Only the exact solver gives this quantity. Use: When it is solved exactly"));
    }
}
