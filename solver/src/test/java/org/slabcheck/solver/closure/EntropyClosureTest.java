package org.slabcheck.solver.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.solver.Ansatz;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.ClosureOptions;
import org.slabcheck.solver.numerics.Quadrature;
import org.slabcheck.solver.numerics.Vectors;

class EntropyClosureTest {
    @Property(tries = 100, seed = "5")
    void itFindsAnExponentialDensityAgain(@ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int order) {
        EntropyClosure closure = (EntropyClosure) Closure.of("M" + order);
        double[] multipliers = new Random(seed).doubles(order + 1, -15, 15).toArray();
        Quadrature rule = closure.quadrature();
        double[] masses = new double[rule.size()];
        Arrays.setAll(
                masses,
                q -> rule.weights[q]
                        * Math.exp(Vectors.dot(multipliers, closure.basis().at(rule.nodes[q]))));
        double[] moments = Atoms.of(rule.nodes, masses).moments(closure.basis());

        Ansatz ansatz = closure.ansatz(moments);

        assertThat(ansatz.regularisation()).isZero();
        assertThat(ansatz.atoms().moments(closure.basis())).containsExactly(moments, within(2e-9 * moments[0]));
    }

    @Test
    void theMultiplierOfM1InvertsTheLangevinFunction() {
        Ansatz ansatz = Closure.of("M1").ansatz(new double[] {3, 3 * (1 / Math.tanh(4) - 0.25)});
        assertThat(ansatz.multipliers()).containsExactly(new double[] {Math.log(2 / Math.sinh(4)), 4}, within(1e-7));
    }

    @Test
    void aWarmStartSavesTheIterations() {
        Closure closure = Closure.of("M2");
        double[] moments = closure.basis().fromStandard(1, 0.6, 0.4);
        Ansatz cold = closure.ansatz(moments);
        assertThat(cold.iterations()).isGreaterThan(3);
        assertThat(closure.ansatz(moments, cold).iterations()).isZero();
    }

    @Test
    void aBeamBetweenTheNodesIsRegularisedAndKeepsItsDensity() {
        Closure closure = Closure.of("M2");
        double[] beam = Vectors.times(5, closure.basis().at(0.5));
        Ansatz ansatz = closure.ansatz(beam);
        assertThat(ansatz.regularisation()).isEqualTo(1e-2);
        double[] mixed = Vectors.times(0.99, beam);
        mixed[0] = 5;
        assertThat(ansatz.atoms().moments(closure.basis())).containsExactly(mixed, within(1e-8));
    }

    @Test
    void momentsOutsideTheSetAreRefusedAndNotRegularised() {
        Closure closure = Closure.of("M2");
        assertThatThrownBy(() -> closure.ansatz(closure.basis().fromStandard(1, 0.5, 0.2499)))
                .hasMessageContainingAll("(1.0, 0.5, 0.2499", "not realizable");
        assertThatThrownBy(() -> closure.ansatz(new double[] {-1, 0, 0})).hasMessageContaining("not realizable");
        assertThatThrownBy(() -> closure.ansatz(new double[] {1, Double.NaN, 0}))
                .hasMessageContaining("not finite");
    }

    @ParameterizedTest
    @CsvSource({"M0, from 1 to", "M51, from 1 to 50", "X3, no model 'X3'", "M, no model 'M'"})
    void aBadModelIsRefused(String model, String reason) {
        assertThatThrownBy(() -> Closure.of(model)).hasMessageContaining(reason);
    }

    @Test
    void tooFewNodesAreRefused() {
        assertThatThrownBy(() -> Closure.of("P99", new ClosureOptions(1e-9, 48, 200)))
                .hasMessageContaining("from 100");
    }
}
