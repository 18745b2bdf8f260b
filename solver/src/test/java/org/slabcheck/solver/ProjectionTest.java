package org.slabcheck.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectionTest {
    private final Grid cell = new Grid(0, 1, 1);

    @ParameterizedTest
    @CsvSource({"1, 0.5", "-1, 0.5", "0.4321, 1", "0, 1"})
    void aNarrowBeamIsResolvedOnABackground(double direction, double share) {
        Field beam = (t, x, mu) -> 1 + 1e3 * Math.exp(-1e6 * (mu - direction) * (mu - direction));
        assertThat(cell.averages(beam, 0, 1)[0][0]).isCloseTo(2 + share * Math.sqrt(Math.PI), within(1e-9));
    }

    @Test
    void aJumpInDirectionIsResolvedAndThePlaceIsAveraged() {
        Field psi = (t, x, mu) -> mu > 0.3 ? 10 * Math.pow(x, 9) : 0;
        assertThat(cell.averages(psi, 0, 2)[0]).containsExactly(new double[] {0.7, 0.91 / 2, 0.973 / 3}, within(1e-9));
    }

    @Test
    void aNarrowSourceThatMovesIsResolvedToo() {
        Field beam = (t, x, mu) -> 1 + 1e3 * Math.exp(-1e6 * Math.pow(mu - 0.4321 - t, 2));
        Medium medium = new Medium(Collision.isotropic(), Field.constant(0), Field.constant(0), beam);
        State end = Simulation.of(
                        Problems.of(8, medium, Field.constant(0), Problems.PERIODIC),
                        Closure.of("P1"),
                        Timing.of(0.25, 1))
                .run();
        assertThat(end.density(3)).isCloseTo(0.25 * (2 + Math.sqrt(Math.PI)), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0, 4, 4, 0", "0.3, 0, 8, 0, 0", "0, 4, 0, 0, 4"})
    void aPulseOnAnEdgeIsShared(double position, double a, double b, double c, double d) {
        Problem problem = new Problem(
                new Grid(0, 1, 4),
                Problems.VOID,
                new Initial(Field.constant(0), position, 1),
                Problems.PERIODIC,
                Problems.PERIODIC);
        State start = Simulation.of(problem, Closure.of("M1"), Timing.of(0, 1)).run();
        assertThat(IntStream.range(0, 4).mapToDouble(start::density).toArray()).containsExactly(a, b, c, d);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-3, Double.NaN, Double.POSITIVE_INFINITY})
    void aBadValueIsNamedWithItsCellAndTime(double bad) {
        Field field = (t, x, mu) -> t > 0.3 && x > 0.5 ? bad : 1;
        Field one = Field.constant(1);
        List<Medium> media = List.of(
                new Medium(Collision.isotropic(), field, one, one),
                new Medium(Collision.isotropic(), one, field, one),
                new Medium(Collision.isotropic(), one, one, field));
        for (int i = 0; i < 3; i++) {
            Simulation simulation = Simulation.of(
                    Problems.of(4, media.get(i), one, Problems.MIRROR), Closure.of("M1"), Timing.of(1, 1));
            assertThatThrownBy(simulation::run)
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContainingAll(
                            List.of("absorption", "scattering", "source").get(i) + " is " + bad,
                            "cell 3 of 4",
                            "t = 0.5");
        }
    }
}
