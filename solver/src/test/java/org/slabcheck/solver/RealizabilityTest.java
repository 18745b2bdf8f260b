package org.slabcheck.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.solver.Basis.Kind;
import org.slabcheck.solver.exact.ExactRealizability;
import org.slabcheck.solver.numerics.Vectors;

/** Builds its own sets: with cached ones, a mutation test would never run the changed constructor. */
class RealizabilityTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 8})
    void fullMomentsAgreeWithTheExactTest(int order) {
        agreesWith(Basis.of(Kind.FULL, order), u -> isExactlyRealizable(fractions(u, 0, u.length, 1)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void halfMomentsAgreeWithHausdorffsConditionsOnEachHalf(int order) {
        int n = order + 1;
        agreesWith(
                Basis.of(Kind.HALF, order),
                u -> isRealizableOnUnitInterval(fractions(u, 0, n, 1))
                        && isRealizableOnUnitInterval(fractions(u, n, 2 * n, -1)));
    }

    /** Each half needs some least mass for its higher moments, and u0 must cover both. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void mixedMomentsAgreeWithTheCouplingCondition(int order) {
        agreesWith(Basis.of(Kind.MIXED, order), u -> {
            List<BigFraction> right = fractions(u, 1, order + 1, 1);
            List<BigFraction> left = fractions(u, order + 1, u.length, -1).stream()
                    .map(BigFraction::negate)
                    .toList();
            return isRealizableOnUnitInterval(right)
                    && isRealizableOnUnitInterval(left)
                    && leastMass(right).add(leastMass(left)).compareTo(new BigFraction(u[0])) <= 0;
        });
    }

    @ParameterizedTest
    @CsvSource({"FULL, 1", "FULL, 6", "FULL, 41", "HALF, 1", "HALF, 12", "MIXED, 2", "MIXED, 13"})
    void theMarginOfABeamIsTheIsotropicShareMixedIntoIt(Kind kind, int order) {
        Basis basis = Basis.of(kind, order);
        Realizability set = new Realizability(basis);
        for (double share : new double[] {1, 0.3, 1e-7, 0, -1e-7, -2}) {
            double[] moments = Vectors.times(7 * (1 - share), basis.at(1));
            moments[0] = 7;
            assertThat(set.margin(moments)).isCloseTo(share, within(set.allowance()));
            assertThat(set.holds(moments)).isEqualTo(share >= 0);
        }
    }

    @ParameterizedTest
    @CsvSource({"FULL, 2", "FULL, 13", "FULL, 50", "HALF, 7", "MIXED, 8"})
    void roundOffDoesNotTakeBeamsOutOfTheSet(Kind kind, int order) {
        Basis basis = Basis.of(kind, order);
        Random random = new Random(order);
        for (int sample = 0; sample < 500; sample++) {
            assertThat(Realizability.of(basis).holds(SeededStates.beams(basis, order, random)))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void onlyTheEmptyCellHoldsWithoutAPositiveFiniteDensity(Kind kind) {
        Basis basis = Basis.of(kind, 2);
        Realizability set = new Realizability(basis);
        assertThat(set.holds(new double[basis.size()])).isTrue();
        assertThat(set.margin(new double[basis.size()])).isNaN();
        for (int k = 0; k < basis.size(); k++) {
            for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -1e-20}) {
                double[] moments = new double[basis.size()];
                moments[0] = Double.isFinite(bad) ? 0 : 1;
                moments[k] = bad;
                assertThat(set.holds(moments)).isFalse();
                assertThat(set.margin(moments)).isEqualTo(Double.NEGATIVE_INFINITY);
            }
        }
    }

    /** Compares on both sides of the boundary, but not within the 1e-9 that the change to monomials may blur. */
    private static void agreesWith(Basis basis, Predicate<double[]> criterion) {
        Realizability set = new Realizability(basis);
        Random random = new Random(basis.size());
        int[] seen = new int[2];
        for (int sample = 0; sample < 500 && Math.min(seen[0], seen[1]) <= 20; sample++) {
            double[] moments = SeededStates.anywhere(basis, random);
            double margin = set.margin(moments);
            if (Math.abs(margin) > 1e-9) {
                boolean expected = criterion.test(basis.toStandard(moments));
                assertThat(set.holds(moments)).as(basis.describe(moments)).isEqualTo(expected);
                assertThat(margin > 0).isEqualTo(expected);
                seen[expected ? 1 : 0]++;
            }
        }
        assertThat(Math.min(seen[0], seen[1])).isGreaterThan(20);
    }

    /** The least u0 of a measure on [0, 1] with the moments u1 to uN: where a Hankel determinant vanishes. */
    private static BigFraction leastMass(List<BigFraction> moments) {
        IntFunction<BigFraction> u = k -> moments.get(k - 1);
        IntFunction<BigFraction> drop = k -> u.apply(k).subtract(u.apply(k + 1));
        BigFraction u1 = u.apply(1);
        return switch (moments.size()) {
            case 1 -> u1;
            case 2 -> u1.pow(2).divide(u.apply(2));
            case 3 -> u1.add(drop.apply(1).pow(2).divide(drop.apply(2)));
            default -> {
                BigFraction slope = u.apply(3).divide(u.apply(4));
                BigFraction rest = u.apply(2).subtract(slope.multiply(u.apply(3)));
                yield u.apply(2)
                        .pow(2)
                        .divide(u.apply(4))
                        .add(u1.subtract(slope.multiply(u.apply(2))).pow(2).divide(rest));
            }
        };
    }

    /** The moments of 2μ − 1 are tested on [−1, 1]. */
    private static boolean isRealizableOnUnitInterval(List<BigFraction> moments) {
        BigFraction[] u = moments.toArray(BigFraction[]::new);
        for (int done = 1; done < u.length; done++) {
            for (int k = u.length - 1; k >= done; k--) {
                u[k] = u[k].multiply(2).subtract(u[k - 1]);
            }
        }
        return isExactlyRealizable(Arrays.asList(u));
    }

    private static boolean isExactlyRealizable(List<BigFraction> moments) {
        return ExactRealizability.of(moments).position() != ExactRealizability.Position.OUTSIDE;
    }

    private static List<BigFraction> fractions(double[] u, int from, int to, int signOfMu) {
        return IntStream.range(from, to)
                .mapToObj(k -> new BigFraction((k - from) % 2 == 0 ? u[k] : signOfMu * u[k]))
                .toList();
    }
}
