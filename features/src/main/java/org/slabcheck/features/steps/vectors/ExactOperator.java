package org.slabcheck.features.steps.vectors;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.hipparchus.fraction.BigFraction;

/**
 * A collision operator on monomial moments, in fractions: u_k changes at gain(k, u) − loss(k)·u_k, where the gain needs
 * only lower moments. The solver works with Legendre moments, so the two share no formula.
 */
record ExactOperator(BiFunction<Integer, List<BigFraction>, BigFraction> gain, IntFunction<BigFraction> loss) {
    /** ⟨μᵏ(½⟨ψ⟩ − ψ)⟩. */
    static final ExactOperator ISOTROPIC = new ExactOperator(
            (k, u) -> k > 0 && k % 2 == 0 ? u.get(0).divide(k + 1) : BigFraction.ZERO,
            k -> k > 0 ? BigFraction.ONE : BigFraction.ZERO);

    /** Integrating by parts twice gives ⟨μᵏΔψ⟩ = k(k − 1)u_{k−2} − k(k + 1)u_k. */
    static ExactOperator laplaceBeltrami(BigFraction factor) {
        return new ExactOperator(
                (k, u) ->
                        k < 2 ? BigFraction.ZERO : factor.multiply(k * (k - 1)).multiply(u.get(k - 2)),
                k -> factor.multiply(k * (k + 1)));
    }

    ExactVector apply(ExactVector u) {
        return ExactVector.of(
                u.size(), k -> gain.apply(k, u.entries()).subtract(loss.apply(k).multiply(u.get(k))));
    }

    ExactVector implicitStep(ExactVector u, BigFraction step) {
        List<BigFraction> next = new ArrayList<>();
        for (int k = 0; k < u.size(); k++) {
            next.add(u.get(k)
                    .add(step.multiply(gain.apply(k, next)))
                    .divide(step.multiply(loss.apply(k)).add(1)));
        }
        return new ExactVector(next);
    }
}
