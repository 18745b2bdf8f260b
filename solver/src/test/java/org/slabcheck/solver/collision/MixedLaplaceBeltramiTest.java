package org.slabcheck.solver.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.solver.Ansatz;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.SeededStates;
import org.slabcheck.solver.WarmStart;
import org.slabcheck.solver.numerics.Vectors;

class MixedLaplaceBeltramiTest {
    /** ⟨μΔψ⟩± = ±ψ(0) − 2u₁±, and ⟨μˡΔψ⟩± = l(l − 1)u_{l−2,±} − l(l + 1)u_{l,±}. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 6})
    void theOperatorHasItsMonomialForm(int order) {
        Closure closure = Closure.of("MM" + order);
        Basis basis = closure.basis();
        double[] moments = SeededStates.inside(basis, 0.5, new Random(order));
        Ansatz ansatz = closure.ansatz(moments);
        double atZero = Math.exp(Vectors.dot(ansatz.multipliers(), basis.at(0)));
        double[] u = basis.toStandard(moments);
        double[] expected = new double[u.length];
        for (int sign : new int[] {1, -1}) {
            int before = sign > 0 ? 0 : order;
            double half = ansatz.atoms().moments(basis, mu -> Math.copySign(1, mu) == sign ? 1 : 0)[0];
            for (int l = 1; l <= order; l++) {
                double gain = l == 1 ? sign * atZero : l * (l - 1) * (l == 2 ? half : u[before + l - 2]);
                expected[before + l] = gain - l * (l + 1) * u[before + l];
            }
        }
        double[] change = Collision.laplaceBeltrami(1).on(closure).apply(moments, new WarmStart(closure));
        assertThat(basis.toStandard(change)).containsExactly(expected, within(1e-7));
    }

    @Test
    void halfMomentsAreRefused() {
        assertThatThrownBy(() -> Collision.laplaceBeltrami().on(Closure.of("HM2")))
                .hasMessageContaining("jumps at mu = 0");
    }
}
