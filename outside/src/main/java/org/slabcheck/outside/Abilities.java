package org.slabcheck.outside;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.slabcheck.cases.seeded.Trait;
import org.slabcheck.exact.request.Model;

/**
 * What a solver says of itself.
 *
 * @param models empty if it has no solver file. It is then offered moment models, and declines those that it lacks.
 * @param order of its grid error; 0 if it has none
 * @param accuracy the floor of its error, relative to the largest density
 * @param moments the most that it writes; 0 for all of a moment model's, and the density of any other
 */
public record Abilities(
        List<Model> models, double order, double accuracy, Set<Trait> supports, int moments, Values values) {
    /** Eight printed digits, and a closure's tolerance beside them. */
    private static final double UNDECLARED_ACCURACY = 2e-7;

    /** What the rows of a result are. */
    public enum Values {
        AVERAGES,
        CENTRES,
        EDGES
    }

    /** Of a solver that reads case files of format 1. */
    public static Abilities undeclared(double order) {
        Set<Trait> supports = EnumSet.copyOf(Trait.SUPPORTABLE);
        supports.removeAll(List.of(Trait.STEADY, Trait.BEAM, Trait.MULTIPLICATION));
        return new Abilities(List.of(), order, UNDECLARED_ACCURACY, supports, 0, Values.AVERAGES);
    }

    public boolean isDeclared() {
        return !models.isEmpty();
    }

    /** How many moments it writes for this model. */
    public int momentsOf(Model model) {
        if (!hasMoments(model)) {
            return Math.max(1, moments);
        }
        return moments == 0 ? model.order() + 1 : Math.min(moments, model.order() + 1);
    }

    public static boolean hasMoments(Model model) {
        return !model.isLinear() || model.family() == Model.Family.P;
    }
}
