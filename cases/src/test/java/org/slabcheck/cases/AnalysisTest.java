package org.slabcheck.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.slabcheck.solver.Distribution.Variable.MU;
import static org.slabcheck.solver.Distribution.Variable.T;
import static org.slabcheck.solver.Distribution.Variable.X;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.cases.formula.Interval;
import org.slabcheck.solver.Box;

class AnalysisTest {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(12, 0, 1);
    private static final Box LINE = new Box(0.25, 0.25, 0, 1, 0.5, 0.5);

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            step(x - 0.51) * step(0.51 + 1e-13 - x)        | 0.51; 0.51 + 1e-13
            step(x - 0.5) + step(0.5 - x) + step(x) + step(1 - x) | 0.5
            step(1e-20 - (x - 0.3)^2)                      | 0.3 - 1e-10; 0.3 + 1e-10
            step(x^2 - 0.75 * x + 0.125)                   | 0.25; 0.5
            step(1e-6 - abs(x - t))                        | 0.25 - 1e-6; 0.25; 0.25 + 1e-6
            max(sin(3 * pi * x), 0)                        | 1 / 3; 2 / 3
            min(exp(x), 2, 4 * x + 2)                      | log(2)
            step(1 / (x - mu))                             | 0.5
            step(step(x - 0.2) - step(x - 0.7) - 0.5)      | 0.2; 0.7
            step(x - x) + min(x, x) + step(max(x, 0)) + step(t - 0.25) |
            """)
    void breaksAreFoundToRoundOff(String text, String expected) {
        double[] breaks = Arrays.stream(expected == null ? new String[0] : expected.split(";"))
                .mapToDouble(AnalysisTest::number)
                .toArray();
        assertThat(parse(text).breaks(X, 0, 1, 0.25, Double.NaN, 0.5)).containsExactly(breaks, within(3e-16));
    }

    @Test
    void thousandsOfBreaksAreFoundAndMillionsRefused() {
        assertThat(parse("step(sin(5000 * pi * x))").breaks(X, 1e-9, 1 - 1e-9, 0, 0, 0))
                .hasSize(4999);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> parse("step(sin(1e9 * x))").breaks(X, 0, 1, 0, 0, 0))
                .withMessageContaining("too often");
    }

    @Test
    void onlyTheArgumentOfASwitchMovesItsBreak() {
        assertThat(parse("t * step(x - mu) * step(t - 1)").breaksMove(X, T)).isFalse();
        assertThat(parse("t * step(x - mu)").breaksMove(X, MU)).isTrue();
        assertThat(parse("max(x, t)").breaksMove(X, T)).isTrue();
    }

    /** Each is a closed form. The nodes of a bump of width w are exact to 1e-16/w, which sets the tolerance. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(-((x - 0.3137) / 1e-5)^2)            | 1e-5 * sqrt(pi)           | 60
            x + 1e5 * exp(-((x - 0.5) / 1e-5)^2)     | 0.5 + sqrt(pi)            | 60
            x + 1e5 / cosh((x - t) / 1e-5)^2         | 2.5                       | 250
            1e-5 / ((x - 0.5)^2 + 1e-10)             | pi - 4e-5                 | 100
            1 + tanh((x - 0.7) / 1e-5)               | 0.6                       | 60
            (((1 - x)^16)^16)^16                     | 1 / 4097                  | 20
            (1 - x)^1e5                              | 1 / 100001                | 20
            1 + cos(2000 * pi * x)                   | 1                         | 1100
            sqrt(x) + abs(x - 0.25)                  | 2 / 3 + 5 / 16            | 50
            max(0, 1 - abs(x - 0.6) / 1e-5)          | 1e-5                      | 3
            exp(sin(2 * pi * x)) * cos(2 * pi * x) + 3 | 3                       | 8
            2 + x^3                                  | 2.25                      | 0
            """)
    void gaussOnFewPiecesMissesNothing(String text, String integral, int most) {
        Expression f = parse(text);
        double[] cuts = f.cuts(X, LINE);
        assertThat(integral(f, cuts)).isCloseTo(number(integral), withinPercentage(1e-9));
        assertThat(cuts.length).isLessThanOrEqualTo(most);
    }

    @Test
    void cutsOfABoxServeEveryLineInIt() {
        Expression f = parse("1 + 1e5 * exp(-((x - 0.3) / 1e-5)^2 - ((mu - 0.5) / 1e-5)^2)");
        assertThat(integral(f, f.cuts(X, LINE.with(MU, -1, 1))))
                .isCloseTo(1 + Math.sqrt(Math.PI), withinPercentage(1e-9));
        assertThat(parse("step(x - t)").cuts(T, new Box(0, 1, 0.2, 0.3, -1, 1))).containsExactly(0.2, 0.3);
    }

    @Test
    void enclosuresHoldEveryValue() {
        int finite = 0;
        for (int i = 0; i < 4000; i++) {
            Expression f = parse(expression(3));
            double[] ends = random.doubles(3, -2, 2).toArray();
            double size = Math.pow(10, 0.5 - 3 * random.nextDouble());
            Interval bounds =
                    f.enclosure(new Box(ends[0], ends[0] + size, ends[1], ends[1] + size, ends[2], ends[2] + size));
            finite += Double.isFinite(bounds.magnitude()) ? 1 : 0;
            for (int k = 0; k < 20; k++) {
                double[] at = Arrays.stream(ends)
                        .map(end -> end + size * random.nextInt(9) / 8)
                        .toArray();
                double value = f.at(at[0], at[1], at[2]);
                if (Double.isFinite(value)) {
                    assertThat(bounds.least() <= value && value <= bounds.most())
                            .as("%s: %s in %s", f, value, bounds)
                            .isTrue();
                }
            }
        }
        assertThat(finite).isGreaterThan(2500);
    }

    private String expression(int depth) {
        if (depth == 0) {
            return pick("t x mu");
        }
        String a = expression(depth - 1);
        String b = expression(random.nextInt(depth));
        return switch (random.nextInt(5)) {
            case 0, 1 -> pick("exp log sqrt sin cos sinh cosh tanh abs step -") + "(3 * " + a + ")";
            case 2 -> "(" + a + pick("+ - * / ^") + b + ")";
            case 3 -> "(" + a + ")^" + pick("2 3 -1 -2 0.5 -1.5 17 18 0");
            default -> pick("min max") + "(" + a + ", " + b + ")";
        };
    }

    private String pick(String words) {
        String[] all = words.split(" ", -1);
        return all[random.nextInt(all.length)];
    }

    private static double integral(Expression f, double[] cuts) {
        double sum = 0;
        for (int i = 0; i <= cuts.length; i++) {
            double from = i == 0 ? 0 : cuts[i - 1];
            double length = (i == cuts.length ? 1 : cuts[i]) - from;
            sum += length * GAUSS.integrate(s -> f.at(0.25, from + length * s, 0.5));
        }
        return sum;
    }

    private static Expression parse(String text) {
        return Expression.parse(text, Map.of(), "t", "x", "mu");
    }

    private static double number(String text) {
        return Expression.number(text, Map.of());
    }
}
