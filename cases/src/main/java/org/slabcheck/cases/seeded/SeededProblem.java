package org.slabcheck.cases.seeded;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.cases.SlabProblem;

/**
 * A drawn problem. Its case uses only the keys of format 1, unless it is steady or has multiplication or a beam.
 *
 * @param file on 40 cells. Its jumps lie on the edges of any grid of a multiple of 10 cells.
 * @param traits all that is at work in it
 * @param edges of its layers, the ends included; empty if it has none
 * @param solution ψ(t, x, μ), if it was manufactured. The case does not give it away.
 * @param smooth whether the solution has no jump or kink, so that a scheme can show its full order
 * @param leeway how far right solvers may differ on any practical grid, as a share of the mean density
 */
public record SeededProblem(
        CaseFile file,
        Set<Trait> traits,
        List<Double> edges,
        Optional<String> solution,
        boolean smooth,
        double leeway) {
    /** The vacuum conditions of Mark, Marshak and a ghost cell give limits up to 11 % apart. */
    private static final double BETWEEN_VACUUM_CONDITIONS = 0.11;

    /**
     * A step longer than the time between collisions loses or distorts what is of order 1/σs: the diffusion, the
     * initial layer and the flux. Together these stay below 5/(σs·length).
     */
    private static final double OF_STIFFNESS = 5 / Draw.STIFF_RATE;

    /**
     * Draws a problem.
     *
     * @param words what it must have, as in "steady, layers, left mirror"; every other supported term is put to work too
     * @throws Unavailable if the supported words make no such problem with an agreed solution
     */
    public static SeededProblem draw(String words, Set<Trait> supported, String model, long seed) {
        Recipe recipe = Recipe.of(Wish.parse(words), supported, Angle.of(model));
        String name = words.strip().replaceAll("[,\\s]+", "-");
        Dice dice = new Dice(seed, name);
        Draw draw = new Draw(recipe, dice);
        Optional<String> solution =
                recipe.has(Trait.MANUFACTURED) ? Optional.of(Manufacture.apply(recipe, draw, dice)) : Optional.empty();
        CaseFile file = CaseFile.parse("", name).withModel(model).withCells(40);
        for (Map.Entry<String, String> value : draw.values.entrySet()) {
            file = file.with(value.getKey(), value.getValue());
        }
        Shapes shapes = draw.shapes;
        List<Double> edges = recipe.has(Trait.LAYERS)
                ? List.of(shapes.left, shapes.edges.get(0), shapes.edges.get(1), shapes.edges.get(2), shapes.at(1))
                : List.of();
        boolean stiff = recipe.has(Trait.STIFF) && recipe.has(Trait.TRANSIENT);
        boolean jumps = draw.values.values().stream().anyMatch(value -> value.contains("step("));
        boolean fits = recipe.isClosed() || solution.isPresent() || (recipe.has(Trait.STEADY) && !recipe.isLoose());
        Set<Trait> traits = EnumSet.copyOf(recipe.traits());
        traits.removeIf(trait -> recipe.confined() && trait == Trait.VACUUM);
        return new SeededProblem(
                file,
                traits,
                edges,
                solution,
                fits && !jumps && !stiff && !recipe.has(Trait.PULSE),
                recipe.isLoose() ? BETWEEN_VACUUM_CONDITIONS : stiff ? OF_STIFFNESS : 0);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public SlabProblem slab() {
        return file.description();
    }

    /** The message says why, as a clause. */
    public static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Unavailable(String reason) {
            super(reason);
        }
    }
}
