package org.slabcheck.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.slabcheck.files.InputException;

class ExpressionFuzzTest {
    private static final double T = 0.3;
    private static final double X = -0.7;

    private final Random random = new Random(1);

    /** A text, and what it means as a function of μ. */
    private record Sample(String text, DoubleUnaryOperator value) {
        double at(double mu) {
            return value.applyAsDouble(mu);
        }
    }

    @Test
    void randomExpressionsAgreeWithTheirDirectEvaluation() {
        for (int i = 0; i < 2000; i++) {
            Sample sample = expression(4);
            Expression expression = Expression.parse(sample.text(), Map.of(), "t", "x", "mu");
            double[] mu = random.doubles(1 + random.nextInt(20), -1, 1).toArray();
            double[] values = new double[mu.length];
            // Whatever this first call leaves behind must not show in the second.
            expression.sample(9, 9, mu, values);
            expression.sample(T, X, mu, values);
            for (int q = 0; q < mu.length; q++) {
                // Only exp and the cube may round otherwise, by an ulp, which four levels magnify by far less than
                // this.
                double expected = sample.at(mu[q]);
                assertThat(values[q]).as(sample.text()).isCloseTo(expected, within(1e-12 * (1 + Math.abs(expected))));
                assertThat(expression.at(T, X, mu[q])).as(sample.text()).isEqualTo(values[q]);
            }
        }
    }

    @Test
    void randomTextIsReadOrRefusedButNeverCrashes() {
        String[] pieces =
                "x mu 1 0 . e 9 + - * / ^ ( ( ) ) , exp( min( log pi _ \n \u03BC \uD83D \" 1e308".split(" ", -1);
        int read = 0;
        for (int i = 0; i < 30_000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(9), 0, pieces.length).forEach(k -> text.append(pieces[k]));
            try {
                Expression.parse(text.toString(), Map.of(), "x", "mu").at(0, 1, 1);
                read++;
            } catch (InputException e) {
                assertThat(e.getMessage()).isNotBlank();
            }
        }
        assertThat(read).isGreaterThan(1000);
    }

    private Sample expression(int depth) {
        if (depth == 0) {
            double number = random.nextInt(4) / 2.0;
            return switch (random.nextInt(4)) {
                case 0 -> new Sample("t", mu -> T);
                case 1 -> new Sample("x", mu -> X);
                case 2 -> new Sample("mu", mu -> mu);
                default -> new Sample(String.valueOf(number), mu -> number);
            };
        }
        Sample a = expression(random.nextInt(depth));
        Sample b = expression(depth - 1);
        return switch (random.nextInt(8)) {
            case 0 -> new Sample("(" + a.text() + " + " + b.text() + ")", mu -> a.at(mu) + b.at(mu));
            case 1 -> new Sample("(" + a.text() + " - " + b.text() + ")", mu -> a.at(mu) - b.at(mu));
            case 2 -> new Sample(a.text() + " * " + b.text(), mu -> a.at(mu) * b.at(mu));
            case 3 ->
                new Sample(a.text() + " / cosh(sin(" + b.text() + "))", mu -> a.at(mu) / Math.cosh(Math.sin(b.at(mu))));
            case 4 -> new Sample("exp(-abs(" + b.text() + "))", mu -> Math.exp(-Math.abs(b.at(mu))));
            case 5 -> new Sample("-tanh(" + b.text() + ")^3", mu -> -Math.pow(Math.tanh(b.at(mu)), 3));
            case 6 -> new Sample("min(" + a.text() + "," + b.text() + ")", mu -> Math.min(a.at(mu), b.at(mu)));
            default -> new Sample("cos(" + b.text() + ")", mu -> Math.cos(b.at(mu)));
        };
    }
}
