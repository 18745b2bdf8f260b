package org.slabcheck.solver.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import org.hipparchus.fraction.BigFraction;

/** Between decimals, fractions and text, without rounding. */
public final class Fractions {
    private Fractions() {}

    public static BigFraction of(BigDecimal decimal) {
        BigInteger power = BigInteger.TEN.pow(Math.abs(decimal.scale()));
        return decimal.scale() >= 0
                ? new BigFraction(decimal.unscaledValue(), power)
                : new BigFraction(decimal.unscaledValue().multiply(power));
    }

    /** The decimal if it ends, such as 0.81 or 4e-24, and otherwise the fraction, such as 1/3. */
    public static String text(BigFraction value) {
        BigInteger denominator = value.getDenominator();
        if (BigInteger.TEN
                        .modPow(BigInteger.valueOf(denominator.bitLength()), denominator)
                        .signum()
                != 0) {
            return value.getNumerator() + "/" + denominator;
        }
        BigDecimal decimal = rounded(value, MathContext.UNLIMITED).stripTrailingZeros();
        return decimal.scale() <= 0 && decimal.scale() > -7
                ? decimal.toPlainString()
                : decimal.toString().replace('E', 'e');
    }

    /** The values times their least common denominator. */
    static BigInteger[] whole(List<BigFraction> values) {
        BigInteger common = values.stream()
                .map(BigFraction::getDenominator)
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b))));
        return values.stream()
                .map(value -> value.getNumerator().multiply(common.divide(value.getDenominator())))
                .toArray(BigInteger[]::new);
    }

    static BigDecimal rounded(BigFraction value, MathContext digits) {
        return new BigDecimal(value.getNumerator()).divide(new BigDecimal(value.getDenominator()), digits);
    }
}
