package org.slabcheck.exact.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.exact.Exact;
import org.slabcheck.exact.request.Model;
import org.slabcheck.exact.request.Places;
import org.slabcheck.exact.request.Request;
import org.slabcheck.exact.request.Solution;
import org.slabcheck.files.InputException;

class SteadyTest {
    private static Solution solve(String model, double tolerance, String changes, double... x) {
        CaseFile file = SeededSlabs.EMPTY.withAll(List.of(changes.split("; ", -1)));
        return Exact.solve(file, Request.of(Model.parse(model), Places.points(x), 2, tolerance));
    }

    @Test
    void aThickScattererLosesNoParticleToRounding() {
        Solution solution = solve("kinetic", 1e-10, "medium.scattering=1e4; medium.source=1", 0.5);
        assertThat(solution.meets(1e-10)).isTrue();
        assertThat(solution.currents().leftOut() + solution.currents().rightOut())
                .isCloseTo(2, within(1e-11));
    }

    /** In P1, u1 = -u0'/(3σ) and u1' = 2Q, and Mark's condition is u0 = √3·|u1|. */
    @Test
    void p1IsDiffusionWithMarksCondition() {
        Solution solution = solve("P1", 1e-10, "medium.scattering=4; medium.source=1", 0, 0.5);
        assertThat(solution.moments()[0][0]).isCloseTo(Math.sqrt(3), within(1e-12));
        assertThat(solution.moments()[1][0]).isCloseTo(Math.sqrt(3) + 3, within(1e-12));
    }

    @Test
    void anEvenOrderIsContinuousUpToAnOpenEnd() {
        Solution solution = solve("P2", 1e-6, "medium.absorption=1; boundary.left=1", 0, 1e-9);
        assertThat(solution.moments()[0]).containsExactly(solution.moments()[1], within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"kinetic", "S4", "DS8"})
    void aBeamComesBackFromAMirror(String model) {
        Solution solution = solve(
                model, 1e-9, "medium.absorption=1; boundary.right={beam=0.5, current=3}; boundary.left=mirror", 0.25);
        assertThat(solution.currents().rightOut()).isCloseTo(3 * Math.exp(-4), within(1e-9));
        assertThat(solution.moments()[0][1]).isCloseTo(3 * (Math.exp(-2.5) - Math.exp(-1.5)), within(1e-8));
    }

    @Test
    void aSymmetricRingIsTheSlabBetweenMirrors() {
        String medium =
                "medium.absorption=0.3; medium.g=0.4; medium.scattering=1 + 4 * step(0.2 - abs(x)); medium.source=1 + x * mu; ";
        Solution ring = solve("DS8", 1e-9, medium + "domain.left=-1; boundary.periodic=true", 0.6);
        Solution half = solve("DS8", 1e-9, medium + "boundary.left=mirror; boundary.right=mirror", 0.6);
        assertThat(ring.moments()[0]).containsExactly(half.moments()[0], within(1e-8));
    }

    @Test
    void aKernelAsAnExpressionIsItsSeries() {
        String slab = "medium.scattering=3; boundary.left={beam=0.7}; ";
        assertThat(solve("kinetic", 1e-6, slab + "medium.collision=kernel; medium.kernel=0.5 + 0.4 * mu * nu", 0.3)
                        .moments()[0])
                .containsExactly(
                        solve("kinetic", 1e-6, slab + "medium.legendre=[1, 0.8]", 0.3)
                                .moments()[0],
                        within(1e-9));
    }

    /** ψ = 2 + x + μ² has Cψ = 1 − 3μ². */
    @Test
    void laplaceBeltramiHasThePapersHalf() {
        Solution solution = solve(
                "kinetic",
                1e-3,
                "medium.collision=laplace-beltrami; medium.scattering=2; medium.source=mu - 2 + 6 * mu^2; boundary.left=2 + mu^2; boundary.right=3 + mu^2",
                0.5);
        assertThat(solution.moments()[0][0]).isCloseTo(5 + 2.0 / 3, within(1e-8));
    }

    /** S2 has u0'' = −3σ(ν − σa)u0 and u0' = √3·σ·u0 at a bare end. With σ = σa = 1 and ν = 2 it is critical at π/(2√3). */
    @Test
    void theCriticalWidthIsSharp() {
        String slab =
                "medium.absorption=1; medium.multiplication=2; medium.source=1; domain.right=pi / (2 * sqrt(3)) * ";
        assertThat(solve("S2", 1e-6, slab + "0.99999", 0.4).moments()[0][0]).isGreaterThan(1e5);
        assertThatThrownBy(() -> solve("S2", 1e-6, slab + "1.00001", 0.4)).hasMessageContaining("supercritical");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kinetic | medium.scattering=1; medium.multiplication=300; medium.source=1       | medium.multiplication = 300: the multiplication makes the slab supercritical
            kinetic | medium.absorption=1; medium.multiplication=1.01; boundary.periodic=true | supercritical
            kinetic | medium.scattering=1; medium.source=1; boundary.periodic=true          | no steady state
            kinetic | medium.source=1                                                       | the steady density is infinite
            kinetic | medium.absorption=x - 0.5                                             | medium.absorption = x - 0.5: the absorption is -
            kinetic | medium.absorption=1; medium.source=log(x - 0.5)                       | the source is NaN
            kinetic | medium.scattering=1; medium.collision=kernel; medium.kernel=1         | the kernel is not normalised
            kinetic | medium.collision=kernel; medium.kernel=0.5 + 0.2 * mu                 | it must be symmetric
            kinetic | domain.right=0.1                                                      | x = 0.5 lies outside the slab
            P2      | boundary.left=1                                                       | a wave of speed 0
            P3      | boundary.left={beam=1}                                                | no condition for a beam
            M2      | medium.absorption=1; boundary.periodic=true                           | with a final time
            S7      | medium.absorption=1                                                   | must be even
            """)
    void whatHasNoSolutionIsRefusedWithItsCause(String model, String changes, String cause) {
        assertThatThrownBy(() -> solve(model, 1e-6, changes, 0.5))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void nothingGivesNothing() {
        Solution solution = solve("kinetic", 1e-6, "medium.absorption=1", 0.5);
        assertThat(solution.moments()[0]).containsOnly(0);
        assertThat(solution.meets(1e-6)).isTrue();
    }

    @Test
    void aToleranceBelowRoundingIsNotClaimed() {
        Solution solution = solve("S8", 1e-17, "medium.scattering=1; boundary.left=1", 0.5);
        assertThat(solution.meets(1e-17)).isFalse();
        assertThat(solution.largestError()).isBetween(1e-16, 1e-12);
        assertThat(solution.moments()[0][0]).isCloseTo(1, within(solution.largestError()));
    }

    @Test
    void theBitsDoNotDependOnTheThreads() throws Exception {
        CaseFile haze = CaseFile.builtIn("haze-l");
        Request request = Request.of(Model.KINETIC, Places.cells(haze.grid()), 3, 1e-3);
        assertThat(new ForkJoinPool(1).submit(() -> Exact.solve(haze, request)).get())
                .usingRecursiveComparison()
                .isEqualTo(new ForkJoinPool(5)
                        .submit(() -> Exact.solve(haze, request))
                        .get());
    }
}
