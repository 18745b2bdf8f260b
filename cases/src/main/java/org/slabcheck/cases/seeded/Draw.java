package org.slabcheck.cases.seeded;

import static org.slabcheck.cases.seeded.Dice.text;
import static org.slabcheck.cases.seeded.Shapes.product;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Draws the values of a recipe, by the keys of a case file. Rates are a few times 1/length, so that each term changes
 * the solution by tens of per cent. No two data have the same pattern in x, so none can stand in for another.
 */
final class Draw {
    /** Times 1/length. That is 5 to 45 collisions in a time step. */
    static final double STIFF_RATE = 2000;

    final Shapes shapes;
    final Map<String, String> values = new LinkedHashMap<>();

    private final Recipe recipe;
    private final Dice dice;

    Draw(Recipe recipe, Dice dice) {
        this.recipe = recipe;
        this.dice = dice;
        shapes = new Shapes(recipe, dice);
        values.put("domain.left", text(shapes.left));
        values.put("domain.right", text(shapes.at(1)));
        values.put("time.final", recipe.has(Trait.STEADY) ? "steady" : text(shapes.finalTime));
        medium();
        if (recipe.has(Trait.INITIAL)) {
            values.put("initial.psi", initial());
        }
        if (recipe.has(Trait.PULSE)) {
            values.put("initial.delta.x", text(shapes.at(dice.oneOf(0.4, 0.6))));
            values.put("initial.delta.weight", text(dice.near(0.5 * shapes.length)));
        }
        if (recipe.has(Trait.PERIODIC)) {
            values.put("boundary.periodic", "true");
        } else {
            end("boundary.left", recipe.left(), 2.2);
            end("boundary.right", recipe.right(), 1.5);
        }
    }

    private void medium() {
        double rate = (recipe.has(Trait.WEAK) ? 0.02 : recipe.has(Trait.STRONG) ? 4 : 1) / shapes.length;
        boolean manufactured = recipe.has(Trait.MANUFACTURED);
        // A void brings a layer without absorption and one without scattering along.
        double some = recipe.has(Trait.VOID) ? 0 : 1;
        if (recipe.has(Trait.ABSORPTION)) {
            values.put(
                    "medium.absorption",
                    manufactured
                            ? field(5 * rate, -0.15, 0.85, 1.3, 1, 1.15)
                            : field(1.2 * rate, -0.4, 0.6, 1.5 * some, 0.9 * some, 1.2));
        }
        if (recipe.collides()) {
            double size = manufactured ? 1.2 : recipe.has(Trait.STRONG) ? 3.5 : 2.2;
            if (recipe.has(Trait.STIFF)) {
                size = recipe.has(Trait.STEADY) ? 40 : STIFF_RATE;
            }
            values.put("medium.scattering", field(size * rate, 0.25, 1.2, 0.6 * some, 1.4, 0.8 * some));
        }
        if (recipe.has(Trait.LAPLACE_BELTRAMI) || recipe.has(Trait.KERNEL)) {
            values.put(
                    "medium.collision", (recipe.has(Trait.KERNEL) ? Trait.KERNEL : Trait.LAPLACE_BELTRAMI).toString());
        }
        if (recipe.has(Trait.KERNEL)) {
            values.put("medium.kernel", kernel());
        }
        if (recipe.has(Trait.MULTIPLICATION)) {
            // In the first layer more is born than absorbed, but not in the slab as a whole.
            values.put("medium.multiplication", field(0.6 * rate, 0.3, 1.8, 0.7, 0.5, 0.9));
        }
        if (recipe.has(Trait.SOURCE)) {
            double size = recipe.has(Trait.WEAK) ? 1.5 / shapes.length : 1.8 * rate;
            String place = recipe.confined()
                    ? product(confined(size, recipe.has(Trait.SMOOTH)), shapes.inTime())
                    : field(size, 0.45, 1.3, 0.7 * some, 1.1, 0.35);
            values.put("medium.source", product(place, shapes.inDirection(shapes.tilt(recipe.has(Trait.SMOOTH)))));
        }
    }

    private String field(double size, double amplitude, double... levels) {
        String place = recipe.has(Trait.LAYERS)
                ? shapes.layered(size, levels)
                : product(text(dice.near(size)), recipe.has(Trait.SMOOTH) ? shapes.wave(amplitude) : "1");
        return product(place, shapes.inTime());
    }

    private String confined(double size, boolean smooth) {
        return smooth || !recipe.supported().contains(Trait.LAYERS)
                ? product(text(dice.near(2 * size)), shapes.window(), shapes.wave(0.6))
                : shapes.layered(size, 0, 1.3, 0.6, 0);
    }

    /** Part isotropic, and part ∝ (1 + cos θ)ᵈ, whose Legendre moments follow from a recurrence. */
    private String kernel() {
        int degree = recipe.model().kernelDegree();
        double moment = dice.between(0.6, 0.75);
        StringBuilder kernel = new StringBuilder("0.5");
        for (int l = 1; l <= degree; l++) {
            moment *= (degree - l + 1.0) / (degree + l + 1);
            kernel.append(" + ")
                    .append(product(
                            text(Dice.rounded((l + 0.5) * moment)),
                            Series.text(Series.unit(l), "mu"),
                            Series.text(Series.unit(l), "nu")));
        }
        return kernel.toString();
    }

    /** It varies in x even for a solver that has only uniform media, if nothing else would make particles move. */
    private String initial() {
        boolean smooth = recipe.supported().contains(Trait.SMOOTH);
        boolean jumps = !smooth
                && recipe.supported().contains(Trait.LAYERS)
                && recipe.model().isLinear();
        smooth |= !jumps && recipe.isClosed();
        String tilt = shapes.tilt(smooth);
        String place = recipe.confined()
                ? confined(1, smooth)
                : jumps
                        ? shapes.layered(0.9, 1.4, 1, 0.45, 0.7)
                        : product(text(dice.near(0.9)), smooth ? shapes.wave(0.35) : "1");
        // Close to isotropy all closures are alike.
        String peak = recipe.model().isLinear() || !recipe.has(Trait.ANISOTROPIC)
                ? "1"
                : "exp(" + text(dice.oneOf(-1, 1) * dice.near(1.8)) + "*mu*" + tilt + " - 0.4)";
        return product(place, peak, shapes.inDirection(tilt));
    }

    private void end(String key, Trait kind, double size) {
        switch (kind) {
            case MIRROR -> values.put(key, "mirror");
            case INFLOW -> values.put(key, product(text(dice.near(size)), shapes.inTime(), shapes.inDirection("0.7")));
            case BEAM -> {
                values.put(key + ".beam", text(dice.between(0.55, 0.9)));
                values.put(key + ".current", text(dice.near(size)));
            }
            default -> values.put(key, "0");
        }
    }
}
