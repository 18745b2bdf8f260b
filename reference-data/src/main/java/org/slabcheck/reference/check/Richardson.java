package org.slabcheck.reference.check;

import java.util.Locale;

/**
 * What three results on finer and finer grids say of their limit, if their error is C·hᵖ. The ratios of the widths may
 * differ. All but the trend are NaN unless the series converges.
 *
 * @param remainder the limit less the finest result, over the last change
 */
public record Richardson(Trend trend, double order, double remainder) {
    /** Grids closer than this give no order: a step more or less in time would change it by a whole. */
    public static final double LEAST_RATIO = 1.25;
    /** Roache's factor of safety for an order that was observed on three grids. */
    private static final double SAFETY = 1.25;

    private static final double LARGEST_ORDER = 200;

    public enum Trend {
        CONVERGING,
        /** The changes alternate in sign. */
        OSCILLATING,
        /** The changes do not fall, or no faster than those of log h. */
        DIVERGING,
        /** The results are the same to round-off, or one change is 0. */
        UNCHANGING;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * From the two changes between three results.
     *
     * @param first the change from the coarsest result to the middle one, and {@code second} from there to the finest
     * @param firstRatio the coarsest width over the middle one, and {@code secondRatio} that over the finest
     */
    public static Richardson of(double first, double second, double firstRatio, double secondRatio) {
        if (second == 0) {
            return without(Trend.UNCHANGING);
        }
        if (first * second < 0 || first / second < 0) {
            return without(Trend.OSCILLATING);
        }
        double order = order(first / second, firstRatio, secondRatio);
        return order > 1e-6
                ? new Richardson(Trend.CONVERGING, order, 1 / StrictMath.expm1(order * StrictMath.log(secondRatio)))
                : without(Trend.DIVERGING);
    }

    public static Richardson without(Trend trend) {
        return new Richardson(trend, Double.NaN, Double.NaN);
    }

    /** Solves (h₀ᵖ − h₁ᵖ)/(h₁ᵖ − h₂ᵖ) = fall, whose left side rises with p, by bisection. It may be negative. */
    public static double order(double fall, double firstRatio, double secondRatio) {
        double first = StrictMath.log(firstRatio);
        double second = StrictMath.log(secondRatio);
        if (firstRatio == secondRatio || !(fall > 0 && Double.isFinite(fall))) {
            return StrictMath.log(fall) / first;
        }
        double low = -LARGEST_ORDER;
        double high = LARGEST_ORDER + 1;
        for (int i = 0; i < 64; i++) {
            double p = (low + high) / 2;
            if (StrictMath.expm1(p * first) / -StrictMath.expm1(-p * second) < fall) {
                low = p;
            } else {
                high = p;
            }
        }
        return (low + high) / 2;
    }

    public double limit(double middle, double finest) {
        return finest + remainder * (finest - middle);
    }

    /** Roache's grid convergence index of the finest result: a band for its error, in the unit of the last change. */
    public double index(double lastChange) {
        return SAFETY * remainder * Math.abs(lastChange);
    }
}
