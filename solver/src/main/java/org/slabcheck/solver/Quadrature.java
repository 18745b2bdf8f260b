package org.slabcheck.solver;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** A quadrature rule with ascending nodes. */
final class Quadrature {
    final double[] nodes;
    final double[] weights;

    private Quadrature(double[] nodes, double[] weights) {
        this.nodes = nodes;
        this.weights = weights;
    }

    /** Gauss-Legendre on [0, 1], exact to degree 2n − 1. */
    static Quadrature gauss(int n) {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(n);
        double[] nodes = new double[n];
        double[] weights = new double[n];
        for (int i = 0; i < n; i++) {
            nodes[i] = (1 + rule.getPoint(i)) / 2;
            weights[i] = rule.getWeight(i) / 2;
        }
        return new Quadrature(nodes, weights);
    }

    /** Gauss-Lobatto on [0, 1], exact to degree 2n − 3. It has both ends as nodes, which beams need. */
    static Quadrature lobatto(int n) {
        double[] nodes = new double[n];
        double[] weights = new double[n];
        for (int i = 0; i < n; i++) {
            // Hipparchus has no such rule. The nodes are the roots of f = xP_{n−1} − P_{n−2}, with f′ = nP_{n−1};
            // from the Chebyshev points, Newton's method has converged after about five rounds.
            double x = -StrictMath.cos(Math.PI * i / (n - 1));
            for (int round = 0; round < 10; round++) {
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
    Quadrature on(double from, double to) {
        return new Quadrature(
                Arrays.stream(nodes).map(x -> from + (to - from) * x).toArray(),
                Arrays.stream(weights).map(w -> (to - from) * w).toArray());
    }

    /** The mirror image of this rule and then the rule itself. A node at 0 appears as −0.0 and as 0.0. */
    Quadrature onBothHalves() {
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

    int size() {
        return nodes.length;
    }
}
