package org.slabcheck.features.results;

import java.util.Optional;
import java.util.OptionalDouble;
import org.slabcheck.reference.Numbers;

/** When an observed order is evidence for an expected one. */
final class Orders {
    /** Two successive orders this close show a power law, and no accident. */
    private static final double STEADY = 0.5;

    private Orders() {}

    /**
     * An order far too high comes from errors that cancel, or from a coarse grid that went wrong. A better scheme than
     * was expected shows its order twice.
     *
     * @param before the order on the next coarser grids
     */
    static Optional<String> objection(double order, OptionalDouble before, double expected) {
        String shown = Numbers.text(expected);
        if (!(order >= expected - Convergence.SLACK)) {
            return Optional.of("order " + shown + " needs at least " + Numbers.text(expected - Convergence.SLACK, 6));
        }
        boolean steady = before.isPresent() && Math.abs(before.getAsDouble() - order) <= STEADY;
        if (order > 1.5 * expected + 1.25 && !(steady && order <= expected + 3.5)) {
            return Optional.of(
                    "the order " + Numbers.text(order, 3) + " is far above " + shown + ", which is no evidence:"
                            + " the grids are not in the asymptotic range. Add a finer one, or expect the order that the scheme has");
        }
        return Optional.empty();
    }
}
