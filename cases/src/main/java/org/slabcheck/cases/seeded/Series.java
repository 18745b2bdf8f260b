package org.slabcheck.cases.seeded;

import java.util.stream.IntStream;

/** Polynomials in μ, given by their Legendre coefficients. */
final class Series {
    private Series() {}

    static double at(double[] coefficients, double mu) {
        double[] powers = powers(coefficients);
        double value = 0;
        for (int k = powers.length - 1; k >= 0; k--) {
            value = value * mu + powers[k];
        }
        return value;
    }

    /** Slightly too small at worst, as it is sampled. */
    static double largest(double[] coefficients) {
        return IntStream.rangeClosed(-100, 100)
                .mapToDouble(i -> Math.abs(at(coefficients, i / 100.0)))
                .max()
                .orElseThrow();
    }

    static double[] unit(int degree) {
        double[] coefficients = new double[degree + 1];
        coefficients[degree] = 1;
        return coefficients;
    }

    /** An expression in brackets, by Horner's rule. */
    static String text(double[] coefficients, String variable) {
        double[] powers = powers(coefficients);
        String text = "";
        for (int k = powers.length - 1; k >= 0; k--) {
            String number = Dice.text(powers[k]);
            if (text.isEmpty()) {
                text = powers[k] == 0 ? "" : number;
            } else {
                text = powers[k] == 0 ? text + "*" + variable : "(" + text + "*" + variable + " + " + number + ")";
            }
        }
        return "(" + (text.isEmpty() ? "0" : text) + ")";
    }

    static double[] powers(double[] coefficients) {
        int size = coefficients.length;
        double[] powers = new double[size];
        double[] before = new double[size + 1];
        double[] legendre = new double[size + 1];
        legendre[0] = 1;
        for (int l = 0; l < size; l++) {
            double[] next = new double[size + 1];
            for (int k = 0; k <= l; k++) {
                powers[k] += coefficients[l] * legendre[k];
                next[k + 1] += (2 * l + 1) * legendre[k] / (l + 1);
                next[k] -= l * before[k] / (l + 1);
            }
            before = legendre;
            legendre = next;
        }
        return powers;
    }
}
