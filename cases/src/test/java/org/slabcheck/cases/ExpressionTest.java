package org.slabcheck.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Distribution.Variable;

class ExpressionTest {
    private static Expression parse(String text) {
        return Expression.parse(text, Map.of("K", 2000.0), "t", "x", "mu");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -x^2                    | -9
            2^x^2                   | 512
            2^-t                    | 0.25
            1 - x - t               | -4
            12 / x / t              | 2
            1 + t * x^2             | 19
            (mu - 1)^5              | -0.03125
            x^mu * sqrt(x)          | 3
            step(x - 3) - step(-mu) | 1
            min(x, t, 7) + max(-1, mu) | 2.5
            abs(cos(pi)) + 1.5E+3 + .5 + 2. | 1503.5
            log(exp(mu)) + K        | 2000.5
            sinh(x) / cosh(x) - tanh(x) + sin(pi * mu) | 1
            """)
    void arithmeticFollowsTheUsualRules(String text, double expected) {
        assertThat(parse(text).at(2, 3, 0.5)).isCloseTo(expected, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1 / sinh(K - 1) + x | sinh(K - 1) overflows
            exp(-1e999)         | 1e999 overflows
            step(sqrt(-1))      | sqrt(-1) is undefined
            1 / (1 / 0)         | 1 / 0 overflows
            x ** 2              | Write a power as x^2
            0,5                 | The decimal mark is a point
            2x                  | at character 2
            (x                  | ends where ')' is needed
            min(x)              | ',' is needed
            sqr(x)              | Did you mean 'sqrt'?
            k                   | Did you mean 'K'?
            nu                  | the names are t, x, mu, pi, K
            System.exit(0)      | 'System' is not known
            """)
    void aMistakeIsNamed(String text, String message) {
        assertThatThrownBy(() -> parse(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"step(log(x))", "min(log(x), 1)", "max(1, log(x))", "log(x)^0", "0 * log(x)", "exp(mu * log(x))"
            })
    void noOperationHidesANaN(String text) {
        assertThat(parse(text).at(0, -1, 1)).isNaN();
    }

    @Test
    void lengthAndNestingAreLimited() {
        assertThat(parse("x" + "+x".repeat(4999)).at(0, 1, 0)).isEqualTo(5000);
        assertThatThrownBy(() -> parse("x" + "+x".repeat(100_000))).hasMessageContaining("longer than the limit");
        for (String opening : new String[] {"(", "-", "x^", "abs("}) {
            assertThatThrownBy(() -> parse(opening.repeat(2000))).hasMessageContaining("nested deeper");
        }
    }

    @Test
    void anExpressionKnowsWhichVariablesItUses() {
        assertThat(Variable.values())
                .filteredOn(parse("sin(K * t) + mu")::varies)
                .containsExactly(Variable.T, Variable.MU);
        assertThat(Variable.values()).filteredOn(parse("x^2")::varies).containsExactly(Variable.X);
        assertThat(Variable.values()).noneMatch(parse("sin(K)")::varies);
    }

    @Test
    void directionsThatChangeInPlaceAreNoticed() {
        Expression expression = parse("mu^2 + x * mu");
        double[] mu = {1, 2};
        double[] values = new double[3];
        expression.sample(0, 10, mu, values);
        mu[1] = 3;
        expression.sample(0, 10, mu, values);
        assertThat(values).containsExactly(11, 39, 0);
    }

    @Test
    void threadsDoNotDisturbEachOther() {
        Expression expression = parse("x * mu + t");
        assertThat(IntStream.range(0, 20_000).parallel().allMatch(i -> {
                    double[] mu = new double[1 + i % 7];
                    Arrays.fill(mu, i);
                    expression.sample(1, i, mu, mu);
                    return mu[mu.length - 1] == (double) i * i + 1;
                }))
                .isTrue();
    }
}
