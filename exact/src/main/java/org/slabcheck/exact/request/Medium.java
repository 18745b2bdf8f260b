package org.slabcheck.exact.request;

import org.slabcheck.cases.Expression;
import org.slabcheck.cases.SlabProblem;

/** The coefficients at one place and time, checked. */
public record Medium(double absorption, double scattering, double multiplication) {
    public static Medium at(SlabProblem problem, double t, double x) {
        return new Medium(
                rate("the absorption", problem.absorption(), t, x),
                rate("the scattering", problem.scattering(), t, x),
                rate("the multiplication", problem.multiplication(), t, x));
    }

    private static double rate(String name, Expression field, double t, double x) {
        double value = field.at(t, x, 0);
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(name + " is " + (float) value + " at x = " + (float) x
                    + (t == 0 ? "" : ", t = " + (float) t) + "; it must be finite and not negative");
        }
        return value;
    }

    public double total() {
        return absorption + scattering;
    }

    /** The sum of all three rates. */
    public double activity() {
        return total() + multiplication;
    }
}
