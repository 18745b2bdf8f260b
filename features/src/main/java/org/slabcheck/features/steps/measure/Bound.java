package org.slabcheck.features.steps.measure;

import java.util.Locale;

/** One side of an interval. NaN meets none. */
public enum Bound {
    AT_MOST,
    AT_LEAST,
    BELOW,
    ABOVE;

    boolean holds(double value, double limit) {
        return switch (this) {
            case AT_MOST -> value <= limit;
            case AT_LEAST -> value >= limit;
            case BELOW -> value < limit;
            case ABOVE -> value > limit;
        };
    }

    /** 1 for an upper bound, and −1 for a lower one. */
    int sign() {
        return this == AT_MOST || this == BELOW ? 1 : -1;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
