package org.slabcheck.solver.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Beams;
import org.slabcheck.solver.Boundary;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Initial;
import org.slabcheck.solver.Medium;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.Realizability;
import org.slabcheck.solver.SeededStates;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.State;
import org.slabcheck.solver.Timing;

class AtomicClosuresTest {
    @Test
    void kershawHasItsKnownClosedFormsAtOrdersOneAndTwo() {
        double a = 0.3;
        double b = 0.4;
        assertThat(nextMoment("K1", 1, a)).isCloseTo((1 + 2 * a * a) / 3, within(1e-15));
        assertThat(nextMoment("K2", 1, a, b)).isCloseTo(a * (a * a + b * b - 2 * b) / (a * a - 1), within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 9, 20})
    void kershawClosesTheIsotropicStateExactly(int order) {
        double[] isotropic = new double[order + 1];
        isotropic[0] = 1;
        Atoms atoms = Closure.of("K" + order).ansatz(isotropic).atoms();
        assertThat(atoms.moments(Basis.of(Basis.Kind.FULL, order + 1))[order + 1])
                .isCloseTo(0, within(1e-14));
    }

    @Test
    void qmomOfTheIsotropicStateIsGaussLegendreQuadrature() {
        double[] isotropic = new double[14];
        isotropic[0] = 2;
        Atoms atoms = Closure.of("QMOM13").ansatz(isotropic).atoms();
        var gauss = new GaussIntegratorFactory().legendre(7);
        assertThat(atoms.size()).isEqualTo(7);
        for (int i = 0; i < 7; i++) {
            double node = gauss.getPoint(i);
            assertThat(atoms.moments(Basis.of(Basis.Kind.FULL, 0), mu -> Math.abs(mu - node) < 1e-14 ? 1 : 0)[0])
                    .isCloseTo(gauss.getWeight(i), within(1e-14));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"K1", "K2", "K3", "K8", "K100", "QMOM1", "QMOM3", "QMOM21", "QMOM99"})
    void atomsThatMergeOrVanishKeepTheirMomentsToTheAllowance(String model) {
        Closure closure = Closure.of(model);
        Basis basis = closure.basis();
        double allowance = Realizability.of(basis).allowance();
        Random random = new Random(basis.order());
        for (int sample = 0; sample < 6000 / basis.size(); sample++) {
            double[] moments = SeededStates.beams(basis, sample % 2 == 0 ? 2 : basis.size(), random);
            // Every third state lies outside the set by less than the allowance.
            moments[0] -= sample % 3 == 0 ? allowance / 4 * SeededStates.decades(random, 3) : 0;
            Atoms atoms = closure.ansatz(moments).atoms();
            assertThat(Arrays.stream(atoms.masses()).min().orElseThrow()).isNotNegative();
            assertThat(atoms.moments(basis)).containsExactly(moments, within(allowance));
            assertThat(atoms.moments(basis)[0]).isCloseTo(moments[0], within(4e-15));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"K1", "K2", "K5", "K16", "QMOM1", "QMOM3", "QMOM15"})
    void beamsThatCrossAVacuumAtCflOneStayRealizable(String model) {
        Beams initial = (t, x) -> Math.abs(x) > 0.2
                ? Atoms.NONE
                : Atoms.of(new double[] {1, 0, 5 * x, -0.3}, new double[] {1, x < 0 ? 1e-9 : 1, 1, x < 0 ? 0 : 1e3});
        Beams inflow = (t, x) -> Atoms.of(new double[] {-Math.signum(x)}, new double[] {t < 0.5 ? 1e-6 : 0});
        Closure closure = Closure.of(model);
        Realizability set = Realizability.of(closure.basis());
        for (double scattering : new double[] {0, 1e-12, 1e8}) {
            Medium medium = Medium.uniform(Collision.laplaceBeltrami(), 0, scattering);
            Boundary end = new Boundary.Inflow(inflow);
            Problem problem = new Problem(new Grid(-1, 1, 40), medium, Initial.of(initial), end, end);
            State last = Simulation.of(problem, closure, Timing.of(3, 1)).run(state -> {
                for (int cell = 0; cell < 40; cell++) {
                    assertThat(set.holds(state.moments(cell))).isTrue();
                }
            });
            assertThat(last.mass().defect()).isLessThan(1e-13);
        }
    }

    @Test
    void qmomRefusesAnEvenOrderWithTheReason() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Closure.of("QMOM4"))
                .withMessageContainingAll("odd", "5 moments", "QMOM3");
    }

    @Test
    void theOrderIsLimited() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Closure.of("K101"))
                .withMessageContaining("from 1 to 100");
    }

    private static double nextMoment(String model, double... monomial) {
        Closure closure = Closure.of(model);
        Atoms atoms = closure.ansatz(closure.basis().fromStandard(monomial)).atoms();
        return closure.basis().toMonomial(atoms.moments(closure.basis(), mu -> mu))[monomial.length - 1];
    }
}
