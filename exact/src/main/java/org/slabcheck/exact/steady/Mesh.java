package org.slabcheck.exact.steady;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.slabcheck.exact.angle.Gauss;

/**
 * Cells, each with a polynomial through its Gauss nodes.
 *
 * <p>For a flow to the right with the value ψ_in upwind, Galerkin's form of d/ds on the unit cell is A(ψ − ψ_in), where A
 * is the derivative plus a lift of the jump at s = 0. For a flow to the left the nodes are taken in reverse.
 */
final class Mesh {
    final double[] edges;
    final Gauss rule;

    // Each for a flow to the right, and to the left.
    private final double[][][] upwind;
    private final double[][] lift;
    private final double[][] end;

    Mesh(double[] edges, Gauss rule) {
        this.edges = edges;
        this.rule = rule;
        double[] start = rule.cardinals(0);
        end = new double[][] {rule.cardinals(1), start};
        lift = new double[2][nodes()];
        double[][] rightward = rule.derivative();
        for (int a = 0; a < nodes(); a++) {
            lift[0][a] = lift[1][nodes() - 1 - a] = start[a] / rule.weights[a];
            for (int b = 0; b < nodes(); b++) {
                rightward[a][b] += lift[0][a] * start[b];
            }
        }
        upwind = new double[][][] {rightward, reversed(rightward)};
    }

    /** The matrix with the nodes taken in reverse. */
    static double[][] reversed(double[][] matrix) {
        int k = matrix.length;
        double[][] mirrored = new double[k][k];
        for (int a = 0; a < k; a++) {
            for (int b = 0; b < k; b++) {
                mirrored[a][b] = matrix[k - 1 - a][k - 1 - b];
            }
        }
        return mirrored;
    }

    int cells() {
        return edges.length - 1;
    }

    int nodes() {
        return rule.size();
    }

    double width(int cell) {
        return edges[cell + 1] - edges[cell];
    }

    double x(int cell, int node) {
        return edges[cell] + width(cell) * rule.nodes[node];
    }

    /** The cell that holds x; on an edge, the one to its right. */
    int cellAt(double x) {
        int found = Arrays.binarySearch(edges, x);
        return Math.max(0, Math.min(cells() - 1, found >= 0 ? found : -found - 2));
    }

    /** The two copies of the direction 0 differ in their sign alone. */
    private static int side(double mu) {
        return Math.copySign(1, mu) < 0 ? 1 : 0;
    }

    /** The value with which a flow leaves the cell. */
    double outflow(double mu, double[] psi) {
        double[] trace = end[side(mu)];
        double sum = 0;
        for (int a = 0; a < trace.length; a++) {
            sum += trace[a] * (psi[a] - psi[0]);
        }
        return psi[0] + sum;
    }

    /** μ ∂ψ/∂x at the nodes. Taking the inflow out first keeps the rounding small in a narrow cell. */
    double[] streaming(int cell, double mu, double[] psi, double inflow) {
        double[] slope = new double[nodes()];
        for (int a = 0; a < nodes(); a++) {
            double[] row = upwind[side(mu)][a];
            double sum = 0;
            for (int b = 0; b < row.length; b++) {
                sum += row[b] * (psi[b] - inflow);
            }
            slope[a] = sum * Math.abs(mu) / width(cell);
        }
        return slope;
    }

    /** The source that stands for a unit inflow. */
    double[] inflow(int cell, double mu) {
        double[] source = new double[nodes()];
        for (int a = 0; a < source.length; a++) {
            source[a] = lift[side(mu)][a] * Math.abs(mu) / width(cell);
        }
        return source;
    }

    /** The inverse of μ ∂/∂x + σ with no inflow. */
    double[][] flight(int cell, double mu, double[] total) {
        double[][] matrix = new double[nodes()][nodes()];
        double[][] derivative = upwind[side(mu)];
        double speed = Math.abs(mu) / width(cell);
        for (int a = 0; a < nodes(); a++) {
            for (int b = 0; b < nodes(); b++) {
                matrix[a][b] = derivative[a][b] * speed;
            }
            matrix[a][a] += total[a];
        }
        return ((Array2DRowRealMatrix) new LUDecomposition(new Array2DRowRealMatrix(matrix, false), Double.MIN_NORMAL)
                        .getSolver()
                        .getInverse())
                .getDataRef();
    }

    static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) {
            double[] row = matrix[i];
            double sum = 0;
            for (int j = 0; j < vector.length; j++) {
                sum += row[j] * vector[j];
            }
            product[i] = sum;
        }
        return product;
    }
}
