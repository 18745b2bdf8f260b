package org.slabcheck.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.solver.exact.ExactRealizability.Position;

class RoundedRealizabilityTest {
    @Property(tries = 120, seed = "1", shrinking = ShrinkingMode.OFF)
    void roundedBeamsAreOnTheBoundary(@ForAll long seed) {
        Random random = new Random(seed);
        int order = 2 + random.nextInt(7);
        List<BigDecimal> printed = printed(beams(order, 1 + random.nextInt(order / 2), random), 3 + random.nextInt(15));
        assertThat(checked(printed).position()).contains(Position.BOUNDARY);
    }

    /** A push of some units in the last place leaves cases on both sides that the first polynomial does not settle. */
    @Test
    void nearTheBoundaryEveryAnswerHasAWitnessThatHolds() {
        Random random = new Random(2);
        Map<String, Integer> seen = new TreeMap<>();
        for (int sample = 0; sample < 200; sample++) {
            int order = 2 + random.nextInt(5);
            List<BigDecimal> pushed = printed(beams(order, 1 + random.nextInt(2), random), 6).stream()
                    .map(u -> u.add(u.ulp().multiply(BigDecimal.valueOf(random.nextInt(-1, 2)))))
                    .toList();
            RoundedRealizability answer = checked(pushed);
            seen.merge(answer.position().orElseThrow() + (answer.needsErrors() ? " by rounding" : ""), 1, Integer::sum);
        }
        assertThat(seen).containsOnlyKeys("INTERIOR", "BOUNDARY", "BOUNDARY by rounding", "OUTSIDE");
    }

    /** From |u1| ≤ u0 and u1² ≤ u0·u2 ≤ u0² in the corners of the box. */
    @ParameterizedTest
    @CsvSource({
        "1.00 0.98, INTERIOR",
        "1.00 0.99, BOUNDARY",
        "1.00 1.01, BOUNDARY",
        "1.00 1.02, OUTSIDE",
        "1.00 1.01 1.00 1.01, BOUNDARY",
        "1.000 0.500 0.249, BOUNDARY",
        "1.000 0.500 0.248, OUTSIDE",
        "1.000 0.500 0.251, BOUNDARY",
        "1.000 0.500 0.252, INTERIOR",
        "1 0.9 0.5, BOUNDARY",
        "1e-300 0 1e-200, OUTSIDE",
        "1e-300 1e-300 0 -0, BOUNDARY",
        "0.00 0.01, BOUNDARY",
        "-0.01, OUTSIDE"
    })
    void theErrorIsHalfAUnitAndNoMore(String words, Position expected) {
        assertThat(checked(Arrays.stream(words.split(" ", -1))
                                .map(BigDecimal::new)
                                .toList())
                        .position())
                .contains(expected);
    }

    /** With u2² = u0·u4 and u3 = u2/3, only u1 = 1/3 is realizable, and no decimal reaches it. */
    @Test
    void aBoxThatOnlyTouchesTheSetIsNotGuessed() {
        List<BigFraction> u = List.of(
                BigFraction.ONE,
                new BigFraction(3, 10),
                new BigFraction(1, 9),
                new BigFraction(1, 27),
                new BigFraction(1, 81));
        List<BigFraction> errors = new ArrayList<>(Collections.nCopies(5, BigFraction.ZERO));
        errors.set(1, new BigFraction(1, 20));
        assertThat(RoundedRealizability.of(u, errors).position()).isEmpty();
    }

    /** u2 = (φ0 + 2φ2)/3 ≤ u0 needs φ2 ≤ φ0. Errors that were carried over to u2 one by one would let φ2 = 1.011 pass. */
    @ParameterizedTest
    @CsvSource({
        "1.00, 0.98, INTERIOR",
        "1.00, 1.01, BOUNDARY",
        "1.00, 1.011, OUTSIDE",
        "1.00, -0.507, BOUNDARY",
        "1.00, -0.509, OUTSIDE"
    })
    void legendreMomentsKeepTheirOwnErrors(BigDecimal first, BigDecimal last, Position expected) {
        BigFraction error = new BigFraction(1, 200);
        assertThat(RoundedRealizability.ofLegendre(
                                List.of(Fractions.of(first), BigFraction.ZERO, Fractions.of(last)),
                                List.of(error, BigFraction.ZERO, error))
                        .position())
                .contains(expected);
    }

    @Property(tries = 300, seed = "3")
    void wholeNumbersGiveThePositionThatFractionsDo(@ForAll long seed) {
        Random random = new Random(seed);
        int order = random.nextInt(8);
        List<BigDecimal> u = beams(order, random.nextInt(6), random);
        u = random.nextBoolean() ? u : printed(u, 1 + random.nextInt(8));
        assertThat(ExactRealizability.positionOf(u))
                .isEqualTo(ExactRealizability.ofDecimals(u).position());
    }

    /** The answer, once its witness has been checked without the code that found it. */
    private static RoundedRealizability checked(List<BigDecimal> printed) {
        List<BigFraction> u = printed.stream().map(Fractions::of).toList();
        List<BigFraction> h =
                printed.stream().map(x -> Fractions.of(x.ulp()).divide(2)).toList();
        RoundedRealizability answer = RoundedRealizability.of(u, h);
        if (answer.position().orElseThrow() == Position.OUTSIDE) {
            List<BigFraction> p = answer.polynomial().orElseThrow();
            BigFraction largest = BigFraction.ZERO;
            for (int k = 0; k < p.size(); k++) {
                largest = largest.add(p.get(k)
                        .multiply(u.get(k).add(h.get(k).multiply(p.get(k).signum()))));
            }
            assertThat(largest.signum()).isNegative();
            assertThat(IntStream.rangeClosed(-20, 20))
                    .allMatch(i -> new Polynomial(p).at(new BigFraction(i, 20)).signum() >= 0);
        } else {
            List<BigFraction> v = answer.realizable().orElseThrow();
            assertThat(ExactRealizability.of(v).position()).isNotEqualTo(Position.OUTSIDE);
            assertThat(IntStream.range(0, u.size()))
                    .allMatch(k -> v.get(k).subtract(u.get(k)).abs().compareTo(h.get(k)) <= 0);
        }
        return answer;
    }

    private static List<BigDecimal> beams(int order, int count, Random random) {
        List<BigDecimal> u = new ArrayList<>(Collections.nCopies(order + 1, BigDecimal.ZERO));
        for (int beam = 0; beam < count; beam++) {
            BigDecimal mu = random.nextInt(6) == 0
                    ? BigDecimal.valueOf(random.nextInt(-1, 2))
                    : BigDecimal.valueOf(random.nextDouble(-1, 1));
            BigDecimal mass = BigDecimal.valueOf(random.nextDouble());
            for (int k = 0; k <= order; k++) {
                u.set(k, u.get(k).add(mass.multiply(mu.pow(k))));
            }
        }
        return u;
    }

    private static List<BigDecimal> printed(List<BigDecimal> u, int digits) {
        return u.stream().map(x -> x.round(new MathContext(digits))).toList();
    }
}
