package org.slabcheck.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.slabcheck.solver.Problems.MIRROR;
import static org.slabcheck.solver.Problems.PERIODIC;
import static org.slabcheck.solver.Problems.VOID;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** How a caller's data reaches the cells, and what is refused. */
class ProblemTest {
    private static final Grid GRID = new Grid(0, 4, 4);
    private static final Field EMPTY = Field.constant(0);

    static Stream<Arguments> badInputIsRefusedWithItsName() {
        return Stream.of(
                refused("number of cells", () -> new Grid(0, 1, 0)),
                refused("length of the domain", () -> new Grid(1, 0, 1)),
                refused("periodic", () -> new Problem(GRID, VOID, Initial.of(EMPTY), PERIODIC, MIRROR)),
                refused("pulse", () -> new Problem(GRID, VOID, new Initial(EMPTY, 5, 1), MIRROR, MIRROR)),
                refused("weight of the pulse", () -> new Initial(EMPTY, 0, -1)),
                refused("final time", () -> Timing.of(Double.NaN, 1)),
                refused("CFL number", () -> Timing.of(1, 0)),
                refused("time steps", () -> Timing.of(1e30, 1).count(GRID)),
                refused("absorption", () -> Medium.uniform(Collision.isotropic(), -1, 0)),
                refused("scattering", () -> Medium.uniform(Collision.isotropic(), 0, Double.NaN)),
                refused("factor", () -> Collision.laplaceBeltrami(-1)),
                refused("tolerance", () -> new ClosureOptions(0, 0, 1)),
                refused("quadrature nodes", () -> new ClosureOptions(1, -1, 1)),
                refused("quadrature nodes", () -> Closure.of("M3", new ClosureOptions(1, 4, 1))),
                refused("Newton iterations", () -> new ClosureOptions(1, 0, 0)),
                refused("order of P0", () -> Closure.of("P0")),
                refused("one direction and one mass", () -> Atoms.of(new double[2], new double[1])));
    }

    @ParameterizedTest
    @MethodSource
    void badInputIsRefusedWithItsName(String name, ThrowingCallable use) {
        assertThatIllegalArgumentException().isThrownBy(use).withMessageContaining(name);
    }

    @ParameterizedTest
    @CsvSource({"2.25, 0, 0, 2, 0", "1, 1, 1, 0, 0", "0, 1, 0, 0, 0"})
    void aPulseGoesIntoItsCellOrHalfIntoEachAtAnEdge(double x, double a, double b, double c, double d) {
        State start = run(new Problem(GRID, VOID, new Initial(EMPTY, x, 1), MIRROR, MIRROR), 0, Scheme.IMEX);
        assertThat(IntStream.range(0, 4).mapToDouble(start::density).toArray()).containsExactly(a, b, c, d);
    }

    @Test
    void aSourceIsTakenInEachCellAtEachStep() {
        Medium medium = new Medium(Collision.isotropic(), EMPTY, EMPTY, (Field) (t, x, mu) -> t * x);
        Scheme sourcesAlone = (slab, t, dt) -> slab.implicitSources(t + dt, dt);
        State end = run(new Problem(GRID, medium, Initial.of(EMPTY), MIRROR, MIRROR), 3, sourcesAlone);
        assertThat(GRID.centre(2)).isEqualTo(2.5);
        for (int cell = 0; cell < 4; cell++) {
            assertThat(end.density(cell)).isCloseTo(2 * (1 + 2 + 3) * GRID.centre(cell), within(1e-12));
        }
    }

    @Test
    void aGhostCellsRegularisationIsCounted() {
        Beams betweenNodes = (t, x) -> Atoms.of(new double[] {0.5}, new double[] {1});
        Problem problem = new Problem(GRID, VOID, Initial.of(EMPTY), new Boundary.Inflow(betweenNodes), MIRROR);
        State.Effort effort =
                Simulation.of(problem, Closure.of("M2"), Timing.of(1, 1)).run().effort();
        assertThat(effort.regularisations()).isEqualTo(1);
    }

    private static State run(Problem problem, double end, Scheme scheme) {
        return Simulation.of(problem, Closure.of("P1"), Timing.of(end, 1))
                .withScheme(scheme)
                .run();
    }

    private static Arguments refused(String name, ThrowingCallable use) {
        return arguments(name, use);
    }
}
