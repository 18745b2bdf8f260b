package org.slabcheck.solver.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;

/** Vectors, polynomials and symmetric matrices of decimals with a fixed number of digits. */
record Decimals(MathContext digits) {
    /** Vectors q_j of length j + 1 that end in 1 and are orthogonal for a matrix A, with 1/(q_jᵀAq_j). */
    record Orthogonal(List<BigDecimal[]> vectors, List<BigDecimal> inverseNorms) {}

    static BigDecimal[] zeros(int length) {
        BigDecimal[] zeros = new BigDecimal[length];
        Arrays.fill(zeros, BigDecimal.ZERO);
        return zeros;
    }

    /** The natural logarithm of a positive number of any size, in floating point. */
    static double log(BigDecimal x) {
        int exponent = x.precision() - x.scale();
        return StrictMath.log(x.scaleByPowerOfTen(-exponent)
                        .round(MathContext.DECIMAL64)
                        .doubleValue())
                + exponent * StrictMath.log(10);
    }

    BigDecimal[] of(List<BigFraction> values) {
        return values.stream().map(value -> Fractions.rounded(value, digits)).toArray(BigDecimal[]::new);
    }

    BigDecimal divide(BigDecimal a, BigDecimal b) {
        return a.divide(b, digits);
    }

    /** Over the length of a. */
    BigDecimal dot(BigDecimal[] a, BigDecimal[] b) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int k = 0; k < a.length; k++) {
            sum = b[k].signum() == 0 ? sum : sum.add(a[k].multiply(b[k]));
        }
        return sum.round(digits);
    }

    /** x + factor·y, where y may be shorter. */
    BigDecimal[] plus(BigDecimal[] x, BigDecimal factor, BigDecimal[] y) {
        BigDecimal[] sum = x.clone();
        for (int k = 0; k < y.length; k++) {
            sum[k] = y[k].signum() == 0 ? x[k] : x[k].add(factor.multiply(y[k]), digits);
        }
        return sum;
    }

    /** Of two polynomials. */
    BigDecimal[] product(BigDecimal[] a, BigDecimal[] b) {
        BigDecimal[] product = zeros(a.length + b.length - 1);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                product[i + j] = product[i + j].add(a[i].multiply(b[j]));
            }
        }
        Arrays.setAll(product, k -> product[k].round(digits));
        return product;
    }

    /** Gram-Schmidt on the unit vectors. Empty unless the matrix, of which the lower triangle is read, is positive definite. */
    Optional<Orthogonal> orthogonalise(BigDecimal[][] matrix) {
        Orthogonal found = new Orthogonal(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < matrix.length; i++) {
            BigDecimal[] q = zeros(i + 1);
            q[i] = BigDecimal.ONE;
            q = plus(q, BigDecimal.ONE.negate(), inverseTimes(found, matrix[i]));
            BigDecimal norm = dot(q, matrix[i]);
            if (norm.signum() <= 0) {
                return Optional.empty();
            }
            found.vectors.add(q);
            found.inverseNorms.add(divide(BigDecimal.ONE, norm));
        }
        return Optional.of(found);
    }

    Optional<BigDecimal[]> solve(BigDecimal[][] matrix, BigDecimal[] right) {
        return orthogonalise(matrix).map(found -> inverseTimes(found, right));
    }

    /** A⁻¹x for the leading part of A that the vectors span. */
    private BigDecimal[] inverseTimes(Orthogonal found, BigDecimal[] x) {
        BigDecimal[] sum = zeros(found.vectors.size());
        for (int j = 0; j < sum.length; j++) {
            BigDecimal[] q = found.vectors.get(j);
            sum = plus(sum, dot(q, x).multiply(found.inverseNorms.get(j), digits), q);
        }
        return sum;
    }
}
