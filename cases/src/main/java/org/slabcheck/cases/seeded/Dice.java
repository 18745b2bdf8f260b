package org.slabcheck.cases.seeded;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;

/** Seeded numbers with few digits, so that a problem stays legible. They are the same on every JDK. */
final class Dice {
    private static final MathContext FEW = new MathContext(3);
    private static final MathContext ALL = new MathContext(15);

    private final Random random;

    Dice(long seed, String purpose) {
        // Neighbouring seeds would give Random nearly the same first number.
        long mixed = (seed + purpose.hashCode()) * 0x9E3779B97F4A7C15L;
        random = new Random(mixed ^ (mixed >>> 32));
    }

    double between(double least, double most) {
        return rounded(least + (most - least) * random.nextDouble());
    }

    /** Within 15 %. */
    double near(double value) {
        return between(0.85 * value, 1.15 * value);
    }

    double oneOf(double... values) {
        return values[random.nextInt(values.length)];
    }

    static double rounded(double value) {
        return new BigDecimal(value).round(FEW).doubleValue();
    }

    /** A number that can stand anywhere in an expression. */
    static String text(double value) {
        String digits = new BigDecimal(value).round(ALL).stripTrailingZeros().toPlainString();
        return value < 0 ? "(" + digits + ")" : digits;
    }
}
