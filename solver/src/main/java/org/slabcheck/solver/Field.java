package org.slabcheck.solver;

import java.util.BitSet;
import org.slabcheck.solver.vector.LaneChoice;

/**
 * A function of time, place and direction. Must be thread-safe. The solver can only sample it, and misses what lies
 * between the samples, unless it is {@link Piecewise}.
 */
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

    /** A field that knows where it jumps and where it is narrow, so that the solver can integrate it rightly. */
    interface Piecewise extends Field {
        /**
         * Points strictly inside the box along one variable, in order: the breaks, and as many more as Gauss's rule of 12
         * points needs on each piece to miss nothing above about 1e-13 of the whole integral. Where the box is wide in
         * other variables this holds for all their values, except that a break or a narrow feature that moves with them is
         * cut only where it meets the box's edges or μ = 0.
         *
         * @throws IllegalArgumentException if that takes more than 50,000 pieces
         */
        double[] cuts(Variable along, Box box);

        /** False promises that no break or narrow feature changes its place along this variable with the others. */
        boolean moves(Variable along);

        /** True promises that the field does not change along the variable inside the box. */
        boolean isFlat(Variable along, Box box);

        /**
         * Of so many equal pieces of the box along one variable, those that may hold a break, or on which Gauss's rule of
         * five points may miss the mean by 1e-6 of the largest value, for any values of the other variables.
         */
        BitSet rough(Variable along, Box box, int pieces);

        /** Whether no piece is {@link #rough}. It stops at the first. */
        boolean isSmooth(Variable along, Box box, int pieces);
    }
}
