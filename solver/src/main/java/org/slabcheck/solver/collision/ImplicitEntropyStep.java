package org.slabcheck.solver.collision;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.Ansatz;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.Realizability;
import org.slabcheck.solver.WarmStart;
import org.slabcheck.solver.closure.EntropyClosure;
import org.slabcheck.solver.numerics.Exponential;
import org.slabcheck.solver.numerics.Vectors;

/**
 * One nonlinear implicit step of an entropy model, for density 1: ⟨(b − hPr)·exp(bᵀα)⟩ = Pφ in the terms of {@link
 * AnsatzOperator}. The unknowns are the multipliers, so no iterate can leave the realizable set.
 *
 * <p>Newton's method starts from the cell's last multipliers. If that fails, it follows the solutions for (1 − r)φ +
 * r·φ_iso from r = 1, where the solution is isotropic, down to 0. A solution narrower than the quadrature is not reached;
 * the last r then counts as a regularisation.
 */
final class ImplicitEntropyStep {
    /** A good start needs fewer iterations than this, and a bad one is cheaper to replace than to pursue. */
    private static final int MOST_ITERATIONS = 30;
    /** The Jacobian gains this multiple of the residual, so that it stays regular where ψ̂ sits on few nodes. */
    private static final double DAMPING = 1e-6;
    /** One stage multiplies r by a factor between these. */
    private static final double BOLDEST = 0.01;

    private static final double MOST_TIMID = 0.9;
    private static final double LARGEST_REGULARISATION = 0.5;

    private final EntropyClosure closure;
    private final AnsatzOperator.Step step;
    private final double[] moments;
    private final double[] weights;
    /** b − hPr at the nodes. */
    private final double[][] tests;

    private int iterations;

    /** An iterate. The exponents bᵀα are updated by increments, since a fresh sum is noisy where α is huge. */
    private final class Point {
        final double[] multipliers;
        final double[] exponents;
        final double[] masses = new double[weights.length];
        final double[] residual;
        final double error;

        Point(double[] multipliers, double[] exponents, double[] target) {
            this.multipliers = multipliers;
            this.exponents = exponents;
            Arrays.setAll(masses, q -> weights[q] * Exponential.of(exponents[q]));
            residual = Vectors.plus(target, -1, Vectors.times(tests, masses));
            error = Vectors.norm(residual);
        }

        boolean converged() {
            return error <= closure.options.tolerance();
        }
    }

    ImplicitEntropyStep(EntropyClosure closure, AnsatzOperator.Step step, double[] moments) {
        this.closure = closure;
        this.step = step;
        this.moments = moments;
        weights = closure.quadrature().weights;
        tests = new double[moments.length][];
        Arrays.setAll(tests, k -> Vectors.plus(closure.table[k], -1, step.feedback[k]));
    }

    /** The normalised moments after the step. */
    double[] solve(WarmStart cell) {
        double[] isotropic = closure.isotropicMultipliers();
        Point point = newton(cell.multipliers().length > 0 ? cell.multipliers() : isotropic, 0);
        if (point.converged()) {
            return finish(point, 0, cell);
        }
        // Regularisation would mend moments outside the set too, and so hide a scheme that leaves it.
        if (!Realizability.of(closure.basis()).holds(moments)) {
            throw ComputationException.unrealizable(closure.basis(), moments);
        }
        point = newton(isotropic, 1);
        double r = 1;
        for (double factor = 0.1; r > 0 && factor <= MOST_TIMID; ) {
            double lower = r * factor < closure.options.tolerance() / 10 ? 0 : r * factor;
            Point next = newton(new Point(point.multipliers, point.exponents, target(lower)), target(lower));
            if (next.converged()) {
                point = next;
                r = lower;
            }
            factor = next.converged() ? Math.max(BOLDEST, factor * factor) : Math.sqrt(factor);
        }
        if (r > LARGEST_REGULARISATION) {
            throw step.failure(
                    moments,
                    "Newton's method did not reach the tolerance " + closure.options.tolerance() + " in "
                            + iterationLimit() + " iterations, even with regularisation");
        }
        return finish(point, r, cell);
    }

    /** Adding the residual makes the linear part of the equation exact, so that short steps are not lost in it. */
    private double[] finish(Point point, double r, WarmStart cell) {
        Atoms atoms = Atoms.of(closure.quadrature().nodes, point.masses);
        cell.keep(Ansatz.of(atoms, point.multipliers, iterations, r));
        double[] own = Vectors.times(closure.table, point.masses);
        double[] corrected = Vectors.plus(own, 1, point.residual);
        return Realizability.of(closure.basis()).holds(corrected, 0) ? corrected : Vectors.times(1 / own[0], own);
    }

    private double[] target(double r) {
        double[] target = Vectors.times(step.resolvent, Vectors.times((1 - r) / moments[0], moments));
        target[0] = 1;
        return target;
    }

    private Point newton(double[] multipliers, double r) {
        double[] target = target(r);
        return newton(new Point(multipliers, Vectors.combination(multipliers, closure.table), target), target);
    }

    /** The last iterate, converged or not. */
    private Point newton(Point start, double[] target) {
        Point point = start;
        for (int i = 0; i < iterationLimit() && !point.converged(); i++) {
            iterations++;
            Point next = dampedStep(point, target);
            if (next == null) {
                break;
            }
            point = next;
        }
        return point;
    }

    /**
     * A step counts as progress if it lowers the residual, or the Newton correction that the same Jacobian gives for it.
     * The residual alone would allow only tiny steps along the curved valleys near the boundary.
     */
    private @Nullable Point dampedStep(Point point, double[] target) {
        DecompositionSolver jacobian = jacobian(point);
        if (!jacobian.isNonSingular()) {
            return null;
        }
        double[] direction = jacobian.solve(new ArrayRealVector(point.residual)).toArray();
        double[] rise = Vectors.combination(direction, closure.table);
        for (double s = 1; s > 1e-3; s /= 2) {
            Point next = new Point(
                    Vectors.plus(point.multipliers, s, direction), Vectors.plus(point.exponents, s, rise), target);
            if (next.error < point.error
                    || jacobian.solve(new ArrayRealVector(next.residual)).getNorm() < Vectors.norm(direction)) {
                return next;
            }
        }
        return null;
    }

    private DecompositionSolver jacobian(Point point) {
        double[] masses = Vectors.plus(point.masses, DAMPING * point.error, weights);
        double[][] jacobian = new double[tests.length][];
        double[] weighted = new double[masses.length];
        for (int k = 0; k < tests.length; k++) {
            for (int q = 0; q < masses.length; q++) {
                weighted[q] = tests[k][q] * masses[q];
            }
            jacobian[k] = Vectors.times(closure.table, weighted);
        }
        return new LUDecomposition(new Array2DRowRealMatrix(jacobian, false), Double.MIN_NORMAL).getSolver();
    }

    private int iterationLimit() {
        return Math.min(MOST_ITERATIONS, closure.options.iterations());
    }
}
