package org.slabcheck.solver.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** Finds atoms with given moments. Their places are sought with rounding; their masses follow exactly. */
final class Representations {
    private static final int DIGITS = 20;

    private Representations() {}

    /** The one measure of a boundary point, which lives on the roots of this family's w·q. */
    static ExactAtoms onBoundary(OrthogonalFamily support, List<BigFraction> moments) {
        Optional<ExactAtoms> atoms = onRationalRoots(support, moments);
        for (int digits = DIGITS; atoms.isEmpty(); digits *= 2) {
            MathContext precision = new MathContext(digits);
            atoms = on(rounded(support.roots(digits + 2).stream(), digits), moments)
                    .map(near -> new ExactAtoms(
                            near.directions(),
                            near.masses().stream()
                                    .map(mass -> Fractions.of(Fractions.rounded(mass, precision)))
                                    .toList(),
                            false));
        }
        return atoms.get();
    }

    /**
     * An exact measure for an interior point. The two principal representations, on the roots of these families, have the
     * fewest atoms. If neither is rational: their mixtures have positive masses on all N + 2 roots, and so some measure
     * lives on those roots once they are rounded finely enough.
     */
    static ExactAtoms inInterior(OrthogonalFamily lower, OrthogonalFamily upper, List<BigFraction> moments) {
        Optional<ExactAtoms> atoms = onRationalRoots(lower, moments).or(() -> onRationalRoots(upper, moments));
        for (int digits = 1; atoms.isEmpty(); digits += 1 + digits / 2) {
            Stream<BigDecimal> roots =
                    Stream.concat(lower.roots(digits + 2).stream(), upper.roots(digits + 2).stream());
            atoms = on(rounded(roots, digits), moments);
        }
        return atoms.get();
    }

    private static List<BigFraction> rounded(Stream<BigDecimal> roots, int digits) {
        return roots.sorted()
                .map(root -> Fractions.of(root.setScale(digits, RoundingMode.HALF_EVEN)))
                .toList();
    }

    private static Optional<ExactAtoms> onRationalRoots(OrthogonalFamily family, List<BigFraction> moments) {
        List<BigFraction> places = new ArrayList<>();
        for (BigDecimal root : family.roots(3 * DIGITS)) {
            BigFraction place = simpleFraction(Fractions.of(root));
            if (!family.vanishesAt(place)) {
                return Optional.empty();
            }
            places.add(place);
        }
        return on(places, moments);
    }

    /** The last convergent of the continued fraction with a denominator of at most 90 bits, which is 27 digits. */
    private static BigFraction simpleFraction(BigFraction value) {
        BigInteger[] before = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] last = {BigInteger.ONE, BigInteger.ZERO};
        BigInteger top = value.getNumerator().abs();
        BigInteger bottom = value.getDenominator();
        while (bottom.signum() != 0) {
            BigInteger[] whole = top.divideAndRemainder(bottom);
            BigInteger[] next = {
                whole[0].multiply(last[0]).add(before[0]),
                whole[0].multiply(last[1]).add(before[1])
            };
            if (next[1].bitLength() > 90) {
                break;
            }
            before = last;
            last = next;
            top = bottom;
            bottom = whole[1];
        }
        return new BigFraction(last[0], last[1]).multiply(value.signum());
    }

    /**
     * The measure on these places that has the first moments, one for each place, unless places coincide or a mass is
     * negative. A mass is the mean of its Lagrange polynomial. With one place more than there are moments, the next
     * moment is free, and takes the least value that leaves no mass negative.
     */
    private static Optional<ExactAtoms> on(List<BigFraction> places, List<BigFraction> moments) {
        if (places.stream().distinct().count() < places.size()) {
            return Optional.empty();
        }
        Polynomial nodal = places.stream().map(Polynomial::vanishingAt).reduce(Polynomial.ONE, Polynomial::times);
        List<Polynomial> lagrange = places.stream().map(nodal::without).toList();
        List<BigFraction> padded = new ArrayList<>(moments);
        padded.add(BigFraction.ZERO);
        List<BigFraction> means = lagrange.stream().map(p -> p.mean(padded, 0)).toList();
        BigFraction free = places.size() <= moments.size()
                ? BigFraction.ZERO
                : IntStream.iterate(places.size() - 1, i -> i >= 0, i -> i - 2)
                        .mapToObj(i -> means.get(i).negate())
                        .max(Comparator.naturalOrder())
                        .orElseThrow();
        List<BigFraction> directions = new ArrayList<>();
        List<BigFraction> masses = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            BigFraction mass = means.get(i).add(free).divide(lagrange.get(i).at(places.get(i)));
            if (mass.signum() < 0) {
                return Optional.empty();
            }
            if (mass.signum() > 0) {
                directions.add(places.get(i));
                masses.add(mass);
            }
        }
        return Optional.of(new ExactAtoms(directions, masses, true));
    }
}
