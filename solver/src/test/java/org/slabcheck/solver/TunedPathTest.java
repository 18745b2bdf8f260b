package org.slabcheck.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The block code agrees with the cell-by-cell code, which is its specification. */
class TunedPathTest {
    private static final List<String> MODELS = List.of("M1", "M2", "M3", "M6", "HM1", "HM2", "MM1", "MM3", "P2", "P9");

    /** Hides that a closure has a tuned form. */
    private record Plain(Closure closure) implements Closure {
        @Override
        public Basis basis() {
            return closure.basis();
        }

        @Override
        public Ansatz ansatz(double[] moments, Ansatz guess) {
            return closure.ansatz(moments, guess);
        }

        @Override
        public boolean isRealizable() {
            return closure.isRealizable();
        }
    }

    @Property(tries = 30, seed = "4")
    void onRandomProblems(@ForAll long seed) {
        Random random = new Random(seed);
        double slope = 20 * random.nextDouble();
        double bend = 10 * random.nextDouble();
        Field psi = (t, x, mu) -> Math.exp(slope * Math.sin(7 * x) * mu - slope - bend * mu * mu) + (x < 0.4 ? 0.1 : 0);
        Medium medium = Medium.uniform(Collision.isotropic(), random.nextDouble(), 10 * random.nextDouble());
        Boundary ends =
                List.of(Problems.PERIODIC, Problems.MIRROR, Problems.VACUUM).get(random.nextInt(3));
        int cells = List.of(1, 2, 63, 64, 65, 130).get(random.nextInt(6));
        Problem problem = Problems.of(cells, medium, psi, ends);
        Closure closure = Closure.of(MODELS.get(random.nextInt(MODELS.size())));
        Timing timing = Timing.of(8.0 / cells, 0.9);

        State tuned = Simulation.of(problem, closure, timing).run();
        State plain = Simulation.of(problem, new Plain(closure), timing).run();

        // Each of the nine steps may be off by the closure's tolerance, in both runs, at densities below 2.
        assertThat(Problems.moments(tuned)).containsExactly(Problems.moments(plain), within(9 * 2 * 2 * 1e-9));
        assertThat(tuned.mass().defect()).isLessThan(1e-14);
    }

    @Test
    void aSmoothRunTakesAboutOnePassForEachCellAndStep() {
        Problem problem = Problems.of(
                640, Problems.VOID, (t, x, mu) -> Math.exp(mu * Math.sin(2 * Math.PI * x)), Problems.PERIODIC);
        State end =
                Simulation.of(problem, Closure.of("M3"), Timing.of(0.1, 0.45)).run();
        assertThat((double) end.effort().iterations() / end.steps() / 640).isBetween(1.0, 1.1);
    }

    @Test
    void cellsThatDoNotChangeAreNotSolvedAgain() {
        Problem problem = Problems.of(200, Problems.VOID, Field.constant(3), Problems.PERIODIC);
        State end = Simulation.of(problem, Closure.of("M3"), Timing.of(1, 0.45)).run();
        assertThat(end.effort().iterations()).isLessThan(3 * 200);
        assertThat(end.density(77)).isCloseTo(6, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 16})
    void theBitsDoNotDependOnTheThreads(int threads) {
        Simulation imex = Simulation.of(Problems.planeSource(400), Closure.of("M3"), Timing.of(0.2, 0.45));
        for (Simulation simulation : List.of(imex, Problems.strang(imex))) {
            State one = simulation.run();
            State many = simulation.withThreads(threads).run();
            assertThat(Arrays.mismatch(Problems.moments(many), Problems.moments(one)))
                    .isEqualTo(-1);
            assertThat(many.mass()).isEqualTo(one.mass());
            assertThat(many.effort()).isEqualTo(one.effort());
        }
    }

    @Test
    void theFirstBadCellIsReportedWhateverTheThreads() {
        Medium medium = new Medium(Collision.isotropic(), (t, x, mu) -> 0.5 - x, Field.constant(0), Field.constant(0));
        Simulation simulation = Simulation.of(
                Problems.of(1000, medium, Field.constant(1), Problems.MIRROR), Closure.of("M1"), Timing.of(1, 1));
        assertThatThrownBy(simulation.withThreads(4)::run).hasMessageContaining("cell 501 of 1000");
    }
}
