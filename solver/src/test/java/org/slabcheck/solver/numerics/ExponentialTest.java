package org.slabcheck.solver.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.slabcheck.solver.Field;

class ExponentialTest {
    @Property(tries = 200, seed = "1")
    void itIsWithinOneUlp(@ForAll long seed) {
        Random random = new Random(seed);
        double x = (2 * random.nextDouble() - 1) * (random.nextBoolean() ? 1 : Exponential.LIMIT);
        double value = Exponential.of(x);
        assertThat(exact(x).subtract(new BigDecimal(value)).abs().doubleValue()).isLessThan(Math.ulp(value));
    }

    @Property(tries = 200, seed = "2")
    void thePowerOfTwoHasItsStatedAccuracy(@ForAll long seed) {
        Random random = new Random(seed);
        double x = (2 * random.nextDouble() - 1) * (random.nextBoolean() ? 1 : PowerOfTwo.LIMIT);
        assertThat(Math.abs(PowerOfTwo.of(x) / StrictMath.pow(2, x) - 1)).isLessThan(2e-14);
    }

    @Test
    void forUsersDataItOverflowsAndUnderflowsAsUsual() {
        double[] values = {0, 710, -746, 500, Double.NaN, 7};
        Field.exp(values, 5);
        assertThat(values).containsExactly(1, Double.POSITIVE_INFINITY, 0, StrictMath.exp(500), Double.NaN, 7);
    }

    /** (exp(x/1024))¹⁰²⁴ in 40 digits. */
    private static BigDecimal exact(double x) {
        MathContext digits = new MathContext(40);
        BigDecimal small = new BigDecimal(x / 1024);
        BigDecimal sum = BigDecimal.ONE;
        for (int k = 30; k > 0; k--) {
            sum = BigDecimal.ONE.add(sum.multiply(small).divide(BigDecimal.valueOf(k), digits));
        }
        return sum.pow(1024, digits);
    }
}
