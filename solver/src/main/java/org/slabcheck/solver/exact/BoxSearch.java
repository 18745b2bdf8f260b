package org.slabcheck.solver.exact;

import static java.math.BigDecimal.ONE;
import static java.math.RoundingMode.HALF_EVEN;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.exact.ExactRealizability.Position;

/**
 * Looks for realizable moments in an {@link ErrorBox} u + h·z, or for a proof that it has none.
 *
 * <p>It minimises the isotropic part s that makes v = u + h·z + s·u_iso realizable, by a barrier method: damped Newton
 * steps on s/τ − Σ log det H(v) − Σ log(1 − z_k²) over both {@link Hankel} matrices, with a falling τ. If s reaches 0, then z
 * is the answer. If the least s is positive, the gradient of log det H, which is the sum of squares Σ w q_j²/⟨w q_j²⟩ over
 * the orthogonal polynomials of v, comes to have a negative mean in all of the box. The search rounds, but what it finds
 * is checked in exact fractions.
 */
final class BoxSearch {
    /** The search ends when τ is this share of the least h. The box then touches the set, or all but does. */
    private static final BigDecimal FINEST = new BigDecimal("1e-20");
    /** Far more than the few steps for each fall of τ by 16 need, even from 1e400 to 1e-500. */
    private static final int MOST_STEPS = 20_000;

    /** Realizable moments in the box, or a polynomial whose mean is negative in all of it, or neither. */
    record Found(
            @Nullable List<BigFraction> moments, @Nullable SumOfSquares polynomial) {}

    private final ErrorBox box;
    private final int n;
    private final List<Hankel> matrices;
    private final Decimals arithmetic;
    private final BigDecimal[] u;
    private final BigDecimal[][] h;
    private final BigDecimal[] isotropic;
    private final BigDecimal leastError;
    /** z, and then s. */
    private BigDecimal[] point;

    /** The box must be more than a point. */
    BoxSearch(ErrorBox box) {
        this.box = box;
        n = box.centre().size();
        matrices = Hankel.of(n - 1);
        leastError = sizes(box.entries()).min(Comparator.naturalOrder()).orElseThrow();
        BigDecimal largest = sizes(Stream.concat(box.centre().stream(), box.entries()))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        // Newton's matrix squares the range of the data and FINEST, and monomials cost a digit for each order.
        int range = (largest.precision() - largest.scale()) - (leastError.precision() - leastError.scale());
        arithmetic = new Decimals(new MathContext(2 * range + 2 * n + 50));
        u = arithmetic.of(box.centre());
        h = box.edges().stream().map(arithmetic::of).toArray(BigDecimal[][]::new);
        isotropic = arithmetic.of(IntStream.range(0, n)
                .mapToObj(k -> new BigFraction(1 - k % 2, k + 1))
                .toList());
        point = Decimals.zeros(n + 1);
    }

    Found run() {
        point[n] = leastError;
        while (families(point).isEmpty()) {
            point[n] = point[n].multiply(BigDecimal.valueOf(4));
        }
        point[n] = point[n].add(point[n]);
        BigDecimal tau = point[n];
        for (int step = 0;
                step < MOST_STEPS && point[n].signum() > 0 && tau.compareTo(FINEST.multiply(leastError)) > 0;
                step++) {
            List<Decimals.Orthogonal> families = families(point);
            if (families.isEmpty()) {
                break;
            }
            BigDecimal[] gradient = Decimals.zeros(n + 1);
            BigDecimal[][] hessian = new BigDecimal[n + 1][];
            Arrays.setAll(hessian, k -> Decimals.zeros(n + 1));
            SumOfSquares proof =
                    separates(addLogDeterminants(families, gradient, hessian)) ? shortestProof(families) : null;
            if (proof != null) {
                return new Found(null, proof);
            }
            double decrement = newtonStep(tau, gradient, hessian);
            if (Double.isNaN(decrement)) {
                break;
            }
            tau = decrement < 1 ? arithmetic.divide(tau, BigDecimal.valueOf(16)) : tau;
        }
        return new Found(shortestRealizable(), null);
    }

    /** The orthogonal polynomials of v for each matrix, or none if v is not interior. */
    private List<Decimals.Orthogonal> families(BigDecimal[] at) {
        BigDecimal[] moved = arithmetic.plus(u, at[n], isotropic);
        for (int k = 0; k < n; k++) {
            moved = arithmetic.plus(moved, at[k], h[k]);
        }
        BigDecimal[] v = moved;
        List<Decimals.Orthogonal> families = new ArrayList<>();
        for (Hankel matrix : matrices) {
            BigDecimal[][] entries = new BigDecimal[matrix.size()][matrix.size()];
            BigDecimal[] w = weight(matrix);
            for (int i = 0; i < entries.length; i++) {
                int row = i;
                Arrays.setAll(entries[i], j -> arithmetic.dot(w, Arrays.copyOfRange(v, row + j, n)));
            }
            arithmetic.orthogonalise(entries).ifPresent(families::add);
        }
        return families.size() == matrices.size() ? families : List.of();
    }

    /** Adds the derivatives of −Σ log det H in z and s, the second ones as a lower triangle. Returns the sum of squares. */
    private BigDecimal[] addLogDeterminants(
            List<Decimals.Orthogonal> families, BigDecimal[] gradient, BigDecimal[][] hessian) {
        BigDecimal[] sum = Decimals.zeros(n);
        for (int m = 0; m < matrices.size(); m++) {
            List<BigDecimal[]> q = families.get(m).vectors();
            List<BigDecimal> inverse = families.get(m).inverseNorms();
            for (int i = 0; i < q.size(); i++) {
                BigDecimal[] weighted = arithmetic.product(weight(matrices.get(m)), q.get(i));
                for (int j = 0; j <= i; j++) {
                    BigDecimal[] product = arithmetic.product(weighted, q.get(j));
                    BigDecimal[] slopes = slopes(product);
                    BigDecimal factor =
                            inverse.get(i).multiply(inverse.get(j).multiply(BigDecimal.valueOf(i == j ? 1 : 2)));
                    for (int k = 0; k <= n; k++) {
                        BigDecimal scaled = factor.multiply(slopes[k], arithmetic.digits());
                        for (int l = 0; l <= k && scaled.signum() != 0; l++) {
                            hessian[k][l] = hessian[k][l].add(scaled.multiply(slopes[l]));
                        }
                    }
                    sum = i == j ? arithmetic.plus(sum, inverse.get(i), product) : sum;
                }
            }
        }
        BigDecimal[] slopes = slopes(sum);
        Arrays.setAll(gradient, k -> slopes[k].negate());
        return sum;
    }

    /** The derivatives of a polynomial's mean in z and s. */
    private BigDecimal[] slopes(BigDecimal[] p) {
        BigDecimal[] slopes = Decimals.zeros(n + 1);
        for (int k = 0; k < p.length; k++) {
            slopes[k] = arithmetic.dot(p, h[k]);
        }
        slopes[n] = arithmetic.dot(p, isotropic);
        return slopes;
    }

    /** Adds the other terms. The share 1/(1 + λ) of Newton's step is safe, and grows while that pays. Returns λ, or NaN. */
    private double newtonStep(BigDecimal tau, BigDecimal[] gradient, BigDecimal[][] hessian) {
        for (int k = 0; k < n; k++) {
            BigDecimal upper = arithmetic.divide(ONE, ONE.subtract(point[k]));
            BigDecimal lower = arithmetic.divide(ONE, ONE.add(point[k]));
            gradient[k] = gradient[k].add(upper).subtract(lower);
            hessian[k][k] = hessian[k][k].add(upper.pow(2)).add(lower.pow(2), arithmetic.digits());
        }
        gradient[n] = gradient[n].add(arithmetic.divide(ONE, tau));
        Optional<BigDecimal[]> step = arithmetic.solve(hessian, gradient);
        double decrement = step.map(d -> Math.sqrt(arithmetic.dot(d, gradient).doubleValue()))
                .orElse(Double.NaN);
        if (!Double.isFinite(decrement)) {
            return Double.NaN;
        }
        BigDecimal[] start = point;
        double least = Double.POSITIVE_INFINITY;
        for (double share = 1 / (1 + decrement); share < 4; share *= 1.5) {
            BigDecimal[] next = arithmetic.plus(start, BigDecimal.valueOf(-share), step.orElseThrow());
            double value = barrier(next)
                    + arithmetic.divide(next[n].subtract(start[n]), tau).doubleValue();
            if (!(value < least)) {
                break;
            }
            least = value;
            point = next;
        }
        return Double.isFinite(least) ? decrement : Double.NaN;
    }

    private double barrier(BigDecimal[] at) {
        List<BigDecimal> walls =
                Arrays.stream(at, 0, n).map(z -> ONE.subtract(z.pow(2))).toList();
        List<Decimals.Orthogonal> families =
                walls.stream().allMatch(wall -> wall.signum() > 0) ? families(at) : List.of();
        return families.isEmpty()
                ? Double.POSITIVE_INFINITY
                : families.stream()
                                .flatMap(family -> family.inverseNorms().stream())
                                .mapToDouble(Decimals::log)
                                .sum()
                        - walls.stream().mapToDouble(Decimals::log).sum();
    }

    private boolean separates(BigDecimal[] p) {
        return Arrays.stream(slopes(p), 0, n)
                        .map(BigDecimal::abs)
                        .reduce(arithmetic.dot(p, u), BigDecimal::add)
                        .signum()
                < 0;
    }

    /** The sum of squares with few decimals that still proves the point. */
    private @Nullable SumOfSquares shortestProof(List<Decimals.Orthogonal> families) {
        BigDecimal largest = families.stream()
                .flatMap(family -> family.inverseNorms().stream())
                .max(Comparator.naturalOrder())
                .orElseThrow();
        for (int places = 1; places < 4 * arithmetic.digits().getPrecision(); places += 1 + places / 2) {
            List<BigFraction> factors = new ArrayList<>();
            List<NonNegativePolynomial> terms = new ArrayList<>();
            for (int m = 0; m < matrices.size(); m++) {
                Hankel matrix = matrices.get(m);
                for (int i = 0; i < matrix.size(); i++) {
                    BigDecimal factor = families.get(m).inverseNorms().get(i).divide(largest, places, HALF_EVEN);
                    if (factor.signum() > 0) {
                        factors.add(Fractions.of(factor));
                        Polynomial root =
                                new Polynomial(rounded(families.get(m).vectors().get(i), places));
                        terms.add(new NonNegativePolynomial(matrix.plus(), matrix.minus(), root));
                    }
                }
            }
            SumOfSquares proof = new SumOfSquares(factors, terms);
            if (box.largestMean(proof.expanded()).signum() < 0) {
                return proof;
            }
        }
        return null;
    }

    /** u + h·z with few decimals of z. The rounding also finds a corner in which the box only touches the set. */
    private @Nullable List<BigFraction> shortestRealizable() {
        for (int places = 0; places < 2 * arithmetic.digits().getPrecision(); places += 1 + places / 2) {
            List<BigFraction> z = rounded(Arrays.copyOf(point, n), places);
            List<BigFraction> v = box.at(z);
            if (z.stream().allMatch(share -> share.abs().compareTo(BigFraction.ONE) <= 0)
                    && Hankel.position(Fractions.whole(v)) != Position.OUTSIDE) {
                return v;
            }
        }
        return null;
    }

    private static List<BigFraction> rounded(BigDecimal[] values, int places) {
        return Arrays.stream(values)
                .map(value -> Fractions.of(value.setScale(places, HALF_EVEN)))
                .toList();
    }

    private static BigDecimal[] weight(Hankel matrix) {
        BigDecimal[] w = new BigDecimal[1 + matrix.plus() + matrix.minus()];
        Arrays.setAll(w, power -> BigDecimal.valueOf(matrix.weight(power)));
        return w;
    }

    private static Stream<BigDecimal> sizes(Stream<BigFraction> values) {
        return values.filter(value -> value.signum() != 0)
                .map(value -> Fractions.rounded(value.abs(), MathContext.DECIMAL32));
    }
}
