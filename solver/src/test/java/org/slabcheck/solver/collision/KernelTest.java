package org.slabcheck.solver.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.ClosureOptions;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.WarmStart;
import org.slabcheck.solver.numerics.Vectors;
import org.slabcheck.solver.stages.Tally;

class KernelTest {
    private static final Collision COUPLING = Collision.kernel(Kernels::coupling);

    @Test
    void aBadKernelIsRefusedWithValueAndPlace() {
        assertThatThrownBy(() -> Collision.kernel((mu, nu) -> mu > 0.5 || nu > 0.5 ? 0.5 : -2))
                .hasMessage("the kernel is -2.0 at mu = 0.49, nu = 0.49; it must be finite and positive, or 0");
        assertThatThrownBy(() -> Collision.kernel((mu, nu) -> Double.NaN)).hasMessageContaining("is NaN at mu = 0.99");
        assertThatThrownBy(() -> Collision.kernel((mu, nu) -> 0.5 + mu / 4))
                .hasMessageContainingAll("not symmetric", "0.7425 at mu = 0.97, nu = 0.99");
        assertThatThrownBy(() -> Collision.kernel((mu, nu) -> 1))
                .hasMessageContainingAll("not normalised", "is 2.0 at nu = 0.99");
    }

    @ParameterizedTest
    @ValueSource(strings = {"M3", "P3", "K3", "QMOM3"})
    void aLegendreSeriesHasDecayRates(String model) {
        assertThat(Collision.kernel(Kernels::linear)
                        .on(Closure.of(model))
                        .decayRates()
                        .orElseThrow())
                .containsExactly(new double[] {0, 0.7, 1, 1}, within(1e-14));
        assertThat(COUPLING.on(Closure.of(model)).decayRates()).isEmpty();
    }

    @Test
    void aKernelMayVanish() {
        Collision.Operator operator =
                Collision.kernel((mu, nu) -> mu * nu > 0 ? 1 : 0).on(Closure.of("HM1"));
        assertThat(operator.decayRates().orElseThrow()).containsExactly(new double[] {0, 0, 1, 1}, within(1e-10));
    }

    @Test
    void aKernelMayJumpAtZero() {
        Collision.Operator operator =
                Collision.kernel((mu, nu) -> mu * nu >= 0 ? 0.75 : 0.25).on(Closure.of("HM1"));
        assertThat(operator.decayRates().orElseThrow()).containsExactly(new double[] {0, 0.5, 1, 1}, within(1e-10));
    }

    /** ⟨P₁Kψ⟩ = 0.2·⅔·⟨P₃ψ⟩, which these models have to take from their ansatz. */
    @ParameterizedTest
    @ValueSource(strings = {"M1", "M2", "P1", "K1", "K2", "QMOM1"})
    void theOperatorIsThatOfTheAnsatz(String model) {
        Closure closure = Closure.of(model);
        double[] u = Vectors.times(0.9, closure.basis().at(0.8));
        u[0] = 1;
        double third = closure.ansatz(u).atoms().moments(Basis.of(Basis.Kind.FULL, 3))[3];
        assertThat(COUPLING.on(closure).apply(u, new WarmStart(closure))[1])
                .isCloseTo(0.4 / 3 * third - u[1], within(1e-8));
    }

    @Test
    void aBeamBetweenTheNodesIsRegularisedAndCounted() {
        Closure closure = Closure.of("M2");
        Tally tally = new Tally();
        COUPLING.on(closure).implicitStep(closure.basis().at(0.5), 1e-9, new WarmStart(closure, tally::count));
        assertThat(tally.regularisations).isEqualTo(1);
        assertThat(tally.largestRegularisation).isBetween(1e-4, 1e-2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"M2", "K2"})
    void momentsOutsideTheSetAreNotMended(String model) {
        Closure closure = Closure.of(model);
        double[] outside = closure.basis().fromStandard(1, 0.9, 0.8);
        assertThatThrownBy(() -> COUPLING.on(closure).implicitStep(outside, 1e-3, new WarmStart(closure)))
                .hasMessageContaining("not realizable");
    }

    @Test
    void aSolveThatFailsSaysSo() {
        Closure closure = Closure.of("M2", new ClosureOptions(1e-9, 0, 1));
        double[] u = closure.basis().fromStandard(1, 0.5, 0.4);
        assertThatThrownBy(() -> COUPLING.on(closure).implicitStep(u, 0.25, new WarmStart(closure)))
                .isInstanceOf(ComputationException.class)
                .hasMessageContainingAll("step of size 0.25", "(1.0, 0.5, 0.4", "not solved");
    }
}
