package org.slabcheck.exact.evolution;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.slabcheck.exact.algebra.ComplexVector;
import org.slabcheck.exact.angle.Gauss;

/**
 * The upwind discontinuous Galerkin equations of one cell for (λ + μ∂x + loss)ψ = r, inverted for each direction.
 *
 * <p>ψ is held at Gauss's nodes, as one vector over the directions for each node. On [0, 1] and for μ &gt; 0, with the
 * cardinal polynomials l and their weights w, node k has (λ + loss)ψₖ + (μ/h)(ψ'ₖ + (ψ(0) − inflow)·lₖ(0)/wₖ) = rₖ.
 */
final class Cell {
    static final int NODES = 6;
    static final Gauss RULE = Gauss.of(NODES);
    /** lₖ(0)/wₖ: the projection of a δ at the end where a direction enters. */
    static final double[] ENTRY = new double[NODES];

    private static final double[] AT_ZERO = RULE.cardinals(0);
    private static final double[][] SLOPE = RULE.derivative();

    static {
        for (int k = 0; k < NODES; k++) {
            ENTRY[k] = AT_ZERO[k] / RULE.weights[k];
            ComplexVector.add(SLOPE[k], ENTRY[k], AT_ZERO);
        }
    }

    final List<Rates> rates;
    /** By the node of ψ and the node of r. */
    final ComplexVector[][] inverse = new ComplexVector[NODES][];
    /** The ψ that an inflow of 1 leaves at each node. */
    final ComplexVector[] entered;
    /** The share of an inflow that leaves at the other end. */
    final ComplexVector through;

    Cell(Rays rays, Complex lambda, double width, List<Rates> rates) {
        this.rates = rates;
        int n = rays.size();
        ComplexVector[] entry = ComplexVector.array(NODES, n);
        for (int k = 0; k < NODES; k++) {
            inverse[k] = ComplexVector.array(NODES, n);
            for (int j = 0; j < n; j++) {
                double speed = Math.abs(rays.mu[j]) / width;
                boolean right = j >= n / 2;
                double[] slope = SLOPE[right ? k : NODES - 1 - k];
                for (int l = 0; l < NODES; l++) {
                    inverse[k][l].re[j] = speed * slope[right ? l : NODES - 1 - l];
                }
                inverse[k][k].re[j] += lambda.getReal() + rates.get(k).loss(rays.leaving[j], rays.reborn[j]);
                inverse[k][k].im[j] = lambda.getImaginary();
                entry[k].re[j] = speed * ENTRY[right ? k : NODES - 1 - k];
            }
        }
        invert(n);
        entered = ComplexVector.array(NODES, n);
        addSolution(entry, entered);
        through = new ComplexVector(n);
        outflow(entered, through);
    }

    /** Gauss-Jordan for all directions at once. The matrices are accretive, so they need no pivoting. */
    private void invert(int n) {
        ComplexVector factor = new ComplexVector(n);
        for (int k = 0; k < NODES; k++) {
            ComplexVector pivot = inverse[k][k].reciprocals();
            for (ComplexVector entry : inverse[k]) {
                entry.multiply(pivot);
            }
            inverse[k][k] = pivot;
            for (int i = 0; i < NODES; i++) {
                if (i != k) {
                    factor.set(inverse[i][k]);
                    inverse[i][k].clear();
                    for (int j = 0; j < n; j++) {
                        factor.re[j] = -factor.re[j];
                        factor.im[j] = -factor.im[j];
                    }
                    for (int l = 0; l < NODES; l++) {
                        inverse[i][l].addProduct(factor, inverse[k][l]);
                    }
                }
            }
        }
    }

    /** Adds the ψ that these sources give without inflow. */
    void addSolution(ComplexVector[] sources, ComplexVector[] psi) {
        for (int k = 0; k < NODES; k++) {
            for (int l = 0; l < NODES; l++) {
                psi[k].addProduct(inverse[k][l], sources[l]);
            }
        }
    }

    /** Overwrites the result by ψ at the end where each direction leaves. */
    static void outflow(ComplexVector[] psi, ComplexVector result) {
        result.clear();
        for (int k = 0; k < NODES; k++) {
            addOutflow(k, psi[k].re, result.re);
            addOutflow(k, psi[k].im, result.im);
        }
    }

    /** Adds one node's part of the outflow. */
    static void addOutflow(int node, double[] psi, double[] sum) {
        int half = sum.length / 2;
        double left = AT_ZERO[node];
        double right = AT_ZERO[NODES - 1 - node];
        for (int j = 0; j < half; j++) {
            sum[j] += left * psi[j];
        }
        for (int j = half; j < sum.length; j++) {
            sum[j] += right * psi[j];
        }
    }
}
