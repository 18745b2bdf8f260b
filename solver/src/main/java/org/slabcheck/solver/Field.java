package org.slabcheck.solver;

import org.slabcheck.solver.vector.LaneChoice;

/** A function of time, place and direction. Must be thread-safe. */
@FunctionalInterface
public non-sealed interface Field extends Distribution {
    double at(double t, double x, double mu);

    /** Writes the values at all of {@code mu} to {@code values}. Override it to share work between directions. */
    default void sample(double t, double x, double[] mu, double[] values) {
        for (int i = 0; i < mu.length; i++) {
            values[i] = at(t, x, mu[i]);
        }
    }

    static Field constant(double value) {
        return new Field() {
            @Override
            public double at(double t, double x, double mu) {
                return value;
            }

            @Override
            public boolean varies(Variable variable) {
                return false;
            }
        };
    }

    /**
     * Replaces the first {@code count} values by their exponentials, for use in {@link #sample}. It is within 1 ulp, has
     * the same bits on every JVM, and is several times as fast as {@link StrictMath#exp}.
     */
    static void exp(double[] values, int count) {
        LaneChoice.exp(values, count);
    }
}
