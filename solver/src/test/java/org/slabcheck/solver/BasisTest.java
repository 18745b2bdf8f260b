package org.slabcheck.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.solver.numerics.Quadrature;
import org.slabcheck.solver.numerics.Vectors;

class BasisTest {
    @ParameterizedTest
    @EnumSource
    void theStandardMomentsOfABeamAreItsPowers(Basis.Kind kind) {
        Basis basis = Basis.of(kind, 3);
        double[] left = switch (kind) {
            case FULL -> new double[] {1, -0.5, 0.25, -0.125};
            case HALF -> new double[] {0, 0, 0, 0, 1, -0.5, 0.25, -0.125};
            case MIXED -> new double[] {1, 0, 0, 0, -0.5, 0.25, -0.125};
        };
        assertThat(basis.toStandard(basis.at(-0.5))).containsExactly(left, within(1e-15));
        assertThat(basis.fromStandard(left)).containsExactly(basis.at(-0.5), within(1e-13));
        assertThat(basis.toMonomial(basis.at(0.5))).containsExactly(new double[] {1, 0.5, 0.25, 0.125}, within(1e-15));
        assertThat(basis.mirror(basis.at(0.3))).containsExactly(basis.at(-0.3), within(1e-15));
    }

    /** The diagonal isotropic operator rests on the first, and the tuned closure's error bound on the second. */
    @ParameterizedTest
    @EnumSource
    void allFunctionsButTheFirstHaveMeanZeroAndSizeAtMostOne(Basis.Kind kind) {
        Quadrature rule = Quadrature.lobatto(40).onBothHalves();
        double[][] table = rule.tabulate(Basis.of(kind, 6)::at);
        for (int k = 0; k < table.length; k++) {
            assertThat(Vectors.dot(table[k], rule.weights)).isCloseTo(k == 0 ? 2 : 0, within(1e-14));
            assertThat(Arrays.stream(table[k]).map(Math::abs).max().orElseThrow())
                    .isLessThanOrEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 20, 139, 1000})
    void theRulesAreExactToTheirDegree(int n) {
        assertThat(integralOfPower(Quadrature.gauss(n), 2 * n - 1)).isCloseTo(1.0 / (2 * n), within(1e-14));
        assertThat(integralOfPower(Quadrature.gauss(n), 0)).isCloseTo(1, within(1e-14));
        assertThat(integralOfPower(Quadrature.lobatto(n), 2 * n - 3)).isCloseTo(1.0 / (2 * n - 2), within(1e-14));
        assertThat(Quadrature.lobatto(n).nodes).startsWith(0).endsWith(1).isSorted();
    }

    private static double integralOfPower(Quadrature rule, int power) {
        return Vectors.dot(
                rule.weights,
                Arrays.stream(rule.nodes).map(x -> Math.pow(x, power)).toArray());
    }

    @ParameterizedTest
    @EnumSource(Basis.Kind.class)
    void aResultHoldsTheMonomialMomentsOfBothHalves(Basis.Kind kind) {
        Basis basis = Basis.of(kind, 3);
        double[] twoBeams = Vectors.plus(basis.at(0.5), 2, basis.at(-0.25));
        assertThat(basis.toMonomial(twoBeams)).containsExactly(new double[] {3, 0, 0.375, 0.09375}, within(1e-14));
    }
}
