package org.slabcheck.solver;

/**
 * An exponential made of fused multiply-adds alone, so that scalar and vector code give the same bits on every machine.
 * With x = k·ln 2 + r and |r| ≤ ½ ln 2, it is 2ᵏ times the Taylor polynomial of degree 13 in r.
 */
final class Exponential {
    /** Arguments are clamped to this size, which keeps products of the results clear of overflow and subnormals. */
    static final double LIMIT = 300;

    static final double LOG2_E = 0x1.71547652b82fep0;
    static final double LN2_HIGH = 0x1.62e42fefa39efp-1;
    static final double LN2_LOW = 0x1.abc9e3b39803fp-56;
    /** Adding this rounds to an integer, and leaves that integer in the lowest bits. */
    static final double ROUNDER = 0x1.8p52;

    static final double C3 = 1.0 / 6;
    static final double C4 = 1.0 / 24;
    static final double C5 = 1.0 / 120;
    static final double C6 = 1.0 / 720;
    static final double C7 = 1.0 / 5040;
    static final double C8 = 1.0 / 40320;
    static final double C9 = 1.0 / 362880;
    static final double C10 = 1.0 / 3628800;
    static final double C11 = 1.0 / 39916800;
    static final double C12 = 1.0 / 479001600;
    static final double C13 = 1.0 / 6227020800L;

    private Exponential() {}

    /** Within 1 ulp for |x| ≤ {@link #LIMIT}. NaN counts as the upper limit. */
    static double of(double argument) {
        double x = argument < -LIMIT ? -LIMIT : argument < LIMIT ? argument : LIMIT;
        double rounded = Math.fma(x, LOG2_E, ROUNDER);
        double k = rounded - ROUNDER;
        double r = Math.fma(k, -LN2_LOW, Math.fma(k, -LN2_HIGH, x));
        double p = Math.fma(Math.fma(Math.fma(Math.fma(r, C13, C12), r, C11), r, C10), r, C9);
        p = Math.fma(Math.fma(Math.fma(Math.fma(Math.fma(p, r, C8), r, C7), r, C6), r, C5), r, C4);
        p = Math.fma(Math.fma(Math.fma(Math.fma(p, r, C3), r, 0.5), r, 1), r, 1);
        return Double.longBitsToDouble(Double.doubleToRawLongBits(p) + (Double.doubleToRawLongBits(rounded) << 52));
    }

    /** In place, without the clamp: NaN, overflow and underflow are those of {@link StrictMath#exp}. */
    static void ofAll(double[] values, int count) {
        boolean inRange = true;
        for (int i = 0; i < count; i++) {
            inRange &= Math.abs(values[i]) <= LIMIT;
        }
        if (inRange) {
            Lanes.forWork(count).exp(values, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            values[i] = Math.abs(values[i]) <= LIMIT ? of(values[i]) : StrictMath.exp(values[i]);
        }
    }
}
