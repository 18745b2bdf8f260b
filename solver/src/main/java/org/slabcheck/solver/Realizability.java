package org.slabcheck.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.slabcheck.solver.Basis.Kind;
import org.slabcheck.solver.numerics.Quadrature;
import org.slabcheck.solver.numerics.Vectors;

/**
 * Decides in floating point whether moments belong to a non-negative measure on [−1, 1].
 *
 * <p>They do if they give every non-negative function of the basis's span a non-negative mean. By the Markov-Lukács
 * theorem each such function is a sum of terms w·q², with one of two weights w and q from a basis of half the order. So
 * the two Hankel matrices ⟨w q_i q_j ψ⟩ must be positive semi-definite. The q_i are chosen so that both are the identity
 * for the isotropic state of density 1. The package {@code exact} decides without round-off.
 */
public final class Realizability {
    /** Moments below this size have lost digits to underflow, and count as an empty cell. */
    public static final double VACUUM = 1e-280;

    private static final Map<String, Realizability> KNOWN = new ConcurrentHashMap<>();

    private final Basis basis;
    /** For each Hankel matrix, entry [i][j ≤ i] expands w q_i q_j in the basis. */
    private final List<double[][][]> hankel = new ArrayList<>();

    Realizability(Basis basis) {
        this.basis = basis;
        int half = basis.order() / 2;
        boolean even = basis.order() % 2 == 0;
        Quadrature rule = Quadrature.gauss(basis.order() + 1).onBothHalves();
        double[][] dual = dualBasis(rule);
        if (basis.kind() == Kind.FULL) {
            add(rule, dual, mu -> even ? 1 : 1 + mu, Kind.FULL, half);
            add(rule, dual, mu -> even ? 1 - mu * mu : 1 - mu, Kind.FULL, even ? half - 1 : half);
        } else {
            // Where the weight vanishes at μ = 0, q may jump there.
            add(rule, dual, mu -> even ? 1 : 1 - Math.abs(mu), basis.kind(), half);
            add(rule, dual, mu -> Math.abs(mu) * (even ? 1 - Math.abs(mu) : 1), Kind.HALF, even ? half - 1 : half);
        }
    }

    public static Realizability of(Basis basis) {
        return KNOWN.computeIfAbsent(basis.kind().name() + basis.order(), key -> new Realizability(basis));
    }

    /**
     * The round-off allowance, 64·n²·2⁻⁵² for n moments. A moment is a sum over some dozens of nodes, each rounded
     * relative to the density, and an error e in every moment is undone by an isotropic part of at most about n²·e.
     */
    public double allowance() {
        return 64.0 * basis.size() * basis.size() * Math.ulp(1.0);
    }

    /** Whether the moments are realizable within the {@link #allowance}. False for NaN and infinity. */
    public boolean holds(double[] moments) {
        return holds(moments, allowance());
    }

    /** Whether the cell is empty, or interior once an isotropic part of {@code allowance} times its density is added. */
    public boolean holds(double[] moments, double allowance) {
        basis.requireSize(moments);
        if (isVacuum(moments)) {
            return true;
        }
        if (!(moments[0] > 0)) {
            return false;
        }
        for (double[][][] matrix : hankel) {
            if (!isPositiveDefinite(matrix, moments, allowance)) {
                return false;
            }
        }
        return true;
    }

    /**
     * The share of the density that can be taken away as an isotropic part before the moments leave the set: 1 for an
     * isotropic state, 0 on the boundary and negative outside, whatever the basis. It is NaN for an empty cell, and −∞
     * for other moments that are not finite or have no positive density.
     *
     * <p>This solves eigenvalue problems. To find the least margin of many cells, call it only where {@code
     * holds(moments, -least)} is false.
     */
    public double margin(double[] moments) {
        basis.requireSize(moments);
        if (isVacuum(moments)) {
            return Double.NaN;
        }
        double[] normalised = Vectors.times(1 / moments[0], moments);
        if (!(moments[0] > 0 && Double.isFinite(Vectors.norm(normalised)))) {
            return Double.NEGATIVE_INFINITY;
        }
        double least = Double.POSITIVE_INFINITY;
        for (double[][][] matrix : hankel) {
            var entries = MatrixUtils.createRealMatrix(matrix.length, matrix.length);
            for (int i = 0; i < matrix.length; i++) {
                for (int j = 0; j <= i; j++) {
                    entries.setEntry(i, j, Vectors.dot(matrix[i][j], normalised));
                    entries.setEntry(j, i, entries.getEntry(i, j));
                }
            }
            for (double eigenvalue : new EigenDecompositionSymmetric(entries).getEigenvalues()) {
                least = Math.min(least, eigenvalue);
            }
        }
        return least;
    }

    /** Whether the moments count as an empty cell; see {@link #VACUUM}. */
    public static boolean isVacuum(double[] moments) {
        for (double moment : moments) {
            if (!(Math.abs(moment) <= 2 * VACUUM)) {
                return false;
            }
        }
        return moments[0] <= VACUUM;
    }

    /** Cholesky's method on the normalised matrix plus {@code shift} times the identity. */
    private static boolean isPositiveDefinite(double[][][] matrix, double[] moments, double shift) {
        int n = matrix.length;
        double scale = 1 / moments[0];
        double[] factor = new double[n * n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = scale * Vectors.dot(matrix[i][j], moments) + (i == j ? shift : 0);
                for (int k = 0; k < j; k++) {
                    rest -= factor[i * n + k] * factor[j * n + k];
                }
                if (i == j && !(rest > 0)) {
                    return false;
                }
                factor[i * n + j] = i == j ? Math.sqrt(rest) : rest / factor[j * n + j];
            }
        }
        return true;
    }

    /** The matrix that takes a function of the span from its values at the nodes to its coefficients. */
    private double[][] dualBasis(Quadrature rule) {
        var values = MatrixUtils.createRealMatrix(rule.tabulate(basis::at));
        var weighted = values.multiply(MatrixUtils.createRealDiagonalMatrix(rule.weights));
        return new LUDecomposition(weighted.multiplyTransposed(values))
                .getSolver()
                .solve(weighted)
                .getData();
    }

    private void add(Quadrature rule, double[][] dual, DoubleUnaryOperator weight, Kind kind, int order) {
        if (order < 0) {
            return;
        }
        double[] weights = Arrays.stream(rule.nodes).map(weight).toArray();
        double[][] q = rule.tabulate(Basis.of(kind, order)::at);
        double[][][] matrix = new double[q.length][q.length][];
        for (int i = 0; i < q.length; i++) {
            // Gram-Schmidt. The first coefficient of a function is its mean in the isotropic state.
            for (int j = 0; j < i; j++) {
                Vectors.add(q[i], -Vectors.dot(dual[0], product(weights, q[i], q[j])), q[j]);
            }
            q[i] = Vectors.times(1 / Math.sqrt(Vectors.dot(dual[0], product(weights, q[i], q[i]))), q[i]);
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = Vectors.times(dual, product(weights, q[i], q[j]));
            }
        }
        hankel.add(matrix);
    }

    private static double[] product(double[] a, double[] b, double[] c) {
        double[] product = new double[a.length];
        Arrays.setAll(product, node -> a[node] * b[node] * c[node]);
        return product;
    }
}
