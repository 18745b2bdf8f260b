package org.slabcheck.solver.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.Realizability;
import org.slabcheck.solver.SeededStates;
import org.slabcheck.solver.WarmStart;
import org.slabcheck.solver.closure.NodalClosure;
import org.slabcheck.solver.numerics.Vectors;

/** What every collision operator promises, with every family of closures that it serves. */
class CollisionContractTest {
    /** A hundred times the closure's tolerance, which ψ(0) and the rates of up to 12 magnify. */
    private static final double SOLVED = 1e-7;

    private static final double[] STEPS = {1e-12, 1e-6, 1e-3, 0.1, 10, 1e3, 1e6, 1e12};
    private static final List<Pair> PAIRS = new ArrayList<>();

    static {
        add("isotropic", Collision.isotropic());
        add("Laplace-Beltrami", Collision.laplaceBeltrami());
        add("a linear kernel", Collision.kernel(Kernels::linear));
        add("a coupling kernel", Collision.kernel(Kernels::coupling));
        add("a peaked kernel", Collision.kernel(Kernels::peaked));
    }

    private static void add(String name, Collision collision) {
        for (String model : List.of("M1", "M4", "P5", "HM1", "MM1", "MM2", "MM3", "K2", "K3", "QMOM3")) {
            if (!(model.startsWith("HM") && name.equals("Laplace-Beltrami"))) {
                Closure closure = Closure.of(model);
                PAIRS.add(new Pair(model + " with " + name, closure, collision.on(closure)));
            }
        }
    }

    static List<Pair> pairs() {
        return PAIRS;
    }

    @ParameterizedTest
    @MethodSource("pairs")
    @Retention(RetentionPolicy.RUNTIME)
    @interface ForEveryPair {}

    record Pair(String name, Closure closure, Collision.Operator operator) {
        double[] apply(double[] moments) {
            return operator.apply(moments, new WarmStart(closure));
        }

        double[] step(double[] moments, double step) {
            return operator.implicitStep(moments, step, new WarmStart(closure));
        }

        /** States that the quadrature resolves, so that nothing is regularised. */
        void forInnerStates(BiConsumer<double[], Double> check) {
            Random random = new Random(5);
            for (double step : STEPS) {
                check.accept(SeededStates.inside(closure.basis(), 0.4, random), step);
            }
        }

        @Override
        public String toString() {
            return name;
        }
    }

    @ForEveryPair
    void massIsConservedExactly(Pair pair) {
        pair.forInnerStates((u, step) -> {
            double[] scaled = Vectors.times(0.7, u);
            assertThat(Math.abs(pair.apply(scaled)[0])).isZero();
            assertThat(pair.step(scaled, step)[0]).isEqualTo(0.7);
        });
    }

    @ForEveryPair
    void theImplicitStepSolvesItsEquation(Pair pair) {
        pair.forInnerStates((u, step) -> {
            double[] v = pair.step(u, step);
            double[] defect = v.clone();
            Vectors.add(defect, -1, u);
            Vectors.add(defect, -step, pair.apply(v));
            assertThat(Vectors.norm(defect)).as("step %s", step).isLessThan(SOLVED * step + 1e-10);
        });
    }

    @ForEveryPair
    void theImplicitStepIsRealizableAlsoFromTheBoundary(Pair pair) {
        Basis basis = pair.closure.basis();
        Random random = new Random(6);
        for (double step : STEPS) {
            for (double share : new double[] {0, 1e-10, 1e-4}) {
                double[] u = SeededStates.inside(basis, share, random);
                double[] v = pair.step(u, step);
                // P_N has a signed ansatz, and only a diagonal operator does not look at it.
                boolean signed = !pair.closure.isRealizable()
                        && pair.operator.decayRates().isEmpty();
                assertThat(
                                signed
                                        ? Double.isFinite(Vectors.norm(v))
                                        : Realizability.of(basis).holds(v))
                        .as("step %s from %s", step, basis.describe(u))
                        .isTrue();
            }
        }
    }

    /** A few atoms are not isotropic even if their moments are, and a kernel that needs the ansatz can tell. */
    @ForEveryPair
    void theIsotropicStateIsTheEquilibrium(Pair pair) {
        double[] isotropic = new double[pair.closure.basis().size()];
        isotropic[0] = 1;
        double[] end = pair.step(SeededStates.inside(pair.closure.basis(), 0.1, new Random(7)), 1e12);
        assertThat(pair.apply(end)).containsExactly(new double[end.length], within(SOLVED));
        if (pair.closure instanceof NodalClosure || pair.operator.decayRates().isPresent()) {
            assertThat(end).containsExactly(isotropic, within(SOLVED));
            assertThat(pair.step(isotropic, 1e3)).containsExactly(isotropic, within(1e-12));
        }
    }

    @ForEveryPair
    void mirroringCommutesWithTheOperator(Pair pair) {
        Basis basis = pair.closure.basis();
        pair.forInnerStates((u, step) -> {
            assertThat(pair.apply(basis.mirror(u))).containsExactly(basis.mirror(pair.apply(u)), within(SOLVED));
            assertThat(pair.step(basis.mirror(u), step))
                    .containsExactly(basis.mirror(pair.step(u, step)), within(SOLVED));
        });
    }

    @ForEveryPair
    void theOperatorScalesWithTheDensity(Pair pair) {
        pair.forInnerStates((u, step) -> {
            double scale = step < 1 ? 1e-200 : 1e200;
            double[] scaled = Vectors.times(scale, u);
            assertThat(Vectors.times(1 / scale, pair.apply(scaled))).containsExactly(pair.apply(u), within(SOLVED));
            assertThat(Vectors.times(1 / scale, pair.step(scaled, step)))
                    .containsExactly(pair.step(u, step), within(SOLVED));
        });
    }

    @ForEveryPair
    void anEmptyCellAndAStepOfZeroChangeNothing(Pair pair) {
        double[] u = SeededStates.inside(pair.closure.basis(), 0, new Random(8));
        assertThat(pair.step(u, 0)).containsExactly(u);
        assertThat(pair.step(new double[u.length], 1)).containsOnly(0);
        assertThatThrownBy(() -> pair.step(u, -1)).hasMessageContaining("the step is -1.0");
    }
}
