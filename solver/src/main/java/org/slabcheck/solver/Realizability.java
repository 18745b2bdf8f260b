package org.slabcheck.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.slabcheck.solver.Basis.Kind;

/**
 * Decides in floating point whether moments belong to a non-negative measure on [−1, 1].
 *
 * <p>They do if they give every non-negative function of the basis's span a non-negative mean. By the Markov-Lukács
 * theorem each such function is a sum of terms w·q², with one of two weights w and q from a basis of half the order. So
 * the two Hankel matrices ⟨w q_i q_j ψ⟩ must be positive semi-definite.
 */
public final class Realizability {
    /** Moments below this size have lost digits to underflow, and count as an empty cell. */
    public static final double VACUUM = 1e-280;

    private static final Map<String, Realizability> KNOWN = new ConcurrentHashMap<>();

    private final Basis basis;
    /** For each Hankel matrix, entry [i][j ≤ i] expands w q_i q_j in the basis. */
    private final List<double[][][]> hankel = new ArrayList<>();

    private Realizability(Basis basis) {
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
        double[] normalised = Vectors.times(1 / moments[0], moments);
        normalised[0] += allowance;
        for (double[][][] matrix : hankel) {
            if (!isPositiveDefinite(matrix, normalised)) {
                return false;
            }
        }
        return true;
    }

    static boolean isVacuum(double[] moments) {
        for (double moment : moments) {
            if (!(Math.abs(moment) <= 2 * VACUUM)) {
                return false;
            }
        }
        return moments[0] <= VACUUM;
    }

    private static boolean isPositiveDefinite(double[][][] matrix, double[] moments) {
        double[][] cholesky = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = Vectors.dot(matrix[i][j], moments) - Vectors.dot(cholesky[i], cholesky[j]);
                if (i == j && !(rest > 0)) {
                    return false;
                }
                cholesky[i][j] = i == j ? Math.sqrt(rest) : rest / cholesky[j][j];
            }
        }
        return true;
    }

    /** The matrix that takes a function of the span from its values at the nodes to its coefficients. */
    private double[][] dualBasis(Quadrature rule) {
        var values = MatrixUtils.createRealMatrix(basis.at(rule));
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
        double[][] q = Basis.of(kind, order).at(rule);
        double[][][] matrix = new double[q.length][q.length][];
        double[] product = new double[rule.size()];
        for (int i = 0; i < q.length; i++) {
            for (int j = 0; j <= i; j++) {
                for (int node = 0; node < product.length; node++) {
                    product[node] = weight.applyAsDouble(rule.nodes[node]) * q[i][node] * q[j][node];
                }
                matrix[i][j] = Vectors.times(dual, product);
            }
        }
        hankel.add(matrix);
    }
}
