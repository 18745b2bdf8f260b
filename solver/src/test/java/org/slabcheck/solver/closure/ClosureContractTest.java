package org.slabcheck.solver.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.slabcheck.solver.Ansatz;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.SeededStates;
import org.slabcheck.solver.numerics.Vectors;

/** What every closure promises. A family that is added to {@link Models} is tested here without more ado. */
@ParameterizedClass
@MethodSource("models")
class ClosureContractTest {
    /** Ten times the optimiser's default tolerance, which is the only error above round-off. */
    private static final double TOLERANCE = 1e-8;

    private final Closure closure;
    private final Basis basis;
    private final List<double[]> states;

    ClosureContractTest(String model) {
        closure = Closure.of(model);
        basis = closure.basis();
        Random random = new Random(model.hashCode());
        states = Stream.generate(() -> SeededStates.inside(basis, random.nextDouble(0.3, 1), random))
                .limit(8)
                .toList();
    }

    static Stream<String> models() {
        return Stream.concat(
                Models.families().stream().flatMap(family -> Stream.of(family + 1, family + 3, family + 5)),
                Stream.of("M2", "HM2", "MM2", "P2", "K2", "K4", "M13", "P99", "K30", "QMOM31"));
    }

    @Test
    void theAnsatzHasTheGivenMomentsAndTheirDensityToRoundOff() {
        for (double[] moments : states) {
            Ansatz ansatz = closure.ansatz(moments);
            assertThat(ansatz.regularisation()).isZero();
            assertThat(ansatz.atoms().moments(basis)).containsExactly(moments, within(TOLERANCE));
            // The signed masses of P_N cancel, so their round-off grows with the order.
            assertThat(ansatz.atoms().moments(basis)[0]).isCloseTo(1, within(basis.size() * 1e-15));
        }
    }

    @Test
    void theAnsatzOfARealizableClosureIsNotNegative() {
        double[] nearBeam = Vectors.times(0.9, basis.at(1));
        nearBeam[0] = 1;
        boolean negative = Stream.concat(states.stream(), Stream.of(nearBeam))
                .flatMapToDouble(u -> Arrays.stream(closure.ansatz(u).atoms().masses()))
                .anyMatch(mass -> mass < 0);
        assertThat(negative).isEqualTo(!closure.isRealizable());
    }

    @Test
    void theFluxScalesWithTheDensity() {
        for (double[] moments : states) {
            for (double density : new double[] {1e-200, 3, 1e200}) {
                assertThat(Vectors.times(1 / density, flux(Vectors.times(density, moments), 1)))
                        .containsExactly(flux(moments, 1), within(TOLERANCE));
            }
        }
    }

    @Test
    void theFluxMirrorsWithMu() {
        for (double[] moments : states) {
            assertThat(basis.mirror(flux(basis.mirror(moments), -1)))
                    .containsExactly(flux(moments, 1), within(TOLERANCE));
        }
    }

    @Test
    void aGuessDoesNotChangeTheAnsatz() {
        Ansatz guess = closure.ansatz(states.get(0));
        for (double[] moments : states) {
            assertThat(closure.ansatz(moments, guess).atoms().moments(basis, mu -> Math.max(mu, 0)))
                    .containsExactly(flux(moments, 1), within(TOLERANCE));
        }
    }

    @Test
    void anEmptyCellHasNoFlux() {
        assertThat(Vectors.norm(flux(new double[basis.size()], 1))).isZero();
    }

    @Test
    void momentsOutsideTheSetAreRefusedIfTheClosureIsRealizable() {
        double[] beyondBeam = basis.at(1);
        beyondBeam[0] -= 1e-6;
        for (double[] moments : List.of(beyondBeam, Vectors.times(-1, states.get(0)))) {
            if (closure.isRealizable()) {
                assertUnrealizable(moments);
            } else {
                assertThat(closure.ansatz(moments).atoms().moments(basis)).containsExactly(moments, within(TOLERANCE));
            }
        }
    }

    @Test
    void momentsThatAreNotFiniteAreRefused() {
        for (int k : new int[] {0, basis.size() - 1}) {
            for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
                double[] moments = states.get(0).clone();
                moments[k] = bad;
                assertUnrealizable(moments);
            }
        }
    }

    @Test
    void theWrongNumberOfMomentsIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> closure.ansatz(new double[basis.size() + 1]));
    }

    private void assertUnrealizable(double[] moments) {
        assertThatExceptionOfType(ComputationException.class)
                .isThrownBy(() -> closure.ansatz(moments))
                .matches(ComputationException::isUnrealizable);
    }

    /** The moments of what moves towards the side with this sign of μ. */
    private double[] flux(double[] moments, int sign) {
        return closure.ansatz(moments).atoms().moments(basis, mu -> Math.max(sign * mu, 0));
    }
}
