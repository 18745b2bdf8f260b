package org.slabcheck.solver.closure;

import java.util.Arrays;
import org.slabcheck.solver.ClosureOptions;
import org.slabcheck.solver.numerics.Exponential;
import org.slabcheck.solver.numerics.Vectors;

/**
 * Minimises the dual objective f(α) = ⟨exp(bᵀα)⟩ − φᵀα of one cell: Newton's method with an Armijo line search, in a
 * basis that is made orthonormal for the current ansatz at every iteration (Alldredge, Hauck, O'Leary and Tits, J.
 * Comput. Phys. 258, 2014). The Hessian is then the identity, and its condition number is never squared.
 */
final class DualNewton {
    private static final double ARMIJO = 1e-3;
    /** No node's exponent may rise further than this above the highest one in a step. */
    private static final double LARGEST_RISE = 4;
    /** The Hessian gains this multiple of the gradient's norm, so that it stays regular where ψ̂ sits on few nodes. */
    private static final double DAMPING = 1e-6;

    private final double[][] table;
    private final double[] weights;
    private final ClosureOptions options;

    private double[] multipliers = new double[0];
    /** bᵀα at the nodes. It is updated by increments: near the boundary α is huge, and a fresh sum would be noisy. */
    private double[] exponents = new double[0];

    private double[] masses = new double[0];
    private int iterations;

    DualNewton(double[][] table, double[] weights, ClosureOptions options) {
        this.table = table;
        this.weights = weights;
        this.options = options;
    }

    /** Whether the normalised moments {@code target} were reached from the multipliers {@code start}. */
    boolean solve(double[] target, double[] start) {
        multipliers = start.clone();
        exponents = Vectors.combination(start, table);
        masses = new double[weights.length];
        for (int q = 0; q < masses.length; q++) {
            masses[q] = weights[q] * Exponential.of(exponents[q]);
        }
        for (int attempt = 0; ; attempt++) {
            double[] residual = target.clone();
            Vectors.add(residual, -1, Vectors.times(table, masses));
            double norm = Vectors.norm(residual);
            if (norm <= options.tolerance()) {
                return true;
            }
            if (attempt == options.iterations() || !Double.isFinite(norm) || isSeparated(target)) {
                return false;
            }
            iterations++;
            double[] direction = direction(residual, DAMPING * norm);
            if (!search(direction, Vectors.dot(direction, residual))) {
                return false;
            }
        }
    }

    double[] multipliers() {
        return multipliers;
    }

    /** The ansatz at the nodes, times their weights, scaled to the density. */
    double[] masses(double density) {
        return Vectors.times(density / Vectors.dot(table[0], masses), masses);
    }

    int iterations() {
        return iterations;
    }

    /** A mean of bᵀα above its largest value at a node proves that no masses on the nodes have these moments. */
    private boolean isSeparated(double[] target) {
        return Vectors.dot(multipliers, target) - highestExponent() > options.tolerance() * Vectors.norm(multipliers);
    }

    /** H⁻¹·residual, as Σ t_k (t_k·residual) over the orthonormal functions t_kᵀb from modified Gram-Schmidt. */
    private double[] direction(double[] residual, double damping) {
        int n = table.length;
        double[] roots = new double[masses.length];
        Arrays.setAll(roots, q -> Math.sqrt(masses[q] + damping * weights[q]));
        double[][] functions = new double[n][masses.length];
        double[][] coefficients = new double[n][n];
        double[] direction = new double[n];
        for (int k = 0; k < n; k++) {
            for (int q = 0; q < roots.length; q++) {
                functions[k][q] = table[k][q] * roots[q];
            }
            coefficients[k][k] = 1;
            for (int j = 0; j < k; j++) {
                double overlap = Vectors.dot(functions[k], functions[j]);
                Vectors.add(functions[k], -overlap, functions[j]);
                Vectors.add(coefficients[k], -overlap, coefficients[j]);
            }
            double scale = 1 / Vectors.norm(functions[k]);
            functions[k] = Vectors.times(scale, functions[k]);
            coefficients[k] = Vectors.times(scale, coefficients[k]);
            Vectors.add(direction, Vectors.dot(coefficients[k], residual), coefficients[k]);
        }
        return direction;
    }

    /**
     * Takes the longest step s = s₀, s₀/2, … that lowers f enough. With z = s·bᵀd the change of f is ⟨ψ̂(eᶻ − 1 − z)⟩ −
     * s·descent. In this form it keeps its digits when it is far below the round-off of f itself.
     */
    private boolean search(double[] direction, double descent) {
        double[] rise = Vectors.combination(direction, table);
        double ceiling = highestExponent() + LARGEST_RISE;
        double step = 1;
        for (int q = 0; q < rise.length; q++) {
            if (exponents[q] + step * rise[q] > ceiling) {
                step = (ceiling - exponents[q]) / rise[q];
            }
        }
        double[] next = new double[masses.length];
        for (int halving = 0; halving < 50; halving++, step /= 2) {
            double curvature = 0;
            for (int q = 0; q < next.length; q++) {
                double z = step * rise[q];
                next[q] = weights[q] * Exponential.of(exponents[q] + z);
                curvature += Math.abs(z) < 1e-3 ? masses[q] * z * z / 2 : next[q] - masses[q] * (1 + z);
            }
            if (curvature <= (1 - ARMIJO) * step * descent) {
                Vectors.add(multipliers, step, direction);
                Vectors.add(exponents, step, rise);
                masses = next;
                return true;
            }
        }
        return false;
    }

    private double highestExponent() {
        double highest = Double.NEGATIVE_INFINITY;
        for (double exponent : exponents) {
            highest = Math.max(highest, exponent);
        }
        return highest;
    }
}
