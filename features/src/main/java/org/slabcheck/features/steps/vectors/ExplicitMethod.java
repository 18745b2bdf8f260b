package org.slabcheck.features.steps.vectors;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;

/** Runge-Kutta methods in which each stage uses only the slope before it. */
enum ExplicitMethod {
    EULER("explicit Euler", List.of(), List.of(1)),
    HEUN("Heun", List.of(1), List.of(2, 2)),
    CLASSICAL("classical Runge-Kutta", List.of(2, 2, 1), List.of(6, 3, 3, 6));

    /** u + factor·v. */
    interface Sum<V> {
        V of(V u, BigFraction factor, V v);
    }

    static final Sum<double[]> IN_DOUBLES = (u, factor, v) -> MomentVector.plus(u, ExactVector.rounded(factor), v);

    private final String words;
    /** The reciprocals of the tableau's subdiagonal. */
    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Integer> stages;
    /** The reciprocals of the weights. */
    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Integer> weights;

    ExplicitMethod(String words, List<Integer> stages, List<Integer> weights) {
        this.words = words;
        this.stages = stages;
        this.weights = weights;
    }

    static ExplicitMethod of(String words) {
        return Arrays.stream(values())
                .filter(method -> method.words.equals(words))
                .findFirst()
                .orElseThrow();
    }

    <V> V step(V u, BigFraction size, UnaryOperator<V> field, Sum<V> sum) {
        V slope = field.apply(u);
        V next = sum.of(u, size.divide(weights.get(0)), slope);
        for (int i = 0; i < stages.size(); i++) {
            slope = field.apply(sum.of(u, size.divide(stages.get(i)), slope));
            next = sum.of(next, size.divide(weights.get(i + 1)), slope);
        }
        return next;
    }

    @Override
    public String toString() {
        return words;
    }
}
