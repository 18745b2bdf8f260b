package org.slabcheck.solver.exact;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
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

    private final ErrorBox box;
    /** The position of the moments as they are given. */
    private final Position given;

    private @Nullable Position position;
    private @Nullable List<BigFraction> realizable;
    private @Nullable SumOfSquares proof;
    private @Nullable ExactRealizability exact;

    private RoundedRealizability(ErrorBox box) {
        this.box = box;
        int size = box.centre().size();
        given = Hankel.position(Fractions.whole(box.centre()));
        if (given != Position.OUTSIDE) {
            realizable = box.centre();
            boolean inside =
                    given == Position.INTERIOR && (box.isPoint() || box.isInterior(size <= ALL_CORNERS + 1 ? size : 4));
            position = inside ? Position.INTERIOR : Position.BOUNDARY;
            return;
        }
        SumOfSquares first = new SumOfSquares(
                List.of(BigFraction.ONE), List.of(exact().polynomial().orElseThrow()));
        BoxSearch.Found found = box.largestMean(first.expanded()).signum() < 0
                ? new BoxSearch.Found(null, first)
                : new BoxSearch(box).run();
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
        return of(moments, errors, false);
    }

    /** The same for the moments ⟨P_kψ⟩. The answer still speaks of monomial ones. */
    public static RoundedRealizability ofLegendre(List<BigFraction> moments, List<BigFraction> errors) {
        return of(moments, errors, true);
    }

    private static RoundedRealizability of(List<BigFraction> moments, List<BigFraction> errors, boolean legendre) {
        ExactRealizability.requireSize(moments.size());
        if (errors.size() != moments.size() || errors.stream().anyMatch(error -> error.signum() < 0)) {
            throw new IllegalArgumentException(
                    "each moment needs one error that is not negative, but the errors are " + errors);
        }
        return new RoundedRealizability(ErrorBox.of(moments, errors, Polynomial.powers(moments.size() - 1, legendre)));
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
            return Optional.of(proof.expanded().coefficients());
        }
        return given == Position.BOUNDARY
                ? exact().polynomial().map(NonNegativePolynomial::coefficients)
                : Optional.empty();
    }

    /** What decided the position, as a clause for a reader. */
    public String condition() {
        if (box.isPoint() || (position == given && given != Position.OUTSIDE)) {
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
        if (box.isPoint() || given != Position.OUTSIDE) {
            return exact().witness();
        }
        if (proof != null) {
            return "p = " + proof + " is non-negative on [-1, 1], but within the rounding its mean is at most "
                    + Fractions.text(box.largestMean(proof.expanded()));
        }
        return realizable()
                .map(v -> "the moments " + v.stream().map(Fractions::text).collect(Collectors.joining(" "))
                        + " are realizable, and within the rounding")
                .orElse("none was found; give more digits");
    }

    private ExactRealizability exact() {
        if (exact == null) {
            exact = ExactRealizability.of(box.centre());
        }
        return exact;
    }
}
