package org.slabcheck.solver;

import org.slabcheck.solver.numerics.Legendre;

/**
 * Half and mixed moments. After 1 (and sign μ, for half moments) come N functions that live on the right half range,
 * then their mirror images. With y = 2|μ| − 1 these are P_k(y) for half moments. For mixed moments they are (P_k(y) +
 * P_{k−1}(y))/2, which vanish at μ = 0; the first has its mean ¼ taken off on all of [−1, 1].
 */
final class SplitBasis extends Basis {
    private static final double MEAN_OF_RAMP = 0.25;

    SplitBasis(Kind kind, int order) {
        super(kind, order, kind == Kind.HALF ? halfMonomials(order) : mixedMonomials(order));
    }

    @Override
    public double[] at(double mu) {
        int n = order();
        double sign = Math.copySign(1, mu);
        double[] p = Legendre.at(2 * Math.abs(mu) - 1, n);
        double[] b = new double[size()];
        b[0] = 1;
        int before = size() - 1 - (sign > 0 ? 2 * n : n);
        for (int k = 1; k <= n; k++) {
            b[before + k] = kind() == Kind.HALF ? p[k] : (p[k] + p[k - 1]) / 2;
        }
        if (kind() == Kind.HALF) {
            b[1] = sign;
        } else if (n > 0) {
            b[1] -= MEAN_OF_RAMP;
            b[1 + n] -= MEAN_OF_RAMP;
        }
        return b;
    }

    @Override
    public double[] mirror(double[] moments) {
        int n = order();
        double[] mirrored = moments.clone();
        System.arraycopy(moments, size() - n, mirrored, size() - 2 * n, n);
        System.arraycopy(moments, size() - 2 * n, mirrored, size() - n, n);
        if (kind() == Kind.HALF) {
            mirrored[1] = -moments[1];
        }
        return mirrored;
    }

    @Override
    public double[] toMonomial(double[] moments) {
        double[] standard = toStandard(moments);
        double[] full = new double[order() + 1];
        full[0] = moments[0];
        for (int k = 1; k <= order(); k++) {
            full[k] = standard[k] + standard[size() - 1 - order() + k];
        }
        return full;
    }

    private static double[][] halfMonomials(int n) {
        double[][] powers = Legendre.powers(0.5, 0.5, n);
        double[][] rows = new double[2 * n + 2][2 * n + 2];
        for (int side = 0; side < 2; side++) {
            for (int k = 0; k <= n; k++) {
                double[] row = rows[side * (n + 1) + k];
                double sign = side == 1 && k % 2 == 1 ? -1 : 1;
                row[0] = sign * powers[k][0] / 2;
                row[1] = side == 0 ? row[0] : -row[0];
                for (int j = 1; j <= k; j++) {
                    row[1 + side * n + j] = sign * powers[k][j];
                }
            }
        }
        return rows;
    }

    private static double[][] mixedMonomials(int n) {
        double[][] powers = Legendre.powers(0.5, 0.5, n);
        double[][] rows = new double[2 * n + 1][2 * n + 1];
        rows[0][0] = 1;
        for (int side = 0; side < 2; side++) {
            for (int k = 1; k <= n; k++) {
                double[] row = rows[side * n + k];
                double sign = side == 1 && k % 2 == 1 ? -1 : 1;
                double coefficient = 0;
                for (int j = k; j >= 1; j--) {
                    coefficient = 2 * sign * powers[k][j] - coefficient;
                    row[side * n + j] = coefficient;
                }
                row[0] = coefficient * MEAN_OF_RAMP;
            }
        }
        return rows;
    }
}
