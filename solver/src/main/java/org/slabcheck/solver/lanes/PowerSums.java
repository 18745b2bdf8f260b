package org.slabcheck.solver.lanes;

import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.closure.EntropyClosure;
import org.slabcheck.solver.closure.NodalClosure;
import org.slabcheck.solver.numerics.Quadrature;
import org.slabcheck.solver.vector.Matrix;

/**
 * A shorter way from ψ at the nodes to the upwind step, for M1 to M3. The sums ⟨μᵏψ⟩± for k ≤ 2N + 1 give Newton's matrix,
 * and then also the half-range fluxes of ψ·bᵀc, so the nodes are visited once in place of three times.
 *
 * <p>What stays in a cell is then a difference. For λ ≤ ½ that cancels at most one bit, and powers up to μ⁷ cost few more,
 * so the result is still realizable to the round-off of its own density.
 */
final class PowerSums {
    /** Row k holds the coefficients of P_k. They and their products are exact, so no mass drifts. */
    private static final double[][] LEGENDRE = {{1, 0, 0, 0}, {0, 1, 0, 0}, {-0.5, 0, 1.5, 0}, {0, -1.5, 0, 2.5}};

    private final int size;
    private final Matrix left;
    private final Matrix right;
    private final Matrix hessian;
    private final Matrix toPowers;
    private final Matrix parts;

    static boolean serve(Closure closure, double courant) {
        Basis basis = closure.basis();
        return closure instanceof EntropyClosure
                && basis.kind() == Basis.Kind.FULL
                && basis.size() <= LEGENDRE.length
                && courant >= 0
                && courant <= 0.5;
    }

    PowerSums(NodalClosure closure, double courant) {
        size = closure.basis().size();
        left = sums(closure.quadrature(), 0);
        right = sums(closure.quadrature(), 1);
        double[][] products = new double[size * (size + 1) / 2][2 * size];
        for (int j = 0, row = 0; j < size; j++) {
            for (int i = j; i < size; i++, row++) {
                for (int term = 0; term < size * size; term++) {
                    products[row][term / size + term % size] += LEGENDRE[i][term / size] * LEGENDRE[j][term % size];
                }
            }
        }
        hessian = new Matrix(products.length, 2 * size, (row, power) -> products[row][power]);
        toPowers = new Matrix(size, size, (power, k) -> LEGENDRE[k][power]);
        parts = new Matrix(4 * size, 2 * (size + 1), (row, column) -> {
            int part = row / size;
            int power = column % (size + 1);
            double[] p = LEGENDRE[row % size];
            double leaving = power == 0 ? 0 : (part < 2 ? -courant : courant) * p[power - 1];
            double staying = (power < size ? p[power] : 0) - leaving;
            return part / 2 != column / (size + 1) ? 0 : part == 1 || part == 2 ? leaving : staying;
        });
    }

    /** Sets the workspace's sums and Hessian. */
    void hessian(double[] psi, Workspace w) {
        w.lanes.multiply(left, psi, w.leftSums);
        w.lanes.multiply(right, psi, w.rightSums);
        w.lanes.combine(1, w.leftSums, 1, w.rightSums, w.sums);
        w.lanes.multiply(hessian, w.sums, w.hessian);
    }

    /** Sets the workspace's parts to those of ψ·bᵀc, for the ψ of the last Hessian. */
    void split(double[] c, Workspace w) {
        w.lanes.multiply(toPowers, c, w.residual);
        w.lanes.correlate(w.residual, w.leftSums, w.scratch, 0, size + 1);
        w.lanes.correlate(w.residual, w.rightSums, w.scratch, size + 1, size + 1);
        w.lanes.multiply(parts, w.scratch, w.parts);
    }

    private Matrix sums(Quadrature rule, int half) {
        return new Matrix(
                2 * size,
                rule.size(),
                (power, q) -> 2 * q / rule.size() == half ? rule.weights[q] * StrictMath.pow(rule.nodes[q], power) : 0);
    }
}
