package org.slabcheck.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.solver.exact.ExactRealizability.Position;

class ExactRealizabilityTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1 0.9 0.5;    OUTSIDE;  u0*u2 >= u1^2 is violated: u2 = 0.5 is below 0.81; p = (mu - 0.9)^2 is non-negative on [-1, 1], but its mean is -0.31
            1 0 2;        OUTSIDE;  u2 <= u0 is violated: u2 = 2 is above 1;   p = (1 + mu) * (1 - mu) is
            -1 0;         OUTSIDE;  u0 >= 0 is violated;                       p = 1 is
            1 -1.5;       OUTSIDE;  |u1| <= u0 is violated;                    p = (1 + mu) is
            1 1 1;        BOUNDARY; |u1| <= u0 holds with equality;            weight 1 at mu = 1
            0 0 0;        BOUNDARY; u0 >= 0 holds with equality;               no atoms
            0 0 -1;       OUTSIDE;  the Hankel condition of order 2;           p = (1 + mu)^2 is
            1 0 0 0 1;    OUTSIDE;  the Hankel condition of order 4;           p = (1 + mu) * (1 - mu) * (mu)^2 is
            2;            INTERIOR; every Hankel condition;                    weight 2 at mu = -1
            1 -0.5 0.3;   INTERIOR; every Hankel condition;                    weight 1/6 at mu = -1, weight 5/6 at mu = -0.4
            1 0 0.5 0 0.25; BOUNDARY; the Hankel condition of order 4 holds;   weight 0.5 at mu = -0.7071067811865475244, weight 0.5 at mu = 0.7071067811865475244 (rounded
            """)
    void namesTheConditionAndAWitness(String moments, Position position, String condition, String witness) {
        ExactRealizability found = ExactRealizability.of(parse(moments));
        assertThat(found.position()).isEqualTo(position);
        assertThat(found.condition()).startsWith(condition);
        assertThat(found.witness()).startsWith(witness);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 7})
    void everyWitnessOfSeededStatesChecksOut(int order) {
        Random random = new Random(order);
        Set<Position> seen = EnumSet.noneOf(Position.class);
        for (int sample = 0; sample < 25; sample++) {
            List<BigFraction> places = random.ints(-7, 8)
                    .distinct()
                    .limit(1 + random.nextInt(order + 1))
                    .mapToObj(k -> new BigFraction(k, 7))
                    .toList();
            List<BigFraction> masses = places.stream()
                    .map(place -> new BigFraction(1 + random.nextInt(99), 13))
                    .toList();
            List<BigFraction> moments = new ArrayList<>(moments(new ExactAtoms(places, masses, true), order));
            // Karlin and Shapley: on the boundary if the atoms, counted twice but once at the ends, number at most N.
            int index = places.stream()
                    .mapToInt(place -> place.abs().equals(BigFraction.ONE) ? 1 : 2)
                    .sum();
            assertThat(checked(moments)).isEqualTo(index <= order ? Position.BOUNDARY : Position.INTERIOR);

            int k = random.nextInt(order + 1);
            BigFraction nudge = new BigFraction(1, 10).pow(random.nextInt(25)).multiply(random.nextBoolean() ? 1 : -1);
            moments.set(k, moments.get(k).add(nudge));
            seen.add(checked(moments));
        }
        assertThat(seen).contains(Position.INTERIOR, Position.OUTSIDE);
    }

    @Test
    void theIsotropicStateOfHighOrderGetsExactAtoms() {
        assertThat(checked(IntStream.rangeClosed(0, 16)
                        .mapToObj(k -> new BigFraction(k % 2 == 0 ? 1 : 0, k + 1))
                        .toList()))
                .isEqualTo(Position.INTERIOR);
    }

    @Test
    void irrationalAtomsThatNearlyMergeStayApart() {
        ExactAtoms atoms =
                ExactRealizability.of(parse("1 0 2e-100 0 4e-200")).atoms().orElseThrow();
        assertThat(atoms.exact()).isFalse();
        assertThat(atoms.masses()).containsExactly(BigFraction.ONE_HALF, BigFraction.ONE_HALF);
    }

    @Test
    void refusesNoMomentsAndTooMany() {
        assertThatIllegalArgumentException().isThrownBy(() -> ExactRealizability.of(List.of()));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ExactRealizability.of(Collections.nCopies(52, BigFraction.ONE)))
                .withMessageContaining("u0 to u50");
    }

    @ParameterizedTest
    @CsvSource({"0.810, 0.81", "-4E-24, -4e-24", "1.5e3, 1500", "1e30, 1e+30", "0.0, 0"})
    void decimalsComeBackAsDecimals(String written, String text) {
        assertThat(Fractions.text(Fractions.of(new BigDecimal(written)))).isEqualTo(text);
    }

    /** The position, once its witness has been recomputed. */
    private static Position checked(List<BigFraction> moments) {
        ExactRealizability found = ExactRealizability.of(moments);
        assertThat(found.polynomial().isEmpty()).isEqualTo(found.position() == Position.INTERIOR);
        assertThat(found.atoms().isEmpty()).isEqualTo(found.position() == Position.OUTSIDE);
        found.polynomial().ifPresent(p -> {
            List<BigFraction> c = p.coefficients();
            BigFraction mean = IntStream.range(0, c.size())
                    .mapToObj(k -> c.get(k).multiply(moments.get(k)))
                    .reduce(BigFraction.ZERO, BigFraction::add);
            assertThat(mean.signum()).isEqualTo(found.position() == Position.OUTSIDE ? -1 : 0);
            for (int k = -10; k <= 10; k++) {
                assertThat(new Polynomial(c).at(new BigFraction(k, 10)).signum())
                        .isNotNegative();
            }
        });
        found.atoms().ifPresent(atoms -> {
            assertThat(atoms.masses()).hasSizeLessThanOrEqualTo(moments.size()).allMatch(mass -> mass.signum() > 0);
            assertThat(atoms.directions()).allMatch(mu -> mu.abs().compareTo(BigFraction.ONE) <= 0);
            assertThat(atoms.exact()).isTrue();
            assertThat(moments(atoms, moments.size() - 1)).isEqualTo(moments);
        });
        return found.position();
    }

    private static List<BigFraction> moments(ExactAtoms atoms, int order) {
        List<BigFraction> moments = new ArrayList<>(Collections.nCopies(order + 1, BigFraction.ZERO));
        for (int i = 0; i < atoms.masses().size(); i++) {
            BigFraction term = atoms.masses().get(i);
            for (int k = 0; k <= order; k++) {
                moments.set(k, moments.get(k).add(term));
                term = term.multiply(atoms.directions().get(i));
            }
        }
        return moments;
    }

    private static List<BigFraction> parse(String moments) {
        return Arrays.stream(moments.split(" ", -1))
                .map(BigDecimal::new)
                .map(Fractions::of)
                .toList();
    }
}
