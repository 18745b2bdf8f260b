package org.slabcheck.features.steps.vectors;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.slabcheck.solver.exact.Fractions;

/** A vector of fractions. */
record ExactVector(List<BigFraction> entries) {
    static ExactVector of(List<BigDecimal> decimals) {
        return of(decimals.size(), k -> Fractions.of(decimals.get(k)));
    }

    static ExactVector of(int size, IntFunction<BigFraction> entry) {
        return new ExactVector(IntStream.range(0, size).mapToObj(entry).toList());
    }

    /** The monomial moments of the isotropic state of density 1. */
    static ExactVector isotropic(int size) {
        return of(size, k -> new BigFraction(1 - k % 2, k + 1));
    }

    int size() {
        return entries.size();
    }

    BigFraction get(int k) {
        return entries.get(k);
    }

    ExactVector times(BigFraction factor) {
        return of(size(), k -> get(k).multiply(factor));
    }

    ExactVector plus(BigFraction factor, ExactVector other) {
        return of(size(), k -> get(k).add(factor.multiply(other.get(k))));
    }

    /** Over the entries of this vector; the other may be longer. */
    BigFraction dot(ExactVector other) {
        return IntStream.range(0, size())
                .mapToObj(k -> get(k).multiply(other.get(k)))
                .reduce(BigFraction.ZERO, BigFraction::add);
    }

    /** From monomial moments: ⟨μᵏP_{j+1}ψ⟩ follows from (j + 1)P_{j+1} = (2j + 1)μP_j − jP_{j−1}. */
    ExactVector toLegendre() {
        List<BigFraction> legendre = new ArrayList<>();
        ExactVector before = this;
        ExactVector current = this;
        for (int j = 0; j < size(); j++) {
            legendre.add(current.get(0));
            ExactVector next = new ExactVector(current.entries.subList(1, current.size()))
                    .times(new BigFraction(2 * j + 1, j + 1))
                    .plus(new BigFraction(-j, j + 1), before);
            before = current;
            current = next;
        }
        return new ExactVector(legendre);
    }

    /** The inverse of {@link #toLegendre}, by the same recurrence solved for μP_j. */
    ExactVector fromLegendre() {
        List<BigFraction> monomial = new ArrayList<>();
        ExactVector current = this;
        for (int k = 0; k < size(); k++) {
            ExactVector last = current;
            monomial.add(last.get(0));
            current = of(
                    last.size() - 1,
                    j -> last.get(j + 1)
                            .multiply(j + 1)
                            .add(last.get(Math.max(j - 1, 0)).multiply(j))
                            .divide(2 * j + 1));
        }
        return new ExactVector(monomial);
    }

    double[] rounded() {
        return entries.stream().mapToDouble(ExactVector::rounded).toArray();
    }

    /** Unlike {@code doubleValue}, this is also right where only the numerator or the denominator overflows. */
    static double rounded(BigFraction value) {
        return new BigDecimal(value.getNumerator())
                .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL128)
                .doubleValue();
    }

    @Override
    public String toString() {
        return entries.stream().map(Fractions::text).collect(Collectors.joining(", ", "(", ")"));
    }
}
