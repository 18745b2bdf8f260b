package org.slabcheck.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.solver.numerics.Limiter;

class SecondOrderTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-300, 1e-12, 1, 1e8})
    void theSourceStepIsExactForAnyStiffness(double sigma) {
        Field psi = (t, x, mu) -> 1 + mu;
        Medium medium = new Medium(Collision.laplaceBeltrami(), Field.constant(sigma), Field.constant(2 * sigma), psi);
        State end = Simulation.of(Problems.of(2, medium, psi, Problems.PERIODIC), Closure.of("M1"), Timing.of(1, 1))
                .withScheme(Scheme.STRANG)
                .run();
        DoubleUnaryOperator exact = rate -> Math.exp(-rate) + (rate == 0 ? 1 : -Math.expm1(-rate) / rate);
        assertThat(end.moments(0)[0] / exact.applyAsDouble(sigma)).isCloseTo(2, within(1e-13));
        assertThat(end.moments(0)[1] / exact.applyAsDouble(3 * sigma)).isCloseTo(2.0 / 3, within(1e-13));
        assertThat(end.mass().defect()).isLessThan(1e-14);
    }

    @Test
    void coefficientsThatVaryInTimeGiveSecondOrder() {
        // u′ = 2(1 + t)·cos t − cos t·u + 2 has the solution 2(1 + t).
        Medium medium = new Medium(Collision.isotropic(), (t, x, mu) -> Math.cos(t), Field.constant(0), (Field)
                (t, x, mu) -> (1 + t) * Math.cos(t) + 1);
        DoubleUnaryOperator error = cfl -> Simulation.of(
                                Problems.of(1, medium, Field.constant(1), Problems.PERIODIC),
                                Closure.of("P1"),
                                Timing.of(1, cfl))
                        .withScheme(Scheme.STRANG)
                        .run()
                        .density(0)
                - 4;
        assertThat(error.applyAsDouble(0.1) / error.applyAsDouble(0.05)).isCloseTo(4, within(0.05));
    }

    @Property(tries = 2000, seed = "6")
    void aFaceLiesBetweenZeroAndTwiceItsCell(@ForAll long seed) {
        double[] psi = new Random(seed)
                .doubles(3)
                .map(r -> r < 0.2 ? 0 : Math.pow(r, 30))
                .toArray();
        assertThat(Limiter.face(psi[0], psi[1], psi[2])).isBetween(0.0, 2 * psi[1]);
    }

    @ParameterizedTest
    @CsvSource({"1, 2, 3, 2.5", "3, 2, 1, 1.5", "1, 2, 1, 2", "1, 2, 20, 3", "1, 20, 21, 21"})
    void theSlopeIsTheMonotonisedCentralOne(double upwind, double own, double downwind, double face) {
        assertThat(Limiter.face(upwind, own, downwind)).isEqualTo(face);
    }

    @Test
    void theCflBoundOfOneHalfIsSharp() {
        // The second cell's face is twice its value, and nothing enters it.
        Beams ramp = (t, x) -> Atoms.of(new double[] {1}, new double[] {x < 1 ? 0 : x < 2 ? 1 : 10});
        Problem problem =
                new Problem(new Grid(0, 4, 4), Problems.VOID, Initial.of(ramp), Problems.VACUUM, Problems.VACUUM);
        DoubleUnaryOperator second = cfl -> Simulation.of(problem, Closure.of("M1"), Timing.of(cfl, cfl))
                .withReconstruction(Reconstruction.LINEAR)
                .allowingAnyCfl()
                .run()
                .density(1);
        assertThat(second.applyAsDouble(0.5)).isBetween(0.0, 1e-6);
        assertThatThrownBy(() -> second.applyAsDouble(0.501)).hasMessageContainingAll("not realizable", "cell 2 of 4");
    }
}
