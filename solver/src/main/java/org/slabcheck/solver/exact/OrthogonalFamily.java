package org.slabcheck.solver.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;

/**
 * The monic polynomials q_{m+1} = (μ − a_m)q_m − b_m q_{m−1} that are orthogonal for wψ, with w one of 1, 1 ± μ and 1 −
 * μ². Among the monic q of its degree, q_m has the least ⟨w q² ψ⟩, so that one number stands for a whole Hankel
 * condition.
 */
final class OrthogonalFamily {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private final int plus;
    private final int minus;
    /** ⟨μᵏwψ⟩. */
    private final List<BigFraction> weighted = new ArrayList<>();

    private final List<BigFraction> a = new ArrayList<>();
    private final List<BigFraction> b = new ArrayList<>();
    private Polynomial current = Polynomial.ONE;
    private Polynomial previous = Polynomial.ONE;
    private BigFraction previousNorm = BigFraction.ONE;

    /** Starts at q₀ = 1, for w = (1 + μ)^plus (1 − μ)^minus. */
    OrthogonalFamily(int plus, int minus, List<BigFraction> moments) {
        this.plus = plus;
        this.minus = minus;
        Polynomial weight = Polynomial.weight(plus, minus);
        for (int k = 0; k + weight.degree() < moments.size(); k++) {
            weighted.add(weight.mean(moments, k));
        }
    }

    /** Goes on until w q² has this degree. The moments below that order must be interior. */
    OrthogonalFamily raisedTo(int degree) {
        for (int m = current.degree(); plus + minus + 2 * m < degree; m++) {
            BigFraction norm = norm();
            a.add(current.mean(weighted, m + 1).divide(norm).add(current.coefficient(m - 1)));
            b.add(m == 0 ? BigFraction.ZERO : norm.divide(previousNorm));
            Polynomial next = current.times(Polynomial.vanishingAt(a.get(m))).minus(b.get(m), previous);
            previous = current;
            previousNorm = norm;
            current = next;
        }
        return this;
    }

    /** ⟨w q² ψ⟩, which by orthogonality is ⟨w q μᵐ ψ⟩. */
    BigFraction norm() {
        return current.mean(weighted, current.degree());
    }

    NonNegativePolynomial square() {
        return new NonNegativePolynomial(plus, minus, current);
    }

    boolean vanishesAt(BigFraction mu) {
        return Polynomial.weight(plus, minus).at(mu).signum() == 0
                || current.at(mu).signum() == 0;
    }

    /** The roots of w·q in ascending order, each within 10^−digits. They are simple and lie in [−1, 1]. */
    List<BigDecimal> roots(int digits) {
        MathContext precision = new MathContext(digits + 10);
        List<BigDecimal> centres =
                a.stream().map(x -> Fractions.rounded(x, precision)).toList();
        List<BigDecimal> couplings =
                b.stream().map(x -> Fractions.rounded(x, precision)).toList();
        List<BigDecimal> roots = new ArrayList<>(plus > 0 ? List.of(BigDecimal.ONE.negate()) : List.of());
        for (int index = 0; index < current.degree(); index++) {
            BigDecimal root = BigDecimal.ZERO;
            BigDecimal step = BigDecimal.ONE;
            for (int halving = 0; 3 * halving < 10 * (digits + 1); halving++) {
                step = step.multiply(HALF, precision);
                boolean above = rootsBelow(root, centres, couplings, precision) > index;
                root = root.add(above ? step.negate() : step, precision);
            }
            roots.add(root);
        }
        if (minus > 0) {
            roots.add(BigDecimal.ONE);
        }
        return roots;
    }

    /** Sturm's count: q has as many roots below μ as there are positive ratios q_{m+1}(μ)/q_m(μ). */
    private static int rootsBelow(BigDecimal mu, List<BigDecimal> a, List<BigDecimal> b, MathContext precision) {
        int count = 0;
        BigDecimal ratio = BigDecimal.ONE;
        for (int m = 0; m < a.size(); m++) {
            ratio = mu.subtract(a.get(m)).subtract(b.get(m).divide(ratio, precision), precision);
            if (ratio.signum() == 0) {
                ratio = BigDecimal.ONE.movePointLeft(precision.getPrecision());
            }
            count += ratio.signum() > 0 ? 1 : 0;
        }
        return count;
    }
}
