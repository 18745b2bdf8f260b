package org.slabcheck.reference.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.slabcheck.reference.check.Tables.at;
import static org.slabcheck.reference.check.Tables.centres;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.formats.Column;

class HintsTest {
    private static final int CELLS = 50;
    private static final String TOLERANCE = "--atol 1e-5 ";
    private static final Table EXPECTED = changed(x -> x, 1, 1);

    private static double u0(double x) {
        return 2 + Math.sin(4 * x);
    }

    private static double u2(double x) {
        return 0.5 + 0.3 * x * x;
    }

    private static Table changed(DoubleUnaryOperator place, double factor, double sign) {
        return centres(
                CELLS,
                x -> factor * u0(place.applyAsDouble(x)),
                x -> sign * factor * Math.cos(place.applyAsDouble(x)),
                x -> factor * u2(place.applyAsDouble(x)));
    }

    private static Table withX(DoubleUnaryOperator label) {
        return Tables.plus(
                EXPECTED.without(List.of("x")), Column.of("x", CELLS, i -> label.applyAsDouble(EXPECTED.get(i, "x"))));
    }

    static Stream<Arguments> familiar() {
        return Stream.of(
                arguments(
                        changed(x -> x, 0.5, 1),
                        "too small by a factor of 2.",
                        "--scale u0=2 --scale u1=2 --scale u2=2"),
                arguments(changed(x -> x, 2 * Math.PI, 1), "too large by a factor of 2 pi", "--scale u0=0.159"),
                arguments(changed(x -> x, 1 / (4 * Math.PI), 1), "factor of 4 pi", "--scale u0=12.566"),
                arguments(changed(x -> 1 - x, 1, 1), "x is reversed", "--reverse"),
                arguments(changed(x -> 1 - x, 1, -1), "x is reversed", "u1=-1"),
                arguments(changed(x -> 1 - x, 2, 1), "factor of 2", "--reverse"),
                arguments(
                        at(Column.of("x", CELLS, i -> 1 - (i + 0.5) / CELLS), HintsTest::u0, Math::cos, HintsTest::u2),
                        "x is reversed",
                        "--interpolate"),
                arguments(withX(x -> -x), "x is reversed", "--scale x=-1"),
                arguments(withX(x -> x - 0.01), "half a cell", "--shift x=0.01"),
                arguments(changed(x -> x + 0.01, 1, 1), "half a cell", "--shift x=0.01 --interpolate"),
                arguments(
                        centres(CELLS, HintsTest::u0, Math::cos, x -> (3 * u2(x) - u0(x)) / 2),
                        "Legendre",
                        "--basis legendre"),
                arguments(centres(170, HintsTest::u0, Math::cos, HintsTest::u2), "other points", "--interpolate"),
                arguments(EXPECTED.without(List.of("x")), "no x", "--grid 0:1"),
                arguments(
                        Tables.plus(
                                EXPECTED.without(List.of("u0")),
                                EXPECTED.data("u0").named("phi")),
                        "other names",
                        "--map phi=u0"));
    }

    @ParameterizedTest
    @MethodSource("familiar")
    void aFamiliarDifferenceFailsUntilThePrintedOptionsAreGiven(Table actual, String cause, String options) {
        Verdict verdict = Check.parse(TOLERANCE).compare(actual, EXPECTED);
        assertThat(verdict.passed()).isFalse();
        assertThat(verdict.summary()).contains(cause, options);
        assertThat(Check.parse(TOLERANCE + verdict.hints().get(0).options())
                        .compare(actual, EXPECTED)
                        .passed())
                .isTrue();
    }

    @Test
    void anUnfamiliarDifferenceGetsNoHint() {
        for (Table actual : List.of(changed(x -> x, 1.3, 1), changed(x -> x * x, 1, 1), changed(x -> x, 3, 1))) {
            assertThat(Check.parse(TOLERANCE).compare(actual, EXPECTED).hints()).isEmpty();
        }
    }

    @Test
    void aHintThatIsNotEnoughSaysSo() {
        assertThat(Check.parse(TOLERANCE)
                        .compare(changed(x -> x, 2.01, 1), EXPECTED)
                        .summary())
                .contains("factor of 2", "still fails");
    }
}
