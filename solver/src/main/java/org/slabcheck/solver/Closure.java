package org.slabcheck.solver;

import org.jspecify.annotations.Nullable;

/** A moment model: a basis, and an ansatz for each moment vector. Implementations are immutable and thread-safe. */
public interface Closure {
    /** The model of that name with default options, such as M3 or P7; the digits are the order. */
    static Closure of(String model) {
        return of(model, ClosureOptions.DEFAULT);
    }

    static Closure of(String model, ClosureOptions options) {
        return Provider.ROOMS.closure(model, options);
    }

    Basis basis();

    /**
     * The ansatz of the moments. Its density is theirs to round-off.
     *
     * @param guess the ansatz of nearby moments, to start an iteration from
     * @throws ComputationException if the closure has no ansatz for them
     */
    Ansatz ansatz(double[] moments, @Nullable Ansatz guess);

    default Ansatz ansatz(double[] moments) {
        return ansatz(moments, null);
    }

    /** Whether the ansatz is never negative, so that only realizable moments have one. */
    default boolean isRealizable() {
        return true;
    }
}
