package org.slabcheck.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private static final Field ZERO = Field.constant(0);
    private static final Field BUMP = (t, x, mu) -> 0.1 + Math.exp(2 * mu - 50 * (x - 0.3) * (x - 0.3));

    @Test
    void roundingAddsNoStep() {
        for (int cells = 1; cells < 2000; cells++) {
            assertThat(Timing.of(1, 1).count(new Grid(0, 1, cells))).isEqualTo(cells);
        }
        assertThat(Timing.of(1 + 1e-9, 1).count(new Grid(0, 1, 65))).isEqualTo(66);
    }

    @Test
    void anObserverSeesEveryStepAndFixedStepsEndWithAShortOne() {
        List<Double> times = new ArrayList<>();
        Problem problem =
                Problems.of(4, Medium.uniform(Collision.isotropic(), 4, 0), Field.constant(3), Problems.MIRROR);
        State end = Simulation.of(problem, Closure.of("M1"), new Timing(0.625, 1, Timing.Steps.FIXED))
                .run(state -> times.add(state.time()));
        assertThat(times).containsExactly(0.0, 0.25, 0.5, 0.625);
        assertThat(end.density(0)).isCloseTo(6 / (2 * 2 * 1.5), within(1e-14));
    }

    @Test
    void aCflNumberBeyondTheLimitIsRefusedUnlessAskedFor() {
        Problem problem = Problems.of(10, Problems.VOID, Field.constant(1), Problems.MIRROR);
        Simulation beyond = Simulation.of(problem, Closure.of("M1"), Timing.of(1, 1.01));
        assertThatThrownBy(beyond::run).hasMessageContaining("CFL number is 1.01");
        assertThat(beyond.allowingAnyCfl().run().time()).isEqualTo(1);
        assertThatThrownBy(Problems.strang(Simulation.of(problem, Closure.of("M1"), Timing.of(1, 0.51)))::run)
                .hasMessageContaining("up to 0.5");
    }

    @Test
    void aBeamMovesOneCellAStepAtCflOne() {
        Beams beam = (t, x) -> Atoms.of(new double[] {1}, new double[] {x < 0.1 ? 1 : 0});
        Problem problem =
                new Problem(new Grid(0, 1, 10), Problems.VOID, Initial.of(beam), Problems.VACUUM, Problems.VACUUM);
        State end = Simulation.of(problem, Closure.of("M2"), Timing.of(0.7, 1)).run();
        assertThat(end.monomialMoments(7)).containsExactly(new double[] {1, 1, 1}, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"M2", "MM1", "HM1", "P3"})
    void aMirrorIsTheMiddleOfASymmetricSlab(String model) {
        Medium medium = Medium.uniform(Collision.isotropic(), 0.5, 2);
        Field whole = (t, x, mu) -> BUMP.at(t, Math.abs(x), x < 0 ? -mu : mu);
        Problem doubled =
                new Problem(new Grid(-1, 1, 40), medium, Initial.of(whole), Problems.PERIODIC, Problems.PERIODIC);
        Simulation half =
                Simulation.of(Problems.of(20, medium, BUMP, Problems.MIRROR), Closure.of(model), Timing.of(1, 0.45));
        Simulation both = Simulation.of(doubled, Closure.of(model), Timing.of(1, 0.45));
        assertRightHalf(half, both);
        assertRightHalf(Problems.strang(half), Problems.strang(both));
    }

    private static void assertRightHalf(Simulation half, Simulation both) {
        double[] all = Problems.moments(both.run());
        assertThat(Problems.moments(half.run()))
                .containsExactly(Arrays.copyOfRange(all, all.length / 2, all.length), within(1e-7));
    }

    @Test
    void everySchemeBalancesMassWithAVoidASourceAndInflow() {
        Field layer = (t, x, mu) -> x < 0.5 ? 0 : 1 + t;
        Medium medium = new Medium(Collision.isotropic(), layer, layer, BUMP);
        Problem problem = Problems.of(70, medium, BUMP, new Boundary.Inflow((Field) (t, x, mu) -> 1 + t + mu));
        for (Scheme scheme : List.of(Scheme.IMEX, Scheme.IMEX_LAGGED, Scheme.EXPLICIT, Scheme.STRANG)) {
            for (Reconstruction reconstruction : Reconstruction.values()) {
                State.MassBalance mass = Simulation.of(problem, Closure.of("M2"), Timing.of(0.1, 0.4))
                        .withScheme(scheme)
                        .withReconstruction(reconstruction)
                        .run()
                        .mass();
                assertThat(mass.defect()).isLessThan(1e-14);
                assertThat(List.of(mass.inflow(), mass.outflow(), mass.emitted(), mass.absorbed()))
                        .allMatch(term -> term > 1e-3);
            }
        }
    }

    @Test
    void emptyCellsStayExactlyEmpty() {
        Medium medium =
                new Medium(Collision.isotropic(), ZERO, Field.constant(1), (Field) (t, x, mu) -> x < 0.1 ? 1 : 0);
        Simulation imex =
                Simulation.of(Problems.of(100, medium, ZERO, Problems.VACUUM), Closure.of("M3"), Timing.of(0.05, 0.5));
        for (Simulation simulation : List.of(imex, Problems.strang(imex))) {
            State end = simulation.run();
            assertThat(end.density(12)).isPositive();
            assertThat(end.moments(60)).containsOnly(0.0);
        }
    }

    @Test
    void stiffScatteringLeavesNoOddEvenPattern() {
        Problem problem = Problems.of(
                50,
                Medium.uniform(Collision.isotropic(), 0, 1e6),
                (t, x, mu) -> Math.abs(x - 0.5) < 0.02 ? 1 : 1e-6,
                Problems.MIRROR);
        State end =
                Simulation.of(problem, Closure.of("M2"), Timing.of(0.5, 0.9)).run();
        assertThat(IntStream.range(0, 25)
                        .mapToDouble(cell -> (float) end.density(cell))
                        .toArray())
                .isSorted();
    }

    @Test
    void oneNewtonIterationIsNeverAQuietResult() {
        Closure closure = Closure.of("M3", new ClosureOptions(1e-9, 0, 1));
        assertThatThrownBy(Simulation.of(Problems.planeSource(20), closure, Timing.of(1, 0.45))::run)
                .isInstanceOf(ComputationException.class)
                .hasMessageContainingAll("1 Newton iterations", "for the moments (", "in cell ", "t = ");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3})
    void aStateOutsideTheSetEndsTheRunEvenInTheLastStep(double end) {
        Problem problem =
                Problems.of(10, Medium.uniform(Collision.isotropic(), 100, 0), Field.constant(1), Problems.MIRROR);
        Simulation explicit =
                Simulation.of(problem, Closure.of("M1"), Timing.of(end, 1)).withScheme(Scheme.EXPLICIT);
        assertThatThrownBy(explicit::run).hasMessageContainingAll("not realizable", "cell 1 of 10", "t = 0.1");
    }

    @Test
    void regularisationsAreCounted() {
        Beams beam = (t, x) -> Atoms.of(new double[] {0.5}, new double[] {1});
        Problem problem =
                new Problem(new Grid(0, 1, 7), Problems.VOID, Initial.of(beam), Problems.PERIODIC, Problems.PERIODIC);
        State.Effort effort =
                Simulation.of(problem, Closure.of("M2"), Timing.of(1, 1)).run().effort();
        assertThat(effort.regularisations()).isEqualTo(7);
        assertThat(effort.largestRegularisation()).isEqualTo(1e-2);
    }

    @Test
    void aNonlinearCollisionStepBooksItsSourceAndAbsorption() {
        Medium medium =
                new Medium(Collision.laplaceBeltrami(), Field.constant(2), Field.constant(1), Field.constant(3));
        State end = Simulation.of(
                        Problems.of(4, medium, Field.constant(1), Problems.MIRROR), Closure.of("MM1"), Timing.of(1, 1))
                .run();
        assertThat(end.mass().emitted()).isCloseTo(6, within(1e-13));
        assertThat(end.mass().defect()).isLessThan(1e-14);
    }

    @Test
    void aBeamOfNegativeMassIsRefused() {
        Beams beams = (t, x) -> Atoms.of(new double[] {0.5, 0}, new double[] {-1, 9});
        Problem problem =
                new Problem(new Grid(0, 1, 2), Problems.VOID, Initial.of(beams), Problems.MIRROR, Problems.MIRROR);
        assertThatThrownBy(Simulation.of(problem, Closure.of("K1"), Timing.of(1, 1))::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("-1");
    }
}
