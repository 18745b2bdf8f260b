package org.slabcheck.cases.seeded;

import static org.slabcheck.cases.seeded.Trait.ABSORPTION;
import static org.slabcheck.cases.seeded.Trait.ANISOTROPIC;
import static org.slabcheck.cases.seeded.Trait.BEAM;
import static org.slabcheck.cases.seeded.Trait.INFLOW;
import static org.slabcheck.cases.seeded.Trait.INITIAL;
import static org.slabcheck.cases.seeded.Trait.ISOTROPIC;
import static org.slabcheck.cases.seeded.Trait.KERNEL;
import static org.slabcheck.cases.seeded.Trait.LAPLACE_BELTRAMI;
import static org.slabcheck.cases.seeded.Trait.LAYERS;
import static org.slabcheck.cases.seeded.Trait.MANUFACTURED;
import static org.slabcheck.cases.seeded.Trait.MIRROR;
import static org.slabcheck.cases.seeded.Trait.MULTIPLICATION;
import static org.slabcheck.cases.seeded.Trait.PERIODIC;
import static org.slabcheck.cases.seeded.Trait.PULSE;
import static org.slabcheck.cases.seeded.Trait.SIMPLE;
import static org.slabcheck.cases.seeded.Trait.SMOOTH;
import static org.slabcheck.cases.seeded.Trait.SOURCE;
import static org.slabcheck.cases.seeded.Trait.STEADY;
import static org.slabcheck.cases.seeded.Trait.STIFF;
import static org.slabcheck.cases.seeded.Trait.STRONG;
import static org.slabcheck.cases.seeded.Trait.TIME_DEPENDENT;
import static org.slabcheck.cases.seeded.Trait.TRANSIENT;
import static org.slabcheck.cases.seeded.Trait.UNIFORM;
import static org.slabcheck.cases.seeded.Trait.VACUUM;
import static org.slabcheck.cases.seeded.Trait.VOID;
import static org.slabcheck.cases.seeded.Trait.WEAK;
import static org.slabcheck.cases.seeded.Trait.ZERO_AT_FIRST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slabcheck.cases.seeded.SeededProblem.Unavailable;

/**
 * A wish made complete: all that the problem will have, before any number is drawn.
 *
 * @param confined whether nothing reaches the ends, so that their condition does not matter
 */
record Recipe(Set<Trait> traits, Trait left, Trait right, Angle model, Set<Trait> supported, boolean confined) {
    /** The ends in order of preference. Each row of two is tried as it stands, and then swapped. */
    private static final Trait[][] KINETIC_ENDS = {
        {INFLOW, INFLOW},
        {MIRROR, INFLOW},
        {VACUUM, MIRROR},
        {VACUUM, INFLOW},
        {VACUUM, VACUUM},
        {PERIODIC, PERIODIC},
        {MIRROR, MIRROR},
        {BEAM, VACUUM},
        {BEAM, INFLOW},
        {BEAM, MIRROR},
        {BEAM, BEAM}
    };

    private static final Trait[][] MOMENT_ENDS = {
        {PERIODIC, PERIODIC}, {MIRROR, MIRROR}, {VACUUM, VACUUM}, {INFLOW, INFLOW}, {MIRROR, INFLOW}
    };

    static Recipe of(Wish wish, Set<Trait> supported, Angle model) {
        for (Trait trait : wish.traits()) {
            Trait needed = trait == ZERO_AT_FIRST ? TIME_DEPENDENT : trait;
            if (Trait.SUPPORTABLE.contains(needed) && !supported.contains(needed)) {
                throw new Unavailable("the solver does not support " + needed);
            }
        }
        List<String> obstacles = new ArrayList<>();
        for (Trait[] ends : model.hasMoments() ? MOMENT_ENDS : KINETIC_ENDS) {
            for (int side = 0; side < 2; side++) {
                Trait left = ends[side];
                Trait right = ends[1 - side];
                if (supported.containsAll(List.of(left, right))
                        && (wish.left() == null || wish.left() == left)
                        && (wish.right() == null || wish.right() == right)) {
                    Recipe recipe = between(left, right, wish, supported, model);
                    Optional<String> obstacle = recipe.obstacle();
                    if (obstacle.isEmpty()) {
                        return recipe;
                    }
                    obstacles.add(obstacle.get());
                }
            }
        }
        throw new Unavailable(
                obstacles.isEmpty() ? "the model has no agreed solution with such ends" : obstacles.get(0));
    }

    private static Recipe between(Trait left, Trait right, Wish wish, Set<Trait> supported, Angle model) {
        Set<Trait> traits = EnumSet.of(left, right);
        traits.addAll(wish.traits());
        if (wish.has(ZERO_AT_FIRST)) {
            traits.add(TIME_DEPENDENT);
        }
        choose(traits, supported, TRANSIENT, STEADY);
        choose(traits, supported, SOURCE);
        if (traits.contains(TRANSIENT)) {
            choose(traits, supported, INITIAL);
        }
        if (!wish.has(UNIFORM)) {
            choose(traits, supported, ANISOTROPIC);
            chooseMedium(traits, supported, model);
        }
        if (!wish.has(VOID) || traits.contains(LAYERS)) {
            choose(traits, supported, ABSORPTION);
            if (!wish.has(SIMPLE) || !traits.contains(ABSORPTION)) {
                choose(traits, supported, ISOTROPIC, KERNEL, LAPLACE_BELTRAMI);
            }
        }
        // Discrete ordinates have no agreed Laplace-Beltrami operator either, but all are exact where ψ is linear in μ.
        boolean unsettled = model.hasMoments() ? traits.contains(INFLOW) : traits.contains(LAPLACE_BELTRAMI);
        if (unsettled || (traits.contains(LAYERS) && !model.takesJumps())) {
            traits.add(MANUFACTURED);
        }
        if (traits.contains(MANUFACTURED) && !wish.has(KERNEL)) {
            traits.remove(KERNEL);
        }
        boolean confined = model.hasMoments()
                && left == VACUUM
                && !wish.has(VACUUM)
                && traits.contains(TRANSIENT)
                && (supported.contains(SMOOTH) || traits.contains(LAYERS));
        return new Recipe(traits, left, right, model, supported, confined);
    }

    private static void chooseMedium(Set<Trait> traits, Set<Trait> supported, Angle model) {
        if (traits.contains(LAYERS) || traits.contains(SMOOTH)) {
            return;
        }
        if (traits.contains(STIFF) || traits.contains(PULSE) || !model.takesJumps()) {
            choose(traits, supported, SMOOTH);
        } else if (model.hasMoments() && !traits.contains(VOID)) {
            choose(traits, supported, SMOOTH, LAYERS);
        } else {
            choose(traits, supported, LAYERS, SMOOTH);
        }
    }

    /** Adds the first of the choices that is supported, unless one is there already. */
    private static void choose(Set<Trait> traits, Set<Trait> supported, Trait... choices) {
        if (Arrays.stream(choices).noneMatch(traits::contains)) {
            Arrays.stream(choices).filter(supported::contains).findFirst().ifPresent(traits::add);
        }
    }

    private Optional<String> obstacle() {
        String reason = "";
        if (!hasAny(TRANSIENT, STEADY) || (has(STEADY) && hasAny(INITIAL, PULSE, TIME_DEPENDENT))) {
            reason = "this needs a transient problem";
        } else if (!hasAny(SOURCE, INITIAL, PULSE, INFLOW, BEAM)) {
            reason = "nothing would put particles into the slab";
        } else if (has(STEADY) && isClosed() && !has(ABSORPTION)) {
            reason = "a closed slab has no steady state without absorption";
        } else if (has(STIFF) && (!collides() || (has(TRANSIENT) && !isClosed()))) {
            reason = "stiffness needs collisions, and closed ends, since no grid resolves its boundary layers";
        } else if (hasAny(WEAK, STRONG) && !collides() && !has(ABSORPTION)) {
            reason = "there is no rate to vary";
        } else if (model.family().equals("HM") && has(LAPLACE_BELTRAMI)) {
            reason = "half moments have no Laplace-Beltrami operator";
        } else if (has(MANUFACTURED)) {
            reason = againstManufacture();
        } else if (!model.isLinear() && (hasAny(VACUUM, PULSE, STEADY) || !has(INITIAL))) {
            reason = "a nonlinear model has an exact solution only while it stays smooth and positive";
        } else if (isLoose() && !supported.contains(PERIODIC) && !supported.contains(MIRROR) && !confinable()) {
            reason = "moment models have no agreed vacuum condition, so it alone can be no evidence";
        }
        return Optional.of(reason).filter(text -> !text.isEmpty());
    }

    private boolean confinable() {
        return has(TRANSIENT) && (supported.contains(SMOOTH) || supported.contains(LAYERS));
    }

    private String againstManufacture() {
        if (hasAny(VACUUM, BEAM, KERNEL, MULTIPLICATION, PULSE, VOID, STIFF, WEAK, STRONG, ZERO_AT_FIRST)
                || (left == MIRROR && right == MIRROR)) {
            return "this needs a manufactured solution, and none is made with these words";
        }
        if (has(TRANSIENT) && !has(INITIAL)) {
            return "a manufactured solution needs an initial state";
        }
        return !canManufactureWaves() && (has(LAPLACE_BELTRAMI) || has(PERIODIC))
                ? "this needs a manufactured solution, made of absorption and a smooth, anisotropic source"
                : "";
    }

    /** Without these, only the constant solution can be manufactured. */
    boolean canManufactureWaves() {
        return supported.contains(SMOOTH) && has(ANISOTROPIC) && has(ABSORPTION) && has(SOURCE);
    }

    /** Whether right solvers differ, since each has its own condition at the ends. */
    boolean isLoose() {
        return model.hasMoments() && has(VACUUM) && !confined;
    }

    boolean isClosed() {
        return !hasAny(VACUUM, INFLOW, BEAM);
    }

    boolean collides() {
        return hasAny(ISOTROPIC, KERNEL, LAPLACE_BELTRAMI);
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    boolean hasAny(Trait... some) {
        return Arrays.stream(some).anyMatch(traits::contains);
    }
}
