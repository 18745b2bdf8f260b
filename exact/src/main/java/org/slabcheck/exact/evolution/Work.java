package org.slabcheck.exact.evolution;

import java.util.Locale;
import java.util.function.Consumer;

/** Counts operations, not seconds, so that a solution ends at the same point on every machine. One thread uses it. */
final class Work {
    /** In units of about one vectorised multiplication: a minute on two cores. */
    static final double LIMIT = 3e11;
    /** Doubles that one run may hold. */
    static final double MEMORY = 1e8;

    private static final int REPORTS = 10;

    private final double limit;
    private final Consumer<String> progress;
    private double spent;

    /** A run that cannot be finished within the limits. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exhausted(String cause) {
            super(cause);
        }
    }

    Work(double limit, Consumer<String> progress) {
        this.limit = limit;
        this.progress = progress;
    }

    double left() {
        return limit - spent;
    }

    /** A run that was expected to fit may overdraw by a quarter, since ending it would waste it. */
    void spend(double work) {
        if (spent + work > 1.25 * limit) {
            throw new Exhausted("the limit of work is reached");
        }
        int before = (int) (REPORTS * spent / LIMIT);
        spent += work;
        if ((int) (REPORTS * spent / LIMIT) > before) {
            progress.accept(String.format(Locale.ROOT, "%.0f %% of the limit of work is spent", 100 * spent / limit));
        }
    }
}
