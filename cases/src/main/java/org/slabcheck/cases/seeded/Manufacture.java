package org.slabcheck.cases.seeded;

import static org.slabcheck.cases.seeded.Dice.text;

import java.util.Map;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;

/**
 * Makes ψ = ρ(t, x) f(μ) the solution of a drawn medium. f lies in the model's own family, so every consistent
 * condition at an end is exact for it. The source is
 *
 * <pre>f (∂ρ/∂t + μ ∂ρ/∂x + σa ρ) − σs ρ C(f)</pre>
 *
 * which the strong absorption and the small slope of ρ keep positive.
 */
final class Manufacture {
    private final Recipe recipe;
    private final Shapes shapes;
    private final Dice dice;

    private String profile = "1";
    private String collided = "0";
    /** The Legendre coefficients of what the closure's flux has beyond μ f. */
    private double[] gap = {0};

    private Manufacture(Recipe recipe, Shapes shapes, Dice dice) {
        this.recipe = recipe;
        this.shapes = shapes;
        this.dice = dice;
    }

    /** Replaces the source, the initial state and the inflow, and returns ψ. */
    static String apply(Recipe recipe, Draw draw, Dice dice) {
        return new Manufacture(recipe, draw.shapes, dice).applyTo(draw.values);
    }

    private String applyTo(Map<String, String> values) {
        String psi = text(dice.near(1));
        if (recipe.canManufactureWaves()) {
            psi = wave(values);
        } else if (recipe.has(Trait.SOURCE) && recipe.has(Trait.ABSORPTION)) {
            values.put("medium.source", psi + "*" + values.get("medium.absorption"));
        } else {
            values.remove("medium.source");
            values.remove("medium.absorption");
        }
        if (recipe.has(Trait.INITIAL)) {
            values.put("initial.psi", psi.replaceAll("\\bt\\b", "0"));
        }
        if (recipe.left() == Trait.INFLOW) {
            values.put("boundary.left", psi.replaceAll("\\bx\\b", text(shapes.left)));
        }
        if (recipe.right() == Trait.INFLOW) {
            values.put("boundary.right", psi.replaceAll("\\bx\\b", text(shapes.at(1))));
        }
        return psi;
    }

    private String wave(Map<String, String> values) {
        chooseProfile(recipe.has(Trait.MIRROR) ? 0 : dice.oneOf(-1, 1) * dice.near(0.45));
        double halfTurns = recipe.has(Trait.PERIODIC) ? 2 : 0.8;
        double k = halfTurns * Math.PI / shapes.length;
        // At a mirror ρ is flat.
        String shift = recipe.left() == Trait.MIRROR
                ? "0"
                : recipe.right() == Trait.MIRROR ? "(-0.8*pi)" : text(dice.between(0.1, 0.7));
        String angle = shapes.phase(halfTurns) + " + " + shift;
        double amplitude = Dice.rounded(dice.near(0.55) / (k * shapes.length) / (1 + Series.largest(gap)));
        String growth = text(recipe.has(Trait.TIME_DEPENDENT) ? dice.near(1.5 / shapes.length) : 0);
        String inTime = recipe.has(Trait.TIME_DEPENDENT) ? "exp(" + growth + "*t)" : "1";
        String density = Shapes.product("(1 + " + text(amplitude) + "*cos(" + angle + "))", inTime);
        String slope = Shapes.product(text(-amplitude * k), "sin(" + angle + ")", inTime);
        values.put(
                "medium.source",
                density + "*(" + profile + "*(" + growth + " + " + values.get("medium.absorption") + ") - "
                        + values.getOrDefault("medium.scattering", "0") + "*" + collided + ") + " + slope + "*(mu*"
                        + profile + " + " + Series.text(gap, "mu") + ")");
        boolean oneMirror = (recipe.left() == Trait.MIRROR) != (recipe.right() == Trait.MIRROR);
        return density + "*" + profile
                + (oneMirror && recipe.model().isLinear() ? current(values, angle, k, growth, inTime) : "");
    }

    /** Adds a part j(t, x) μ that vanishes at the mirror. Without it ψ is even, and the open end could be a mirror too. */
    private static String current(Map<String, String> values, String angle, double k, String growth, String inTime) {
        String part = Shapes.product("0.1*mu", "sin(" + angle + ")", inTime);
        String rate = growth + " + " + values.get("medium.absorption") + " + "
                + values.getOrDefault("medium.scattering", "0");
        String slope = Shapes.product("0.1*mu^2", Double.toString(k), "cos(" + angle + ")", inTime);
        values.merge("medium.source", " + " + part + "*(" + rate + ") + " + slope, String::concat);
        return " + " + part;
    }

    private void chooseProfile(double b) {
        boolean diffuses = recipe.has(Trait.LAPLACE_BELTRAMI);
        Angle model = recipe.model();
        if (model.isEntropy() && b != 0) {
            profile = "exp(" + text(b) + "*mu)";
            collided = diffuses
                    ? "(" + text(b * b / 2) + "*(1 - mu^2) - " + text(b) + "*mu)*" + profile
                    : "(" + text(StrictMath.sinh(b) / b) + " - " + profile + ")";
            return;
        }
        double[] f = new double[1 + (model.family().equals("P") ? Math.min(model.order(), 3) : 1)];
        double[] c = new double[f.length];
        f[0] = 1;
        for (int l = 1; l < f.length; l++) {
            f[l] = Dice.rounded(b / (f.length > 2 ? 2 * l : 1.5));
            c[l] = -f[l] * (diffuses ? l * (l + 1) / 2.0 : 1);
        }
        profile = Series.text(f, "mu");
        collided = Series.text(c, "mu");
        if (!model.isLinear() && !model.isEntropy()) {
            gap = gapOfAtoms(f[1]);
        }
    }

    /**
     * Kershaw and QMOM close 1 + bμ with atoms, whose moment N + 1 is another. In Legendre moments, μ P_N has the part
     * (N + 1)/(2N + 1) P_{N+1}, and a source c P_N has the moment 2c/(2N + 1).
     */
    private double[] gapOfAtoms(double b) {
        int order = recipe.model().order();
        Closure closure = Closure.of(recipe.model().family() + order);
        double[] monomial = new double[order + 1];
        for (int k = 0; k <= order; k++) {
            monomial[k] = k % 2 == 0 ? 2.0 / (k + 1) : 2 * b / (k + 2);
        }
        Basis basis = closure.basis();
        Atoms atoms = closure.ansatz(basis.fromStandard(monomial), null).atoms();
        double next = 0;
        for (int atom = 0; atom < atoms.size(); atom++) {
            next += atoms.mass(atom) * Series.at(Series.unit(order + 1), atoms.direction(atom));
        }
        double[] coefficients = new double[order + 1];
        coefficients[order] = (order + 1) / 2.0 * next;
        return coefficients;
    }
}
