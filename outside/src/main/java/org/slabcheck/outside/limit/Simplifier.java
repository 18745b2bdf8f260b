package org.slabcheck.outside.limit;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.slabcheck.cases.seeded.SeededProblem;
import org.slabcheck.cases.seeded.SeededProblem.Unavailable;
import org.slabcheck.cases.seeded.Trait;
import org.slabcheck.outside.Needs;
import org.slabcheck.outside.OutsideSolver;

/** Draws a failing problem again without one word after another, and keeps each version that still fails. */
final class Simplifier {
    private static final List<Trait> OPTIONAL = List.of(
            Trait.SOURCE,
            Trait.ISOTROPIC,
            Trait.ABSORPTION,
            Trait.LAYERS,
            Trait.SMOOTH,
            Trait.ANISOTROPIC,
            Trait.INITIAL);

    private Simplifier() {}

    static SeededProblem of(
            SeededProblem failing,
            Set<Trait> supports,
            Function<Set<Trait>, SeededProblem> draw,
            Predicate<SeededProblem> fails) {
        SeededProblem simplest = failing;
        Set<Trait> kept = EnumSet.copyOf(supports);
        kept.removeIf(trait -> !failing.has(trait) && trait != Trait.SMOOTH && !Trait.ENDS.contains(trait));
        for (Trait trait : OPTIONAL) {
            if (!kept.remove(trait)) {
                continue;
            }
            try {
                SeededProblem simpler = draw.apply(kept);
                if (supports.containsAll(Needs.of(simpler.slab())) && fails.test(simpler)) {
                    simplest = simpler;
                    continue;
                }
            } catch (Unavailable | OutsideSolver.Unsupported | OutsideSolver.Failure none) {
                // The word stays.
            }
            kept.add(trait);
        }
        return simplest;
    }
}
