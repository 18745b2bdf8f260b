package org.slabcheck.solver.numerics;

import static org.slabcheck.solver.numerics.Fused.fma;

/**
 * The exponential of the closure's hot loop: 2ˣ to a relative 2e-14, with ten multiplications where {@link Exponential}
 * takes fourteen. The error is no larger than the rounding of a large exponent, and the Newton step that follows restores
 * the moments. With x = k + r and |r| ≤ ½, it is 2ᵏ times the polynomial that meets 2ʳ in the ten Chebyshev points.
 */
public final class PowerOfTwo {
    /** The same range as {@link Exponential#LIMIT}. */
    public static final double LIMIT = Exponential.LIMIT * Exponential.LOG2_E;

    public static final double C0 = 1.0000000000000135;
    public static final double C1 = 0.6931471805599462;
    public static final double C2 = 0.2402265069564034;
    public static final double C3 = 0.05550410866465167;
    public static final double C4 = 0.009618129193934313;
    public static final double C5 = 0.0013333558200794592;
    public static final double C6 = 0.0001540343375125101;
    public static final double C7 = 1.5252672924850737e-05;
    public static final double C8 = 1.325964524488711e-06;
    public static final double C9 = 1.0205905413765595e-07;

    private PowerOfTwo() {}

    public static double clamp(double x) {
        return x < -LIMIT ? -LIMIT : x > LIMIT ? LIMIT : x;
    }

    /** Since the even and the odd terms are summed apart, 2ˣ and 2⁻ˣ share them. */
    public static void both(double x, double factor, double[] out, int plus, int minus) {
        double rounded = x + Exponential.ROUNDER;
        double r = x - (rounded - Exponential.ROUNDER);
        double even = even(r * r);
        double odd = odd(r * r);
        long power = Double.doubleToRawLongBits(rounded) << 52;
        out[plus] = factor * Double.longBitsToDouble(Double.doubleToRawLongBits(even + odd * r) + power);
        out[minus] = factor * Double.longBitsToDouble(Double.doubleToRawLongBits(even - odd * r) - power);
    }

    /** For |x| ≤ {@link #LIMIT}. It is meaningless far beyond that, and for NaN. */
    public static double of(double x) {
        double rounded = x + Exponential.ROUNDER;
        double r = x - (rounded - Exponential.ROUNDER);
        // Two short chains, which the processor can work on side by side.
        double p = fma(odd(r * r), r, even(r * r));
        return Double.longBitsToDouble(Double.doubleToRawLongBits(p) + (Double.doubleToRawLongBits(rounded) << 52));
    }

    private static double even(double s) {
        return fma(fma(fma(fma(s, C8, C6), s, C4), s, C2), s, C0);
    }

    private static double odd(double s) {
        return fma(fma(fma(fma(s, C9, C7), s, C5), s, C3), s, C1);
    }
}
