package org.slabcheck.solver.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.exact.ExactRealizability.Position;

/**
 * Where moments lie of which each is known only to within an error. They are outside if no vector within the errors is
 * realizable, interior if all are interior, and otherwise on the boundary. With errors of 0 this is {@link
 * ExactRealizability}.
 *
 * <p>Realizable or not is never a guess: each has a witness that is checked in exact fractions. Interior is proved up to
 * order {@value #ALL_CORNERS}. Above that it may also stand for moments that are interior as given, and whose errors reach
 * the boundary only in a corner that was not tried.
 */
public final class RoundedRealizability {
    /** The highest order at which every corner of the box is tried. Beyond it, the 16 whose signs have the period 4 are. */
    private static final int ALL_CORNERS = 11;

    private final List<BigFraction> moments;
    private final List<BigFraction> errors;
    /** The position of the moments as they are given. */
    private final Position given;

    private @Nullable Position position;
    private @Nullable List<BigFraction> realizable;
    private @Nullable SumOfSquares proof;
    private @Nullable ExactRealizability exact;

    private RoundedRealizability(List<BigFraction> moments, List<BigFraction> errors) {
        this.moments = moments;
        this.errors = errors;
        BigInteger[] whole =
                Fractions.whole(Stream.concat(moments.stream(), errors.stream()).toList());
        BigInteger[] centre = Arrays.copyOf(whole, moments.size());
        given = Hankel.position(centre);
        if (given != Position.OUTSIDE) {
            realizable = moments;
            BigInteger[] radii = Arrays.copyOfRange(whole, centre.length, whole.length);
            position =
                    given == Position.INTERIOR && (isExact() || staysInside(centre, radii)) ? given : Position.BOUNDARY;
            return;
        }
        SumOfSquares first = new SumOfSquares(
                List.of(BigFraction.ONE), List.of(exact().polynomial().orElseThrow()));
        BoxSearch.Found found = first.largestMean(moments, errors).signum() < 0
                ? new BoxSearch.Found(null, first)
                : new BoxSearch(moments, errors).run();
        realizable = found.moments();
        proof = found.polynomial();
        position = proof != null ? Position.OUTSIDE : realizable != null ? Position.BOUNDARY : null;
    }

    /**
     * Tests u₀, …, u_N, each give or take its error.
     *
     * @throws IllegalArgumentException unless there is an error ≥ 0 for each of 1 to 51 moments
     */
    public static RoundedRealizability of(List<BigFraction> moments, List<BigFraction> errors) {
        ExactRealizability.requireSize(moments.size());
        if (errors.size() != moments.size() || errors.stream().anyMatch(error -> error.signum() < 0)) {
            throw new IllegalArgumentException(
                    "each moment needs one error that is not negative, but the errors are " + errors);
        }
        return new RoundedRealizability(List.copyOf(moments), List.copyOf(errors));
    }

    /** Empty if neither witness was found, as when the errors reach just as far as the boundary. */
    public Optional<Position> position() {
        return Optional.ofNullable(position);
    }

    /** Whether the moments are realizable only thanks to their errors. */
    public boolean needsErrors() {
        return given == Position.OUTSIDE && realizable != null;
    }

    /** Realizable moments within the errors: the given ones, if they will do. */
    public Optional<List<BigFraction>> realizable() {
        return Optional.ofNullable(realizable);
    }

    /** Atoms that have the {@link #realizable} moments. */
    public Optional<ExactAtoms> atoms() {
        return realizable().flatMap(v -> (needsErrors() ? ExactRealizability.of(v) : exact()).atoms());
    }

    /**
     * The coefficients of 1, μ, … in a polynomial that is non-negative on [−1, 1]. Outside, its mean is negative for all
     * moments within the errors. For given moments on the boundary it is 0.
     */
    public Optional<List<BigFraction>> polynomial() {
        if (proof != null) {
            return Optional.of(proof.coefficients());
        }
        return given == Position.BOUNDARY
                ? exact().polynomial().map(NonNegativePolynomial::coefficients)
                : Optional.empty();
    }

    /** What decided the position, as a clause for a reader. */
    public String condition() {
        if (isExact() || (position == given && given != Position.OUTSIDE)) {
            return exact().condition();
        }
        if (given == Position.INTERIOR) {
            return "the moments are interior as written, but the boundary is within their rounding";
        }
        String verdict = position == null
                ? "the rounding reaches about as far as the boundary"
                : proof == null ? "rounding explains it" : "no rounding explains it";
        return "as written, " + exact().condition() + "; " + verdict;
    }

    /** The witness in words. */
    public String witness() {
        if (isExact() || given != Position.OUTSIDE) {
            return exact().witness();
        }
        if (proof != null) {
            return "p = " + proof + " is non-negative on [-1, 1], but within the rounding its mean is at most "
                    + Fractions.text(proof.largestMean(moments, errors));
        }
        return realizable()
                .map(v -> "the moments " + v.stream().map(Fractions::text).collect(Collectors.joining(" "))
                        + " are realizable, and within the rounding")
                .orElse("none was found; give more digits");
    }

    private boolean isExact() {
        return errors.stream().allMatch(error -> error.signum() == 0);
    }

    private ExactRealizability exact() {
        if (exact == null) {
            exact = ExactRealizability.of(moments);
        }
        return exact;
    }

    /** The interior is convex, so the corners decide. */
    private static boolean staysInside(BigInteger[] centre, BigInteger[] radii) {
        if (Hankel.isFarInside(centre, Collections.max(Arrays.asList(radii)))) {
            return true;
        }
        int period = centre.length <= ALL_CORNERS + 1 ? centre.length : 4;
        return IntStream.range(0, 1 << period).allMatch(signs -> {
            BigInteger[] corner = new BigInteger[centre.length];
            Arrays.setAll(
                    corner, k -> centre[k].add(((signs >> (k % period)) & 1) == 0 ? radii[k] : radii[k].negate()));
            return Hankel.position(corner) == Position.INTERIOR;
        });
    }
}
