package org.slabcheck.outside.limit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.slabcheck.outside.Moments;
import org.slabcheck.reference.Numbers;

/** Finds a slip between a solver and its table: another scale, direction or basis. */
final class Plumbing {
    /** A result this near needs no explanation, and an explanation must bring it so many times nearer. */
    private static final double NEAR = 0.05;

    private static final double GAIN = 4;

    /**
     * A slip, or several at once.
     *
     * @param factor by which the numbers are too large
     * @param mend undoes it
     */
    record Slip(List<String> terms, List<String> advice, double factor, UnaryOperator<Profile> mend) {
        static final Slip NONE = new Slip(List.of(), List.of(), 1, profile -> profile);

        Slip and(Slip next) {
            List<String> allTerms = new ArrayList<>(terms);
            allTerms.addAll(next.terms);
            List<String> allAdvice = new ArrayList<>(advice);
            allAdvice.addAll(next.advice);
            return new Slip(allTerms, allAdvice, factor * next.factor, profile -> next.mend.apply(mend.apply(profile)));
        }
    }

    private Plumbing() {}

    static Optional<Slip> explain(Profile result, Profile exact) {
        double gap = distance(result, exact);
        List<Slip> slips = List.of(Slip.NONE);
        for (List<Slip> kind : List.of(scales(), directions(), bases())) {
            List<Slip> before = slips;
            slips = new ArrayList<>(before);
            for (Slip slip : kind) {
                slips.addAll(before.stream().map(other -> other.and(slip)).toList());
            }
        }
        // Each further slip must earn its place.
        return slips.stream()
                .min(Comparator.comparingDouble(slip -> (distance(slip.mend().apply(result), exact) + NEAR / 10)
                        * (1 + slip.terms().size() / 2.0)))
                .filter(slip -> gap > NEAR && distance(slip.mend().apply(result), exact) < Math.min(gap, 1) / GAIN);
    }

    /** Relative to the exact solution, in the mean square. */
    static double distance(Profile result, Profile exact) {
        return Math.sqrt(squares(result.plus(-1, exact)) / squares(exact));
    }

    private static double squares(Profile profile) {
        return IntStream.range(0, profile.moments() * profile.cells())
                .mapToDouble(i -> profile.at(i / profile.cells(), i % profile.cells()))
                .map(value -> value * value)
                .sum();
    }

    private static List<Slip> scales() {
        String source = "the source of the density is twice Q";
        return List.of(
                scale(0.5, "half of", "weights that add up to 1 do that; ours add up to 2, and " + source),
                scale(2, "twice", "Q and the inflow are values of psi, not densities, and the weights add up to 2"),
                scale(0.25, "a quarter of", "a factor 1/2 may be there twice"),
                scale(4, "four times", "a factor 2 may be there twice"),
                scale(2 * Math.PI, "2 pi times", "an integral over the azimuth does that"),
                scale(4 * Math.PI, "4 pi times", "an integral over the sphere does that"),
                scale(0.5 / Math.PI, "1/(2 pi) of", "data for each radian of azimuth do that"),
                scale(0.25 / Math.PI, "1/(4 pi) of", "data or means for each steradian do that"));
    }

    private static Slip scale(double factor, String size, String cause) {
        return new Slip(
                List.of("scale"),
                List.of("Its numbers are " + size + " the right ones: " + cause
                        + ". If that is its convention, multiply" + " them by " + Numbers.text(1 / factor, 15)
                        + ", as 'scale' under [result] in a solver file does."),
                factor,
                profile -> profile.tabulate(profile.cells(), (k, i) -> profile.at(k, i) / factor));
    }

    private static List<Slip> directions() {
        Slip x = slip(
                "direction of x",
                "Its x is reversed: the first row must be the cell at the left end.",
                profile -> profile.tabulate(profile.cells(), (k, i) -> profile.at(k, profile.cells() - 1 - i)));
        Slip mu = slip(
                "direction of mu",
                "Its odd moments have the wrong sign: mu > 0 must move to the right.",
                profile -> profile.tabulate(profile.cells(), (k, i) -> (k % 2 == 0 ? 1 : -1) * profile.at(k, i)));
        return List.of(x, mu, x.and(mu));
    }

    private static List<Slip> bases() {
        String legendre = "basis = \"legendre\" under [result] in a solver file";
        return List.of(
                basis(
                        "Its basis is another: it writes Legendre moments. Write the moments of 1, mu, mu^2, ..., or say "
                                + legendre + ".",
                        Moments::fromLegendre),
                basis(
                        "Its basis is another: it writes monomial moments, so remove " + legendre + ".",
                        Moments::toLegendre),
                basis(
                        "Its basis is another: it writes the coefficients of the Legendre series of psi. Divide number k by"
                                + " k + 1/2, and say " + legendre + ".",
                        row -> Moments.fromLegendre(divided(row, 1))),
                basis(
                        "Its basis is another: it writes moments of normalised Legendre polynomials. Divide number k by"
                                + " sqrt(k + 1/2), and say " + legendre + ".",
                        row -> Moments.fromLegendre(divided(row, 0.5))));
    }

    private static double[] divided(double[] row, double power) {
        return IntStream.range(0, row.length)
                .mapToDouble(k -> row.length == 1 ? row[k] : row[k] / StrictMath.pow(k + 0.5, power))
                .toArray();
    }

    private static Slip basis(String advice, UnaryOperator<double[]> mend) {
        return slip(
                "basis",
                advice,
                profile -> Profile.ofRows(IntStream.range(0, profile.cells())
                        .mapToObj(cell -> mend.apply(profile.row(cell)))
                        .toArray(double[][]::new)));
    }

    private static Slip slip(String term, String advice, UnaryOperator<Profile> mend) {
        return new Slip(List.of(term), List.of(advice), 1, mend);
    }
}
