package org.slabcheck.solver.numerics;

/**
 * The fused multiply-add, where the processor has one. Elsewhere {@link Math#fma} works in decimal numbers, a thousand times
 * slower, so there a product and a sum take its place, and results may differ in their last digits.
 */
public final class Fused {
    /** The instruction passes the payload of a NaN on, and the JDK's stand-in drops it. That tells them apart at no cost. */
    public static final boolean AVAILABLE =
            (Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(0x7ff8000000000001L), 1, 0)) & 1) == 1;

    private Fused() {}

    /** a·b + c. */
    public static double fma(double a, double b, double c) {
        return AVAILABLE ? Math.fma(a, b, c) : a * b + c;
    }
}
