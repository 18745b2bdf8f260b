package org.slabcheck.solver.numerics;

/** The Legendre polynomials, with P_k(1) = 1. */
public final class Legendre {
    private Legendre() {}

    /** P_0(x) to P_order(x). */
    public static double[] at(double x, int order) {
        double[] p = new double[order + 1];
        p[0] = 1;
        for (int k = 0; k < order; k++) {
            p[k + 1] = ((2 * k + 1) * x * p[k] - (k == 0 ? 0 : k * p[k - 1])) / (k + 1);
        }
        return p;
    }

    /** Row k holds the Legendre coefficients of (shift + slope·x)ᵏ, by (2j+1)xP_j = (j+1)P_{j+1} + jP_{j−1}. */
    public static double[][] powers(double shift, double slope, int order) {
        double[][] c = new double[order + 1][order + 1];
        c[0][0] = 1;
        for (int k = 0; k < order; k++) {
            for (int j = 0; j <= k; j++) {
                c[k + 1][j] += shift * c[k][j];
                c[k + 1][j + 1] += slope * c[k][j] * (j + 1) / (2 * j + 1);
                if (j > 0) {
                    c[k + 1][j - 1] += slope * c[k][j] * j / (2 * j + 1);
                }
            }
        }
        return c;
    }
}
