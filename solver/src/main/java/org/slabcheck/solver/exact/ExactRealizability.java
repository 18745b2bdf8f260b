package org.slabcheck.solver.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Where the moments u_k = ⟨μᵏψ⟩ lie in the closed cone of the non-negative measures on [−1, 1].
 *
 * <p>The moments are taken in turn. While those below order n are interior, u_n may lie in an interval, and its distances
 * to the two ends are the means of two non-negative polynomials of degree n. Once such a mean is 0, the measure lives on
 * the roots of that polynomial p, so (1 + μ)p and (1 − μ)p must have mean 0 too, which fixes the next moment. This needs
 * no determinant, and a singular Hankel matrix is no special case.
 */
public final class ExactRealizability {
    /** The fractions grow with the square of the order. */
    public static final int MAX_ORDER = 50;

    private static final List<String> LOWER_CONDITIONS = List.of("u0 >= 0", "|u1| <= u0", "u0*u2 >= u1^2");
    private static final List<String> UPPER_CONDITIONS = List.of("", "|u1| <= u0", "u2 <= u0");

    /** The zero vector is on the boundary. */
    public enum Position {
        INTERIOR,
        BOUNDARY,
        OUTSIDE
    }

    private final List<BigFraction> moments;
    private Position position = Position.INTERIOR;
    /** The order and the end of its interval that decided the position. */
    private int order;

    private boolean atLowerEnd;
    private @Nullable NonNegativePolynomial polynomial;
    private @Nullable OrthogonalFamily support;

    private ExactRealizability(List<BigFraction> moments) {
        this.moments = moments;
        List<OrthogonalFamily> lower = List.of(family(0, true), family(1, true));
        List<OrthogonalFamily> upper = List.of(family(0, false), family(1, false));
        for (int n = 0; n < moments.size() && polynomial == null; n++) {
            test(n, true, lower.get(n % 2));
            if (n > 0 && polynomial == null) {
                test(n, false, upper.get(n % 2));
            }
        }
        if (polynomial != null && position == Position.BOUNDARY) {
            testFixedMoments(polynomial);
        }
    }

    /**
     * Tests u₀, …, u_N.
     *
     * @throws IllegalArgumentException if there are no moments, or their order is above {@link #MAX_ORDER}
     */
    public static ExactRealizability of(List<BigFraction> moments) {
        requireSize(moments.size());
        return new ExactRealizability(List.copyOf(moments));
    }

    public static ExactRealizability ofDecimals(List<BigDecimal> moments) {
        return of(moments.stream().map(Fractions::of).toList());
    }

    /** The position alone. It is just as exact, and many times as fast, since it mostly needs only whole numbers. */
    public static Position positionOf(List<BigDecimal> moments) {
        requireSize(moments.size());
        int scale = Integer.MIN_VALUE;
        for (BigDecimal moment : moments) {
            scale = Math.max(scale, moment.scale());
        }
        BigInteger[] whole = new BigInteger[moments.size()];
        for (int k = 0; k < whole.length; k++) {
            whole[k] = moments.get(k).setScale(scale).unscaledValue();
        }
        return Hankel.position(whole);
    }

    static void requireSize(int size) {
        if (size == 0 || size > MAX_ORDER + 1) {
            throw new IllegalArgumentException("there are " + size + " moments; the exact test takes from 1 to "
                    + (MAX_ORDER + 1) + ", u0 to u" + MAX_ORDER);
        }
    }

    public Position position() {
        return position;
    }

    /** Outside, a polynomial with a negative mean. On the boundary, one with mean 0, whose roots carry the atoms. */
    public Optional<NonNegativePolynomial> polynomial() {
        return Optional.ofNullable(polynomial);
    }

    /**
     * Atoms with these moments, unless they are outside. In the interior they are always exact, and at most N + 1. They
     * cost much more than the position, and are computed at each call.
     */
    public Optional<ExactAtoms> atoms() {
        if (position == Position.OUTSIDE) {
            return Optional.empty();
        }
        int next = moments.size();
        return Optional.of(
                support != null
                        ? Representations.onBoundary(support, moments)
                        : Representations.inInterior(
                                family(next, true).raisedTo(next),
                                family(next, false).raisedTo(next),
                                moments));
    }

    /** The first condition that is violated, or met with equality, as a clause for a reader. */
    public String condition() {
        if (polynomial == null) {
            return "every Hankel condition holds strictly";
        }
        List<String> names = atLowerEnd ? LOWER_CONDITIONS : UPPER_CONDITIONS;
        // Without mass, u0*u2 >= u1^2 holds for every u2.
        boolean named = order < names.size() && (order < 2 || moments.get(0).signum() > 0);
        String name = named ? names.get(order) : "the Hankel condition of order " + order;
        BigFraction mean = polynomial.mean(moments);
        BigFraction end = moments.get(order).subtract(atLowerEnd ? mean : mean.negate());
        String moment = "u" + order + " = " + Fractions.text(moments.get(order));
        String bound = "the " + (atLowerEnd ? "least" : "largest") + " value that "
                + (order == 0 ? "a density can have" : "the moments before it allow");
        return position == Position.BOUNDARY
                ? name + " holds with equality: " + moment + " is " + bound
                : name + " is violated: " + moment + " is " + (atLowerEnd ? "below " : "above ") + Fractions.text(end)
                        + ", " + bound;
    }

    /** The witness in words, from {@link #atoms} or {@link #polynomial}. */
    public String witness() {
        if (polynomial != null && position == Position.OUTSIDE) {
            return "p = " + polynomial + " is non-negative on [-1, 1], but its mean is "
                    + Fractions.text(polynomial.mean(moments));
        }
        ExactAtoms atoms = atoms().orElseThrow();
        return atoms.exact()
                ? atoms.toString()
                : atoms + " (rounded; the exact places are the roots of " + polynomial + ", whose mean is 0)";
    }

    /** The family that bounds the moments of this order's parity from below or above. */
    private OrthogonalFamily family(int n, boolean lower) {
        boolean odd = n % 2 == 1;
        return new OrthogonalFamily(odd == lower ? 1 : 0, lower ? 0 : 1, moments);
    }

    private void test(int n, boolean lower, OrthogonalFamily family) {
        int sign = family.raisedTo(n).norm().signum();
        if (sign <= 0) {
            decide(sign == 0 ? Position.BOUNDARY : Position.OUTSIDE, n, lower, family.square());
            support = family;
        }
    }

    private void testFixedMoments(NonNegativePolynomial vanishing) {
        NonNegativePolynomial last = vanishing;
        for (int n = order + 1; n < moments.size() && position == Position.BOUNDARY; n++) {
            NonNegativePolynomial next = last.raised(true);
            int sign = next.mean(moments).signum();
            if (sign != 0) {
                decide(Position.OUTSIDE, n, sign < 0, last.raised(sign < 0));
            }
            last = next;
        }
    }

    private void decide(Position where, int n, boolean lower, NonNegativePolynomial reason) {
        position = where;
        order = n;
        atLowerEnd = lower;
        polynomial = reason;
    }
}
