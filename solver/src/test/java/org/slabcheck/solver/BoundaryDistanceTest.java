package org.slabcheck.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.solver.numerics.Vectors;

class BoundaryDistanceTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void agreesWithAScanOfAllPlanesInsideNearAndOutside(int order) {
        Basis basis = Basis.of(Basis.Kind.FULL, order);
        Random random = new Random(order);
        for (int sample = 0; sample < 1500; sample++) {
            double[] u = basis.toMonomial(SeededStates.anywhere(basis, random));
            double[] phi = Vectors.times(1 / u[0], u);
            double scanned = order == 2
                    ? Math.min(1 - phi[2], scan(t -> toPlane(phi, t * t, -2 * t, 1)))
                    : Math.min(scan(t -> toCubic(phi, 1, t)), scan(t -> toCubic(phi, -1, t)));
            assertThat(BoundaryDistance.absolute(u)).isCloseTo(scanned, within(2e-15));
        }
    }

    @Test
    void theCentresAreAtRelativeDistanceOne() {
        assertThat(BoundaryDistance.relative(3, 0)).isEqualTo(1);
        assertThat(BoundaryDistance.relative(2, 0, 1)).isCloseTo(1, within(1e-15));
        assertThat(BoundaryDistance.relative(1, 0, 0.44, 0)).isCloseTo(1, within(1e-15));
    }

    @Test
    void aStepAlongANormalIsRecovered() {
        // Two atoms, at -1 and 0.5, lie on the plane of (1 + mu)(mu - 0.5)^2, whose unit normal is (-0.6, 0, 0.8).
        double step = 1e-12;
        assertThat(BoundaryDistance.absolute(1, -0.25 - 0.6 * step, 0.625, -0.4375 + 0.8 * step))
                .isCloseTo(step, within(2e-16));
    }

    @Test
    void beamsAreOnTheBoundary() {
        assertThat(BoundaryDistance.absolute(2, -2)).isZero();
        assertThat(BoundaryDistance.absolute(1, 1, 1)).isZero();
        assertThat(BoundaryDistance.absolute(1, -1, 1, -1)).isZero();
        assertThat(BoundaryDistance.absolute(1, 0, 0, 0)).isZero();
    }

    @Test
    void momentsThatCannotBeNormalisedHaveNoDistance() {
        assertThat(BoundaryDistance.absolute(0, 0, 0)).isNaN();
        assertThat(BoundaryDistance.absolute(-1, 0, -0.5)).isNaN();
        assertThat(BoundaryDistance.absolute(1, 0, Double.NaN, 0)).isNaN();
        assertThat(BoundaryDistance.absolute(Double.POSITIVE_INFINITY, 0)).isNaN();
    }

    @Test
    void refusesOrderFour() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BoundaryDistance.absolute(1, 0, 0.3, 0, 0.2))
                .withMessageContaining("from 1 to 3");
    }

    private static double toCubic(double[] phi, int sign, double t) {
        return toPlane(phi, t * t, sign * t * t - 2 * t, 1 - 2 * sign * t, sign);
    }

    private static double toPlane(double[] phi, double... polynomial) {
        double mean = Vectors.dot(polynomial, phi);
        polynomial[0] = 0;
        return mean / Vectors.norm(polynomial);
    }

    /** The least value on [-1, 1]: every local minimum of a grid is narrowed down by thirds. */
    private static double scan(DoubleUnaryOperator f) {
        double width = 1.0 / 128;
        double least = Double.POSITIVE_INFINITY;
        for (double t = -1; t <= 1; t += width) {
            double from = Math.max(-1, t - width);
            double to = Math.min(1, t + width);
            if (f.applyAsDouble(t) <= Math.min(f.applyAsDouble(from), f.applyAsDouble(to))) {
                while (to - from > 1e-15) {
                    double third = (to - from) / 3;
                    if (f.applyAsDouble(from + third) < f.applyAsDouble(to - third)) {
                        to -= third;
                    } else {
                        from += third;
                    }
                }
                least = Math.min(least, f.applyAsDouble(from));
            }
        }
        return least;
    }
}
