package org.slabcheck.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.files.InputException;

class ComparisonTest {
    private static Comparison compare(String actual, String expected, double rtol, double atol) {
        return Comparison.of(table(actual), table(expected), new Tolerance(rtol, atol));
    }

    private static Table table(String lines) {
        return TableReader.parse(lines.replace('/', '\n'), "t.csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    x,u0/0,1/1,nan   | x,u0/0,1/1,2     | row 2, column u0: NaN, expected 2
                    x,u0/0,1/1,2     | x,u0/0,1/1,nan   | row 2, column u0: 2, expected NaN
                    x,u0/0,1/1,nan   | x,u0/0,1/1,nan   | row 2, column u0: NaN, expected NaN
                    x,u0/0,inf       | x,u0/0,inf       | row 1, column u0: Infinity
                    x,u0/0,1         | x,u0/0,1e999     | row 1, column u0
                    x,u0/0,1         | x,u0/0,1/1,2     | missing from the actual table: the actual table has 1 rows and the expected one 2
                    x,u0/0,1/1,2     | x,u0/0,1         | missing from the expected table
                    x,u0/0,1         | x,u0,u1/0,1,2    | the actual table lacks u1: it has 2 columns (x, u0) and the other 3
                    x,u0,u1/0,1,2    | x,u0/0,1         | the expected table lacks u1
                    0,1,2            | x,u0/0,1         | it has 3 columns
                    x,u0             | x,u0/0,1         | no rows to compare: the actual table has 0 rows and the expected one 1
                    x,u0             | x,u0             | no rows
                    /                | /                | no rows
                    x,u0/0,0/1,5/2,0 | x,u0/0,5/1,0/2,0 | 2 of 3 rows differ
                    """)
    void theseNeverPass(String actual, String expected, String message) {
        Comparison comparison = compare(actual, expected, 0.1, 0.1);
        assertThat(comparison.passed()).isFalse();
        assertThat(comparison.summary()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.5,2,3", "1,2.5,3", "1,2,3.5"})
    void theAbsoluteToleranceAppliesToEveryColumn(String row) {
        assertThat(compare(row, "x,u0,u1/1,2,3", 0, 0.5).passed()).isTrue();
        assertThat(compare(row, "x,u0,u1/1,2,3", 0, Math.nextDown(0.5)).passed())
                .isFalse();
    }

    @Test
    void theRelativeToleranceScalesWithTheExpectedValue() {
        assertThat(compare("x,u0/0,5", "x,u0/0,4", 0.25, 1).used()).isEqualTo(0.5);
    }

    @Test
    void columnsAreMatchedByNameAndTheWorstRowComesFirst() {
        assertThat(compare("U0,X/1.25,0/2.5,1", "x,u0/0,1/1,2", 0, 1).worst(1))
                .containsExactly(new Comparison.Difference(2, "u0", 2.5, 2, 0.5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void aToleranceThatWouldMeanNothingIsRefused(double value) {
        assertThatThrownBy(() -> new Tolerance(value, 0)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> new Tolerance(0, value)).isInstanceOf(InputException.class);
    }
}
