package org.slabcheck.features.steps.runs;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slabcheck.reference.Numbers;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Observer;
import org.slabcheck.solver.Realizability;
import org.slabcheck.solver.State;

/** Tests every cell after every stage, before a closure can regularise it, and keeps the first that is outside. */
final class Audit implements Observer {
    private long checked;
    private @Nullable Exit first;

    /** @param step counts from 1; the initial state is step 0 */
    record Exit(int step, String description) {}

    long checked() {
        return checked;
    }

    Optional<Exit> firstExit() {
        return Optional.ofNullable(first);
    }

    /** A step ends with a stage, but a scheme of someone else's may change cells after its last one. */
    @Override
    public void afterStep(State state) {
        check(state, state.step());
    }

    @Override
    public void afterStage(State state) {
        check(state, state.step() + 1);
        checked += state.grid().cells();
    }

    private void check(State state, int step) {
        Basis basis = state.closure().basis();
        Realizability set = Realizability.of(basis);
        for (int cell = 0; first == null && cell < state.grid().cells(); cell++) {
            double[] moments = state.moments(cell);
            if (!set.holds(moments)) {
                first = new Exit(
                        step,
                        "in step " + step + " of " + state.steps() + ", cell " + (cell + 1) + " (x = "
                                + Numbers.text(state.grid().centre(cell), 6) + ") has the moments ("
                                + Arrays.stream(basis.toStandard(moments))
                                        .mapToObj(Numbers::text)
                                        .collect(Collectors.joining(", "))
                                + "), which no non-negative distribution has");
            }
        }
    }
}
