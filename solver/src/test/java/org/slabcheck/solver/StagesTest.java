package org.slabcheck.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Single stages and steps of P1, against their formulas. The moments are u₀ and u₁. */
class StagesTest {
    private static final Offset<Double> ROUND_OFF = within(1e-13);
    private static final Field INITIAL = (t, x, mu) -> 3 + 1.5 * mu;
    private static final Field ABSORPTION = (t, x, mu) -> 1 + t;
    private static final Field SCATTERING = (t, x, mu) -> 2 + 3 * t;
    /** Its moments are 1 + t times (6, 2). */
    private static final Field SOURCE = (t, x, mu) -> 3 * (1 + t) * (1 + mu);

    private static final Medium MEDIUM = new Medium(Collision.isotropic(), ABSORPTION, SCATTERING, SOURCE);

    /** The second form takes the path of an operator that is not diagonal. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void imexTakesItsSourcesAtTheEndAndTheLaggedFormAtTheStart(boolean diagonal) {
        Medium medium = diagonal ? MEDIUM : new Medium(StagesTest::opaque, ABSORPTION, SCATTERING, SOURCE);
        assertStep(medium, Scheme.IMEX, (6 + 0.5 * 18) / (1 + 0.5 * 3), (1 + 0.5 * 6) / (1 + 0.5 * (3 + 8)));
        assertStep(medium, Scheme.IMEX_LAGGED, (6 + 0.5 * 15) / (1 + 0.5 * 2.5), (1 + 0.5 * 5) / (1 + 0.5 * 9));
    }

    @Test
    void theExplicitSchemeTakesEverythingAtTheStart() {
        Medium medium = new Medium(Collision.isotropic(), (t, x, mu) -> t, SCATTERING, SOURCE);
        assertStep(medium, Scheme.EXPLICIT, 6 + 0.5 * (15 - 1.5 * 6), 1 + 0.5 * (5 - (1.5 + 6.5)));
    }

    @Test
    void strangTakesEachHalfStepAtItsMiddle() {
        double[] u = {6, 1};
        for (double t : new double[] {1.625, 1.875}) {
            double rate = 3 + 4 * t;
            u[0] = 6 + (u[0] - 6) * Math.exp(-0.25 * (1 + t));
            u[1] = 2 * (1 + t) / rate + (u[1] - 2 * (1 + t) / rate) * Math.exp(-0.25 * rate);
        }
        assertStep(MEDIUM, Scheme.STRANG, u);
    }

    @Test
    void aSteadyMediumFollowsAChangeOfStepOrOfMethod() {
        Scheme stages = (slab, t, dt) -> {
            slab.implicitSources(t, 1);
            slab.implicitSources(t, 2);
            slab.exactSources(t, 2);
        };
        assertStep(Medium.uniform(Collision.isotropic(), 1, 0), stages, Math.exp(-2), Math.exp(-2) / 6);
    }

    /** ψ = 1 + t sends (1 + t)/2 a unit of time into an empty slab: Euler's method takes t = 0, Heun's the mean. */
    @Test
    void inflowIsTakenAtEachStagesTime() {
        Boundary growing = new Boundary.Inflow((Field) (t, x, mu) -> 1 + t);
        Problem problem =
                new Problem(new Grid(0, 8, 8), Problems.VOID, Initial.of(Field.constant(0)), growing, Problems.VACUUM);
        Simulation twoSteps = Simulation.of(problem, Closure.of("P1"), Timing.of(1, 0.5));
        assertThat(twoSteps.run().mass().inflow()).isCloseTo((1 + 1.5) / 4, ROUND_OFF);
        assertThat(twoSteps.withScheme(Scheme.STRANG).run().mass().inflow()).isCloseTo(0.75, ROUND_OFF);
    }

    @Test
    void aGhostCellHoldsTheDataTheMirrorImageOrTheOtherEnd() {
        Field ramp = (t, x, mu) -> x * (3 + 1.5 * mu);
        Boundary data = new Boundary.Inflow(SOURCE);
        inside(new Problem(new Grid(0, 1, 2), Problems.VOID, Initial.of(ramp), data, Problems.MIRROR), slab -> {
            assertThat(slab.leftGhost(1)).containsExactly(new double[] {12, 4}, ROUND_OFF);
            assertThat(slab.rightGhost(1)).containsExactly(new double[] {4.5, -0.75}, ROUND_OFF);
        });
        inside(Problems.of(3, Problems.VOID, ramp, Problems.PERIODIC), slab -> {
            assertThat(slab.leftGhost(0)).isEqualTo(slab.moments(2));
            assertThat(slab.rightGhost(0)).isEqualTo(slab.moments(0));
        });
    }

    @Test
    void massThatACallerAddsShowsAsADefect() {
        inside(Problems.of(2, Problems.VOID, INITIAL, Problems.PERIODIC), slab -> {
            slab.setMoments(1, new double[] {9, 0});
            assertThat(slab.mass().defect()).isCloseTo(0.25, ROUND_OFF);
            assertThatThrownBy(() -> slab.setMoments(0, new double[3])).hasMessageContaining("3 moments");
        });
        assertThat(new State.MassBalance(2, -3, 5, 11, 7, 6).defect()).isEqualTo(0.5);
        assertThat(new State.MassBalance(0, 0, 0, 0, 0, 0).defect()).isZero();
    }

    /** An audit of realizability rests on this. */
    @Test
    void anObserverSeesEveryStage() {
        List<Integer> steps = new ArrayList<>();
        Observer observer = new Observer() {
            @Override
            public void afterStep(State state) {
                assertThat(state.steps()).isEqualTo(2);
            }

            @Override
            public void afterStage(State state) {
                steps.add(state.step());
            }
        };
        Simulation.of(Problems.of(1, MEDIUM, INITIAL, Problems.PERIODIC), Closure.of("P1"), Timing.of(0.2, 0.1))
                .withScheme((slab, t, dt) -> {
                    Slab.Snapshot start = slab.snapshot();
                    slab.transport(t, dt);
                    slab.implicitSources(t, dt);
                    slab.exactSources(t, dt);
                    slab.explicitSources(start, t, dt);
                    slab.averageWith(start);
                })
                .run(observer);
        assertThat(steps).containsExactly(0, 0, 0, 0, 0, 1, 1, 1, 1, 1);
    }

    /** One step of 0.5 from t = 1.5 and the moments (6, 1), which transport leaves as they are. */
    private static void assertStep(Medium medium, Scheme scheme, double... expected) {
        inside(Problems.of(1, medium, INITIAL, Problems.PERIODIC), slab -> {
            scheme.step(slab, 1.5, 0.5);
            assertThat(slab.moments(0)).containsExactly(expected, ROUND_OFF);
            assertThat(slab.mass().defect()).isLessThan(1e-14);
        });
    }

    private static void inside(Problem problem, Consumer<Slab> check) {
        Simulation.of(problem, Closure.of("P1"), Timing.of(0.01, 1))
                .withScheme((slab, t, dt) -> check.accept(slab))
                .run();
    }

    private static Collision.Operator opaque(Closure closure) {
        Collision.Operator isotropic = Collision.isotropic().on(closure);
        return new Collision.Operator() {
            @Override
            public double[] apply(double[] moments, WarmStart cell) {
                return isotropic.apply(moments, cell);
            }

            @Override
            public double[] implicitStep(double[] moments, double step, WarmStart cell) {
                return isotropic.implicitStep(moments, step, cell);
            }
        };
    }
}
