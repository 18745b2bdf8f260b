package org.slabcheck.exact.angle;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The Gauss-Legendre rule on [0, 1], and the polynomials through its nodes. Its arrays must not be changed. */
public final class Gauss {
    private static final Map<Integer, Gauss> RULES = new ConcurrentHashMap<>();

    /** Ascending. */
    public final double[] nodes;
    /** They add up to 1. */
    public final double[] weights;

    private final double[] barycentric;

    private Gauss(int count) {
        nodes = new double[count];
        weights = new double[count];
        barycentric = new double[count];
        for (int i = 0; i < (count + 1) / 2; i++) {
            double z = 2 * i + 1 == count ? 0 : -StrictMath.cos(Math.PI * (i + 0.75) / (count + 0.5));
            double slope = 1;
            for (int newton = 0; newton < 6; newton++) {
                double[] p = legendre(z, count);
                slope = count * (p[count - 1] - z * p[count]) / ((1 - z) * (1 + z));
                z -= p[count] / slope;
            }
            int mirror = count - 1 - i;
            nodes[i] = (1 + z) / 2;
            nodes[mirror] = (1 - z) / 2;
            weights[i] = weights[mirror] = 1 / ((1 - z) * (1 + z) * slope * slope);
            barycentric[i] = 1 / slope;
            barycentric[mirror] = (count % 2 == 0 ? -1 : 1) / slope;
        }
    }

    public static Gauss of(int count) {
        return RULES.computeIfAbsent(count, Gauss::new);
    }

    /** P₀(z) to P_degree(z). */
    public static double[] legendre(double z, int degree) {
        double[] p = new double[degree + 1];
        p[0] = 1;
        for (int l = 0; l < degree; l++) {
            p[l + 1] = ((2 * l + 1) * z * p[l] - (l == 0 ? 0 : l * p[l - 1])) / (l + 1);
        }
        return p;
    }

    public int size() {
        return nodes.length;
    }

    /** At s, each polynomial that is 1 at one node and 0 at the others. */
    public double[] cardinals(double s) {
        double[] values = new double[size()];
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            if (s == nodes[i]) {
                double[] unit = new double[size()];
                unit[i] = 1;
                return unit;
            }
            values[i] = barycentric[i] / (s - nodes[i]);
            sum += values[i];
        }
        for (int i = 0; i < size(); i++) {
            values[i] /= sum;
        }
        return values;
    }

    /** Entry (i, j) is the slope of cardinal polynomial j at node i. */
    public double[][] derivative() {
        double[][] matrix = new double[size()][size()];
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < size(); j++) {
                if (j != i) {
                    matrix[i][j] = barycentric[j] / (barycentric[i] * (nodes[i] - nodes[j]));
                    matrix[i][i] -= matrix[i][j];
                }
            }
        }
        return matrix;
    }
}
