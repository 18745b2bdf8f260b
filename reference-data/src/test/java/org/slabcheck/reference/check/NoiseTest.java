package org.slabcheck.reference.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slabcheck.reference.check.Tables.centres;
import static org.slabcheck.reference.check.Tables.plus;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.formats.Column;

/** Seeded simulations of a Monte Carlo code. -Dslabcheck.trials=100000 gives the rates that the manual states. */
class NoiseTest {
    private static final int TRIALS = Integer.getInteger("slabcheck.trials", 1000);
    private static final int ROWS = 40;
    private static final int BATCHES = 20;
    private static final double SIGMA = 0.01;
    private static final Table EXPECTED = centres(ROWS, NoiseTest::truth);
    private static final Check CHECK = Check.parse("");

    /** The mean of the batches, whose noise has this correlation between neighbouring rows. With −0.9, that share of the rows moves as one and the others alone. */
    private static Table tally(SplittableRandom random, double correlation, boolean estimated, double bias) {
        double[] sum = new double[ROWS];
        double[] squares = new double[ROWS];
        for (int batch = 0; batch < BATCHES; batch++) {
            double noise = random.nextGaussian();
            for (int row = 0; row < ROWS; row++) {
                double kept = correlation >= 0 ? correlation : row < -correlation * ROWS ? 1 : 0;
                noise = kept * noise + Math.sqrt(1 - kept * kept) * random.nextGaussian();
                sum[row] += noise;
                squares[row] += noise * noise;
            }
        }
        return table(
                row -> bias + sum[row] / Math.sqrt(BATCHES),
                row -> estimated ? Math.sqrt((squares[row] - sum[row] * sum[row] / BATCHES) / (BATCHES - 1)) : 1);
    }

    /** Both in units of the true standard error. */
    private static Table table(IntToDoubleFunction off, IntToDoubleFunction sigma) {
        Column u0 = Column.of("u0", ROWS, row -> EXPECTED.get(row, "u0") + SIGMA * off.applyAsDouble(row));
        return plus(
                plus(EXPECTED.select("x"), u0), Column.of("u0_sigma", ROWS, row -> SIGMA * sigma.applyAsDouble(row)));
    }

    private static long failures(int trials, double correlation, boolean estimated, double bias) {
        SplittableRandom random = new SplittableRandom(7);
        long failures = IntStream.range(0, trials)
                .filter(trial -> !new Judge(CHECK, tally(random, correlation, estimated, bias), EXPECTED)
                        .verdict()
                        .passed())
                .count();
        System.out.printf(
                "correlation %s, estimated %s, bias %s: %d of %d fail%n",
                correlation, estimated, bias, failures, trials);
        return failures;
    }

    @ParameterizedTest
    @CsvSource({"0,true", "0.9,true", "1,true", "1,false", "-0.9,true"})
    void thereIsAtMostOneFalseAlarmInAThousand(double correlation, boolean estimated) {
        double expected = TRIALS * Noise.FALSE_ALARMS;
        assertThat((double) failures(TRIALS, correlation, estimated, 0))
                .isLessThanOrEqualTo(expected + 2 * Math.sqrt(expected));
    }

    @ParameterizedTest
    @CsvSource({"0,1", "0.9,0.98", "1,0.9"})
    void aBiasOfSixStandardErrorsFails(double correlation, double share) {
        assertThat((double) failures(TRIALS / 5, correlation, true, 6)).isGreaterThanOrEqualTo(share * TRIALS / 5);
    }

    @Test
    void aBiasFailsWhateverItsSignsAndAlsoInOneRow() {
        assertThat(CHECK.compare(table(row -> row % 2 == 0 ? 5 : -5, row -> 1), EXPECTED)
                        .summary())
                .contains("No pass", "u0 is biased");
        assertThat(CHECK.compare(table(row -> row == 7 ? 6 : 0, row -> 1), EXPECTED)
                        .passed())
                .isFalse();
        assertThat(CHECK.compare(table(row -> 3, row -> 1), EXPECTED).summary())
                .contains("All 40 rows", "a bias of 5.5 standard errors in all rows");
        assertThat(Check.parse("--batches 1000")
                        .compare(table(row -> 3.7, row -> 1), EXPECTED)
                        .passed())
                .isFalse();
    }

    @Test
    void theErrorsOfBothTablesAddAndFollowAScale() {
        Table noisy = table(row -> 0, row -> 1);
        assertThat(CHECK.compare(table(row -> 5, row -> 1), noisy).passed()).isTrue();
        Table halved = Check.parse("--scale 0.5").actual().apply(table(row -> 3, row -> 1));
        assertThat(Check.parse("--scale u0=2").compare(halved, EXPECTED).passed())
                .isTrue();
    }

    @Test
    void noiseIsCarriedToOtherPoints() {
        SplittableRandom random = new SplittableRandom(8);
        for (String options : new String[] {"--interpolate", "--values averages"}) {
            for (int trial = 0; trial < 50; trial++) {
                assertThat(Check.parse(options)
                                .compare(tally(random, 0, true, 0), centres(7, NoiseTest::truth))
                                .passed())
                        .isTrue();
            }
            assertThat(Check.parse(options)
                            .compare(tally(random, 0, true, 6), centres(7, NoiseTest::truth))
                            .passed())
                    .isFalse();
        }
    }

    private static double truth(double x) {
        return 1 + x;
    }
}
