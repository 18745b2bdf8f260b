package org.slabcheck.features.steps.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.ClosureOptions;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.Realizability;
import org.slabcheck.solver.WarmStart;

/** The search has formulas of its own, so it must be shown to look at the operator that the solver uses. */
class FoldSearchTest {
    private final MixedAnsatz ansatz = new MixedAnsatz(new double[] {0.5, -1, 0.3, -0.7, 0.4, 0.2});
    private final Closure closure = Closure.of("MM3", new ClosureOptions(1e-13, 40, 200));
    private final Collision.Operator operator = Collision.laplaceBeltrami(1).on(closure);

    @Test
    void theOperatorIsTheSolvers() {
        assertThat(inSolverBasis(closure.basis(), ansatz.change())).containsExactly(applyShifted(0, 0), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.1, 10})
    void theDeterminantIsThatOfTheSolversJacobian(double step) {
        int size = closure.basis().size();
        RealMatrix jacobian = MatrixUtils.createRealIdentityMatrix(size);
        for (int k = 0; k < size; k++) {
            double[] above = applyShifted(k, 1e-6);
            double[] below = applyShifted(k, -1e-6);
            for (int i = 0; i < size; i++) {
                jacobian.addToEntry(i, k, -step * (above[i] - below[i]) / 2e-6);
            }
        }
        double linearPart = Math.pow((1 + 2 * step) * (1 + 6 * step) * (1 + 12 * step), 2);
        double determinant = 1
                + Arrays.stream(FoldSearch.terms(ansatz, ansatz.gradients(), step))
                        .sum();
        assertThat(determinant * linearPart)
                .isCloseTo(new LUDecomposition(jacobian).getDeterminant(), withinPercentage(1e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theRealizableSetIsTheSolvers(int order) {
        Basis basis = Basis.of(Basis.Kind.MIXED, order);
        Random random = new Random(order);
        int inside = 0;
        for (int i = 0; i < 200; i++) {
            MixedAnsatz state =
                    new MixedAnsatz(random.doubles(2L * order, -1, 1).toArray());
            double step = ImplicitTrial.logUniform(1e-5, 10, random);
            double[] u = state.moments();
            Arrays.setAll(u, k -> u[k] - step * state.change()[k]);
            assertThat(FoldSearch.isInterior(u))
                    .isEqualTo(Realizability.of(basis).holds(inSolverBasis(basis, u)));
            inside += FoldSearch.isInterior(u) ? 1 : 0;
        }
        assertThat(inside).isBetween(20, 180);
    }

    /** From powers of |μ| to those of μ, and on. */
    private static double[] inSolverBasis(Basis basis, double[] moments) {
        double[] standard = moments.clone();
        for (int k = 1; k <= basis.order(); k += 2) {
            standard[basis.order() + k] *= -1;
        }
        return basis.fromStandard(standard);
    }

    private double[] applyShifted(int k, double shift) {
        double[] moments = inSolverBasis(closure.basis(), ansatz.moments());
        moments[k] += shift;
        return operator.apply(moments, new WarmStart(closure));
    }
}
