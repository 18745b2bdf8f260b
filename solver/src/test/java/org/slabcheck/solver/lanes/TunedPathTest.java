package org.slabcheck.solver.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Beams;
import org.slabcheck.solver.Boundary;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Initial;
import org.slabcheck.solver.Medium;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.Problems;
import org.slabcheck.solver.Reconstruction;
import org.slabcheck.solver.Scheme;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.State;
import org.slabcheck.solver.Timing;
import org.slabcheck.solver.collision.Kernels;

/** The block code agrees with the cell-by-cell code, which is its specification. */
class TunedPathTest {
    private static final List<String> NODAL = List.of("M1", "M2", "M3", "M6", "HM1", "HM2", "MM1", "MM3", "P2", "P9");
    private static final List<String> ATOMIC = List.of("K1", "K2", "K3", "K4", "K7", "QMOM1", "QMOM3", "QMOM5");
    private static final Collision COUPLING = Collision.kernel(Kernels::coupling);
    private static final int STEPS = 6;

    @Property(tries = 80, seed = "4", shrinking = ShrinkingMode.OFF)
    void theLanesAgreeWithThePlainStages(@ForAll long seed) {
        Simulation simulation = draw(new Random(seed));

        State tuned = simulation.run();
        State plain = simulation.withPlainStages().run();

        // Each of a step's two closures may be off by the tolerance, in both runs, at densities below 4.
        Offset<Double> allowed = within(STEPS * 2 * 2 * 4 * 1e-9);
        assertThat(Problems.moments(tuned)).containsExactly(Problems.moments(plain), allowed);
        assertThat(accounts(tuned.mass())).containsExactly(accounts(plain.mass()), allowed);
        assertThat(tuned.mass().defect()).isLessThan(1e-14);
        assertThat(plain.mass().defect()).isLessThan(1e-14);
    }

    /** Any model, scheme, operator and ends that go together, on grids that end inside, at and beyond a block. */
    private static Simulation draw(Random random) {
        Reconstruction reconstruction = random.nextInt(3) == 0 ? Reconstruction.LINEAR : Reconstruction.NONE;
        String model = any(random, reconstruction == Reconstruction.NONE && random.nextBoolean() ? ATOMIC : NODAL);
        Scheme scheme = any(random, List.of(Scheme.IMEX, Scheme.IMEX_LAGGED, Scheme.EXPLICIT, Scheme.STRANG));
        int cells = any(random, List.of(1, 2, 63, 64, 65, 130));
        Collision collision = Collision.isotropic();
        if (!scheme.equals(Scheme.EXPLICIT) && !model.matches("HM.*|MM.*") && random.nextBoolean()) {
            collision = Collision.laplaceBeltrami();
        } else if (!scheme.equals(Scheme.STRANG) && cells < 64 && random.nextBoolean()) {
            collision = COUPLING;
        }
        double rate = 0.2 * cells * random.nextDouble();
        Medium medium = random.nextBoolean()
                ? Medium.uniform(collision, random.nextDouble() / 2, rate)
                : new Medium(collision, (t, x, mu) -> x / (2 + t), (t, x, mu) -> x < 0.5 ? 0 : rate, (Beams) (t, x) ->
                        Atoms.of(new double[] {0, 1}, new double[] {x / (9 + t), 0.01}));
        double slope = 10 * random.nextDouble();
        double bend = 10 * random.nextDouble();
        Field psi = (t, x, mu) ->
                Math.exp(slope * Math.sin(7 * x + t) * mu - slope - bend * mu * mu) + (x < 0.4 ? 0.1 : 0.01);
        List<Boundary> open = List.of(Problems.MIRROR, Problems.VACUUM, new Boundary.Inflow(psi));
        boolean periodic = random.nextInt(4) == 0;
        Problem problem = new Problem(
                new Grid(0, 1, cells),
                medium,
                Initial.of(psi),
                periodic ? Problems.PERIODIC : any(random, open),
                periodic ? Problems.PERIODIC : any(random, open));
        double cfl = reconstruction.largestCfl() * (scheme.equals(Scheme.EXPLICIT) || random.nextBoolean() ? 0.5 : 0.9);
        Timing timing = new Timing((STEPS - 0.5) * cfl / cells, cfl, any(random, List.of(Timing.Steps.values())));
        return Simulation.of(problem, Closure.of(model), timing)
                .withScheme(scheme)
                .withReconstruction(reconstruction);
    }

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static double[] accounts(State.MassBalance mass) {
        return new double[] {mass.initial(), mass.inflow(), mass.outflow(), mass.emitted(), mass.absorbed()};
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
