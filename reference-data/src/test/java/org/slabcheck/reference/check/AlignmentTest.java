package org.slabcheck.reference.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slabcheck.reference.check.Tables.at;
import static org.slabcheck.reference.check.Tables.averages;
import static org.slabcheck.reference.check.Tables.centres;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.formats.Column;

class AlignmentTest {

    private static Column points(double... x) {
        return Column.of("x", x.length, i -> x[i]);
    }

    private static Verdict compare(String options, Table actual, Table expected) {
        return Check.parse(options).compare(actual, expected);
    }

    @Test
    void smoothDataAreCarriedToPointsInAnyOrder() {
        Table reference = at(points(0.7, 0.1, 0.33), AlignmentTest::wave);
        assertThat(compare("--interpolate --atol 1e-6", centres(50, AlignmentTest::wave), reference)
                        .passed())
                .isTrue();
        assertThat(compare("--interpolate --atol 1e-6", centres(50, x -> wave(x) + 2e-6), reference)
                        .passed())
                .isFalse();
    }

    @Test
    void averagesAreNotPointValues() {
        Table reference = at(points(0, 0.31, 0.5, 1), AlignmentTest::wave);
        assertThat(compare(
                                "--interpolate --values averages --atol 1e-5",
                                averages(100, AlignmentTest::primitive),
                                reference)
                        .passed())
                .isTrue();
        assertThat(compare(
                                "--interpolate --atol 1e-5",
                                averages(100, AlignmentTest::primitive),
                                reference.where("x", 0.31))
                        .passed())
                .isFalse();
    }

    @Test
    void pointValuesAreAveragedOnRequest() {
        String options = "--values centres --atol 1e-6";
        assertThat(compare(options, centres(80, AlignmentTest::wave), averages(80, AlignmentTest::primitive))
                        .passed())
                .isFalse();
        assertThat(compare(
                                options + " --expected-values averages",
                                centres(80, AlignmentTest::wave),
                                averages(80, AlignmentTest::primitive))
                        .passed())
                .isTrue();
    }

    @Test
    void finerAveragesAreSummedExactlyAlsoOverAJump() {
        DoubleUnaryOperator kinked = x -> x + Math.abs(x - 0.337);
        for (String options : new String[] {"", " --interpolate"}) {
            Verdict verdict =
                    compare("--values averages --atol 1e-13" + options, averages(120, kinked), averages(10, kinked));
            assertThat(verdict.passed()).isTrue();
            assertThat(verdict.summary()).contains("summed", "no interpolation error");
        }
        assertThat(compare(
                                "--values averages --atol 1e-7",
                                averages(100, AlignmentTest::primitive),
                                averages(30, AlignmentTest::primitive))
                        .passed())
                .isTrue();
    }

    @Test
    void valuesAtTheEdgesAreCarriedToTheCentres() {
        Table edges = at(Column.of("x", 41, i -> i / 40.0), AlignmentTest::wave);
        assertThat(compare("--values edges --atol 1e-5", edges, centres(40, AlignmentTest::wave))
                        .passed())
                .isTrue();
    }

    @Test
    void aJumpSpoilsNoNeighbourAndIsNotInterpolatedAcross() {
        DoubleUnaryOperator step = x -> wave(x) + (x > 0.5 ? 1 : 0);
        assertThat(compare("--interpolate --atol 1e-5", centres(100, step), at(points(0.49, 0.51), step))
                        .passed())
                .isTrue();
        Verdict halfway = compare("--interpolate --atol 0.01", centres(100, step), at(points(0.5), x -> wave(x) + 0.5));
        assertThat(halfway.used()).isLessThan(1);
        assertThat(halfway.passed()).isFalse();
        assertThat(halfway.summary()).contains("cannot be judged", "jump");
    }

    @ParameterizedTest
    @ValueSource(strings = {"smooth", "jump", "kink"})
    void theStatedErrorCoversTheTrueOne(String kind) {
        Random random = new Random(kind.hashCode());
        int uncovered = 0;
        for (int trial = 0; trial < 100; trial++) {
            double k = 1 + 9 * random.nextDouble();
            double place = 0.2 + 0.6 * random.nextDouble();
            DoubleUnaryOperator f = x -> Math.sin(k * x + place)
                    + (kind.equals("jump") && x > place ? 1 : 0)
                    + (kind.equals("kink") ? 10 * Math.abs(x - place) : 0);
            Table source = centres(40 + random.nextInt(100), f);
            double[] targets = random.doubles(400, 0.02, 0.98).toArray();
            Alignment carried = Alignment.interpolated(source.column("x"), source.data("u0"), targets);
            double stated = carried.errors().get("u0").largest();
            double worst = 0;
            for (int i = 0; i < targets.length; i++) {
                double error = Math.abs(carried.table().get(i, "u0") - f.applyAsDouble(targets[i]));
                worst = Math.max(worst, error);
                uncovered += error > carried.errors().get("u0").get(i) + 1e-14 ? 1 : 0;
            }
            assertThat(stated).isGreaterThan(worst);
        }
        // The estimate of a single row vanishes where the derivatives that it rests on do.
        assertThat(uncovered).isLessThan(40);
    }

    private static double wave(double x) {
        return 2 + Math.sin(5 * x);
    }

    private static double primitive(double x) {
        return 2 * x - Math.cos(5 * x) / 5;
    }
}
