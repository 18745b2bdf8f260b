package org.slabcheck.solver.exact;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;

/** p = (1 + μ)ᵃ (1 − μ)ᵇ q², which is non-negative on [−1, 1] whatever q is. Its leading coefficient is ±1. */
public final class NonNegativePolynomial {
    private final int plus;
    private final int minus;
    private final Polynomial root;

    NonNegativePolynomial(int plus, int minus, Polynomial root) {
        this.plus = plus;
        this.minus = minus;
        this.root = root;
    }

    /** The coefficients of 1, μ, μ², … in p. Times the moments and summed, they give ⟨pψ⟩. */
    public List<BigFraction> coefficients() {
        return expanded().coefficients();
    }

    /** ⟨pψ⟩ for the moments u₀, u₁, …. */
    public BigFraction mean(List<BigFraction> moments) {
        return expanded().mean(moments, 0);
    }

    /** This times 1 + μ or 1 − μ, so that the leading coefficient becomes +1 if {@code positive}. */
    NonNegativePolynomial raised(boolean positive) {
        boolean keepsSign = positive == (minus % 2 == 0);
        return new NonNegativePolynomial(plus + (keepsSign ? 1 : 0), minus + (keepsSign ? 0 : 1), root);
    }

    private Polynomial expanded() {
        return Polynomial.weight(plus, minus).times(root.times(root));
    }

    /** In factors, as in {@code (1 + mu) * (mu - 0.9)^2}. */
    @Override
    public String toString() {
        List<String> factors = new ArrayList<>();
        if (plus > 0) {
            factors.add("(1 + mu)" + (plus > 1 ? "^" + plus : ""));
        }
        if (minus > 0) {
            factors.add("(1 - mu)" + (minus > 1 ? "^" + minus : ""));
        }
        if (root.degree() > 0) {
            factors.add("(" + root + ")^2");
        }
        return factors.isEmpty() ? "1" : String.join(" * ", factors);
    }
}
