package org.slabcheck.solver.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/** A polynomial that is non-negative on [−1, 1] by its form: a sum of such terms, with positive factors. */
record SumOfSquares(List<BigFraction> factors, List<NonNegativePolynomial> terms) {
    Polynomial expanded() {
        List<BigFraction> sum = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            List<BigFraction> term = terms.get(i).coefficients();
            sum.addAll(Collections.nCopies(Math.max(0, term.size() - sum.size()), BigFraction.ZERO));
            for (int k = 0; k < term.size(); k++) {
                sum.set(k, sum.get(k).add(factors.get(i).multiply(term.get(k))));
            }
        }
        return new Polynomial(List.copyOf(sum));
    }

    @Override
    public String toString() {
        return IntStream.range(0, terms.size())
                .mapToObj(i -> (factors.get(i).equals(BigFraction.ONE) ? "" : Fractions.text(factors.get(i)) + " * ")
                        + terms.get(i))
                .collect(Collectors.joining(" + "));
    }
}
