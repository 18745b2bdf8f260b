package org.slabcheck.cases.seeded;

import static org.slabcheck.cases.seeded.Dice.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The slab, and seeded factors in x, t and μ from which its data are multiplied together. All are positive. */
final class Shapes {
    /** So that rounding adds no step where the final time is a whole number of them. */
    private static final double JUST_SHORT = 1 - 1e-9;

    final double left;
    final double length;
    /** The inner edges of the four layers. They are tenths of the slab, which every grid has as edges. */
    final List<Double> edges;
    /** 4.5 or 9 cells of a grid of 20, so that the usual CFL numbers halve the step from grid to grid. */
    final double finalTime;

    private final Recipe recipe;
    private final Dice dice;

    Shapes(Recipe recipe, Dice dice) {
        this.recipe = recipe;
        this.dice = dice;
        left = dice.oneOf(-1.25, -0.75, -0.25, 0.5);
        length = dice.oneOf(1.25, 1.5, 2, 2.25);
        double first = recipe.confined() ? 3 : dice.oneOf(2, 3);
        double last = recipe.confined() ? 7 : dice.oneOf(7, 8);
        edges = List.of(at(first / 10), at(dice.oneOf(first + 2, 6) / 10), at(last / 10));
        // A pulse must not reach an end, nor a nonlinear wave break.
        finalTime = (recipe.model().hasMoments() || recipe.has(Trait.PULSE) ? 0.225 : 0.45) * length * JUST_SHORT;
    }

    double at(double share) {
        return Math.rint(1e6 * (left + share * length)) / 1e6;
    }

    /** The angle that grows by so many times π across the slab. */
    String phase(double halfTurns) {
        return text(halfTurns) + "*pi*(x - " + text(left) + ")/" + text(length);
    }

    /** A value near the size times each layer's level. */
    String layered(double size, double... levels) {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < levels.length; i++) {
            double value = dice.near(size * levels[i]);
            if (value > 0) {
                parts.add(text(value)
                        + (i > 0 ? "*step(x - " + text(edges.get(i - 1)) + ")" : "")
                        + (i < edges.size() ? "*(1 - step(x - " + text(edges.get(i)) + "))" : ""));
            }
        }
        return "(" + String.join(" + ", parts) + ")";
    }

    /** One long wave about 1 that fits the ends. With a positive amplitude it is higher on the left. */
    String wave(double amplitude) {
        String size = text(dice.near(amplitude));
        if (recipe.has(Trait.PERIODIC)) {
            return "(1 + " + size + "*sin(" + phase(2) + " + " + text(dice.between(-0.7, 0.7)) + "))";
        }
        return "(1 + " + size + "*cos(" + phase(1) + ") + " + text(dice.between(-0.1, 0.1)) + "*cos(" + phase(2) + "))";
    }

    /** 0 within three tenths of each end, which is further than anything travels. */
    String window() {
        return "max(0, 1 - ((x - " + text(at(0.5)) + ")/" + text(0.2 * length) + ")^2)^4";
    }

    String inTime() {
        if (recipe.has(Trait.ZERO_AT_FIRST)) {
            return "(" + text(dice.near(1.2 / finalTime)) + "*t)";
        }
        return recipe.has(Trait.TIME_DEPENDENT)
                ? "(1 + 0.5*sin(" + text(dice.near(2 / finalTime)) + "*t + " + text(dice.between(0, 6.28)) + "))"
                : "1";
    }

    /**
     * Has a part along every Legendre polynomial up to the model's degree and one more.
     *
     * @param tilt the factor of the part that is odd in μ, at most 1 in size
     */
    String inDirection(String tilt) {
        if (!recipe.has(Trait.ANISOTROPIC)) {
            return "1";
        }
        return "(1 + " + part(0, 0.4) + " + " + tilt + "*" + part(1, 0.45) + ")";
    }

    /** A tilt that varies in x if it may, and keeps the data smooth in a mirror. */
    String tilt(boolean smooth) {
        if (recipe.has(Trait.MIRROR) && recipe.isClosed()) {
            return smooth ? "sin(" + phase(1) + ")" : "0";
        }
        return smooth ? "0.8*" + wave(-0.15) : "1";
    }

    private String part(int parity, double size) {
        int degree = recipe.model().dataDegree();
        double[] coefficients = new double[degree + 1];
        for (int l = 2 - parity; l <= degree; l += 2) {
            coefficients[l] = dice.oneOf(-1, 1) * dice.near(l == 1 || l >= degree - 1 ? 1 : 0.5);
        }
        double scale = size / Series.largest(coefficients);
        return Series.text(
                Arrays.stream(coefficients).map(c -> Dice.rounded(c * scale)).toArray(), "mu");
    }

    static String product(String... factors) {
        List<String> kept = Arrays.stream(factors).filter(f -> !f.equals("1")).toList();
        return kept.contains("0") ? "0" : kept.isEmpty() ? "1" : String.join("*", kept);
    }
}
