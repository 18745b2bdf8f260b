package org.slabcheck.solver.numerics;

import static org.slabcheck.solver.numerics.Fused.fma;

/**
 * An exponential made of fused multiply-adds alone, so that scalar and vector code give the same bits on every machine.
 * With x = k·ln 2 + r and |r| ≤ ½ ln 2, it is 2ᵏ times 1 + r + r²q(r). Here q is the Taylor series of
 * (eʳ − 1 − r)/r², economised to degree 9 with Chebyshev polynomials, which leaves an error of 1.3e-17.
 */
public final class Exponential {
    /** Arguments are clamped to this size, which keeps products of the results clear of overflow and subnormals. */
    public static final double LIMIT = 300;

    public static final double LOG2_E = 0x1.71547652b82fep0;
    /** Without a fused product, it ends in zeros so that its multiples are exact. */
    public static final double LN2_HIGH = Fused.AVAILABLE ? 0x1.62e42fefa39efp-1 : 0x1.62e42feep-1;

    public static final double LN2_LOW = Fused.AVAILABLE ? 0x1.abc9e3b39803fp-56 : 0x1.a39ef35793c76p-33;
    /** Adding this rounds to an integer, and leaves that integer in the lowest bits. */
    public static final double ROUNDER = 0x1.8p52;

    public static final double C2 = 0.5000000000000001;
    public static final double C3 = 0.1666666666666667;
    public static final double C4 = 0.04166666666662413;
    public static final double C5 = 0.008333333333326136;
    public static final double C6 = 0.001388888891721154;
    public static final double C7 = 0.00019841269874817515;
    public static final double C8 = 2.4801521299750923e-05;
    public static final double C9 = 2.75572554044176e-06;
    public static final double C10 = 2.7620086491464503e-07;
    public static final double C11 = 2.510521516564936e-08;

    private Exponential() {}

    public static double of(double x) {
        return unclamped(clamp(x));
    }

    static double clamp(double x) {
        return x < -LIMIT ? -LIMIT : x > LIMIT ? LIMIT : x;
    }

    /** Within 1 ulp (2 without {@link Fused}) for |x| ≤ {@link #LIMIT}, and meaningless far beyond it or for NaN. */
    public static double unclamped(double x) {
        double rounded = fma(x, LOG2_E, ROUNDER);
        double k = rounded - ROUNDER;
        double r = fma(k, -LN2_LOW, fma(k, -LN2_HIGH, x));
        double p = fma(fma(fma(fma(r, C11, C10), r, C9), r, C8), r, C7);
        p = fma(fma(fma(fma(p, r, C6), r, C5), r, C4), r, C3);
        p = fma(fma(fma(p, r, C2), r, 1), r, 1);
        return Double.longBitsToDouble(Double.doubleToRawLongBits(p) + (Double.doubleToRawLongBits(rounded) << 52));
    }
}
