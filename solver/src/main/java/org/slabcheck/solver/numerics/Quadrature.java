package org.slabcheck.solver.numerics;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * A quadrature rule with ascending nodes. They come from Newton's method on the Legendre recurrence: Hipparchus has no
 * Lobatto rule, and takes a fifth of a second over its first Gauss rule.
 */
public final class Quadrature {
    /** From the Chebyshev points, about five rounds reach round-off. */
    private static final int ROUNDS = 8;

    public final double[] nodes;
    public final double[] weights;

    private Quadrature(double[] nodes, double[] weights) {
        this.nodes = nodes;
        this.weights = weights;
    }

    /** Gauss-Legendre on [0, 1], exact to degree 2n − 1. */
    public static Quadrature gauss(int n) {
        double[] nodes = new double[n];
        double[] weights = new double[n];
        for (int i = 0; i < n; i++) {
            // The nodes are the roots of P_n.
            double x = -StrictMath.cos(Math.PI * (i + 0.75) / (n + 0.5));
            double slope = 1;
            for (int round = 0; round < ROUNDS; round++) {
                double[] p = Legendre.at(x, n);
                slope = n * (p[n - 1] - x * p[n]) / ((1 - x) * (1 + x));
                x -= p[n] / slope;
            }
            nodes[i] = (1 + x) / 2;
            weights[i] = 1 / ((1 - x) * (1 + x) * slope * slope);
        }
        return new Quadrature(nodes, weights);
    }

    /** Gauss-Lobatto on [0, 1], exact to degree 2n − 3. It has both ends as nodes, which beams need. */
    public static Quadrature lobatto(int n) {
        double[] nodes = new double[n];
        double[] weights = new double[n];
        for (int i = 0; i < n; i++) {
            // The nodes are the roots of f = xP_{n−1} − P_{n−2}, which has f′ = nP_{n−1}.
            double x = -StrictMath.cos(Math.PI * i / (n - 1));
            for (int round = 0; round < ROUNDS; round++) {
                double[] p = Legendre.at(x, n - 1);
                x -= (x * p[n - 1] - p[n - 2]) / (n * p[n - 1]);
            }
            double p = Legendre.at(x, n - 1)[n - 1];
            nodes[i] = (1 + x) / 2;
            weights[i] = 1 / (n * (n - 1) * p * p);
        }
        return new Quadrature(nodes, weights);
    }

    /** This rule on [0, 1], moved to [from, to]. */
    public Quadrature on(double from, double to) {
        return new Quadrature(
                Arrays.stream(nodes).map(x -> from + (to - from) * x).toArray(),
                Arrays.stream(weights).map(w -> (to - from) * w).toArray());
    }

    /** The mirror image of this rule and then the rule itself. A node at 0 appears as −0.0 and as 0.0. */
    public Quadrature onBothHalves() {
        int n = size();
        Quadrature both = new Quadrature(new double[2 * n], new double[2 * n]);
        for (int i = 0; i < n; i++) {
            both.nodes[n + i] = nodes[i];
            both.nodes[n - 1 - i] = -nodes[i];
            both.weights[n + i] = weights[i];
            both.weights[n - 1 - i] = weights[i];
        }
        return both;
    }

    /** Row k holds the k-th of the functions at the nodes. */
    public double[][] tabulate(DoubleFunction<double[]> functions) {
        double[][] byNode = Arrays.stream(nodes).mapToObj(functions).toArray(double[][]::new);
        double[][] table = new double[byNode[0].length][size()];
        for (int k = 0; k < table.length; k++) {
            for (int q = 0; q < size(); q++) {
                table[k][q] = byNode[q][k];
            }
        }
        return table;
    }

    public int size() {
        return nodes.length;
    }
}
