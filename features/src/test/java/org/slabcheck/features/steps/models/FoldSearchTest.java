package org.slabcheck.features.steps.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.ClosureOptions;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.WarmStart;

/** The search has formulas of its own, so it must be shown to look at the operator that the solver uses. */
class FoldSearchTest {
    private final MixedAnsatz ansatz = new MixedAnsatz(new double[] {0.5, -1, 0.3, -0.7, 0.4, 0.2});
    private final FoldSearch search = new FoldSearch(3);
    private final Closure closure = Closure.of("MM3", new ClosureOptions(1e-13, 40, 200));
    private final Collision.Operator operator = Collision.laplaceBeltrami(1).on(closure);

    @Test
    void theOperatorIsTheSolvers() {
        assertThat(search.inSolverBasis(ansatz.change())).containsExactly(applyShifted(0, 0), within(1e-9));
    }

    @Test
    void theEigenvaluesSumToTheTraceOfTheSolversJacobian() {
        double trace = 0;
        for (int k = 0; k < closure.basis().size(); k++) {
            trace += (applyShifted(k, 1e-6)[k] - applyShifted(k, -1e-6)[k]) / 2e-6;
        }
        double sum = Arrays.stream(FoldSearch.eigenvalues(ansatz))
                .mapToDouble(Complex::getReal)
                .sum();
        assertThat(sum).isCloseTo(trace, within(1e-4));
    }

    private double[] applyShifted(int k, double shift) {
        double[] moments = search.inSolverBasis(ansatz.moments());
        moments[k] += shift;
        return operator.apply(moments, new WarmStart(closure));
    }
}
