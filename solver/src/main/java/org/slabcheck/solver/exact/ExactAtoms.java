package org.slabcheck.solver.exact;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/**
 * A measure Σ m_i δ(μ − μ_i) with positive masses and ascending directions in [−1, 1].
 *
 * @param exact whether Σ m_i μ_iᵏ is exactly u_k. A point on the boundary has only one measure; where its directions are
 *     not simple fractions, they are rounded to 20 or more places, and the masses are fitted to them and rounded.
 */
public record ExactAtoms(List<BigFraction> directions, List<BigFraction> masses, boolean exact) {
    public ExactAtoms {
        directions = List.copyOf(directions);
        masses = List.copyOf(masses);
    }

    /** As in {@code weight 1/3 at mu = -1, weight 2/3 at mu = 0.5}. */
    @Override
    public String toString() {
        return masses.isEmpty()
                ? "no atoms"
                : IntStream.range(0, masses.size())
                        .mapToObj(i -> "weight " + Fractions.text(masses.get(i)) + " at mu = "
                                + Fractions.text(directions.get(i)))
                        .collect(Collectors.joining(", "));
    }
}
