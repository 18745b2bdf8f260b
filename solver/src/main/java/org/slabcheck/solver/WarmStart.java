package org.slabcheck.solver;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Closes one cell again and again, each time from its last ansatz, and counts the work. Not thread-safe. */
public final class WarmStart {
    private final Closure closure;
    private final Consumer<Ansatz> counter;
    private @Nullable Ansatz last;

    public WarmStart(Closure closure) {
        this(closure, ansatz -> {});
    }

    /** The counter is shown every ansatz. */
    public WarmStart(Closure closure, Consumer<Ansatz> counter) {
        this.closure = closure;
        this.counter = counter;
    }

    public Ansatz ansatz(double[] moments) {
        return keep(closure.ansatz(moments, last));
    }

    /** Counts an ansatz that was found in another way, and starts the next solve from it. */
    public Ansatz keep(Ansatz ansatz) {
        counter.accept(ansatz);
        // Multipliers say all that the many masses do.
        double[] multipliers = ansatz.multipliers();
        last = multipliers.length > 0 ? Ansatz.of(Atoms.NONE, multipliers, 0, 0) : ansatz;
        return ansatz;
    }

    /** The multipliers of the last ansatz, or an empty array. */
    public double[] multipliers() {
        return last == null ? new double[0] : last.multipliers();
    }
}
