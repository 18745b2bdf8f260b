package org.slabcheck.solver;

import org.jspecify.annotations.Nullable;

/** Closes one cell again and again, each time from its last ansatz, and counts the work. Not thread-safe. */
public final class WarmStart {
    private final Closure closure;
    private final Tally tally;
    private @Nullable Ansatz last;

    public WarmStart(Closure closure) {
        this(closure, new Tally());
    }

    WarmStart(Closure closure, Tally tally) {
        this.closure = closure;
        this.tally = tally;
    }

    public Ansatz ansatz(double[] moments) {
        return keep(closure.ansatz(moments, last));
    }

    /** Counts an ansatz that was found in another way, and starts the next solve from it. */
    Ansatz keep(Ansatz ansatz) {
        tally.count(ansatz);
        // Nodal masses are many and no guess needs them.
        last = closure instanceof NodalClosure ? new Ansatz(Atoms.NONE, ansatz.multipliers, 0, 0) : ansatz;
        return ansatz;
    }

    /** The multipliers of the last ansatz, or an empty array. */
    double[] multipliers() {
        return last == null ? new double[0] : last.multipliers;
    }
}
