package org.slabcheck.solver.collision;

import java.util.Arrays;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.Realizability;
import org.slabcheck.solver.WarmStart;
import org.slabcheck.solver.closure.EntropyClosure;
import org.slabcheck.solver.closure.NodalClosure;
import org.slabcheck.solver.closure.PolynomialClosure;
import org.slabcheck.solver.numerics.Quadrature;
import org.slabcheck.solver.numerics.Require;
import org.slabcheck.solver.numerics.Vectors;
import org.slabcheck.solver.projection.AngularIntegral;
import org.slabcheck.solver.projection.Rule;

/**
 * A collision operator in the general form ⟨bC(ψ̂)⟩ = ⟨cψ̂⟩, where c(μ) is what it does to the moments of a unit beam.
 *
 * <p>Split c = Ab + r, with Ab its projection on the basis. Backward Euler is then v = Pu + hP⟨rψ̂_v⟩ with P = (I − hA)⁻¹.
 * The stiff part is solved for: P and hP stay bounded as the step h grows, so one tolerance serves for every step. What
 * is left is nonlinear only through r, which no polynomial ansatz sees.
 */
final class AnsatzOperator implements Collision.Operator {
    /** Entries of A and r below this are the error of the angular integrals. */
    private static final double NEGLIGIBLE = 10 * AngularIntegral.TOLERANCE;

    /** c(μ), with c₀ = 0. It is asked to be thorough for the values that are kept. */
    interface BeamChange {
        double[] at(double mu, boolean thorough);
    }

    private final Closure closure;
    private final BeamChange beamChange;
    /** Row k holds c_k at the nodes. */
    private final double[][] change;

    private final RealMatrix linearPart;
    private final RealMatrix remainder;
    private final boolean linear;
    /** Most cells of a run take the same step. */
    private volatile Step latest;

    AnsatzOperator(Closure closure, BeamChange beamChange) {
        this(closure, beamChange, usualRule(closure));
    }

    /** An entropy closure can be stepped only with its usual rule. */
    AnsatzOperator(Closure closure, BeamChange beamChange, Rule rule) {
        this.closure = closure;
        this.beamChange = beamChange;
        change = rule.tabulate(mu -> beamChange.at(mu, true));
        for (double[] row : change) {
            // The mean is 0 but for the error of the rule, which would move an isotropic state.
            double mean = Vectors.dot(row, rule.weights()) / 2;
            Arrays.setAll(row, q -> row[q] - mean);
        }
        RealMatrix b = matrix(rule.tabulate(closure.basis()::at));
        RealMatrix weighted = matrix(rule.weighted(closure.basis()));
        linearPart = matrix(change).multiplyTransposed(weighted).multiply(inverse(b.multiplyTransposed(weighted)));
        linearPart.setColumn(0, new double[change.length]);
        remainder = matrix(change).subtract(linearPart.multiply(b));
        linear = closure instanceof PolynomialClosure || isNegligible(remainder);
        latest = new Step(0);
    }

    static Rule usualRule(Closure closure) {
        Quadrature rule = closure instanceof NodalClosure nodal
                ? nodal.quadrature()
                : Quadrature.gauss(closure.basis().order() + 20).onBothHalves();
        return new Rule(rule.nodes, rule.weights);
    }

    /** The largest difference between a row of A and that of the other's, relative to the latter. */
    double distance(AnsatzOperator other) {
        double distance = 0;
        for (int k = 1; k < change.length; k++) {
            RealVector row = other.linearPart.getRowVector(k);
            distance = Math.max(distance, linearPart.getRowVector(k).getLInfDistance(row) / row.getLInfNorm());
        }
        return distance;
    }

    /** The share of A that is round-off: c is a difference of two vectors of size 1. */
    double roundOff() {
        return change.length > 1 ? 4 * Math.ulp(1.0) / linearPart.getFrobeniusNorm() : 0;
    }

    /** The same operator as a {@link DiagonalOperator}, if it is one. */
    Collision.Operator simplified() {
        RealMatrix offDiagonal = linearPart.copy();
        for (int k = 0; k < change.length; k++) {
            offDiagonal.setEntry(k, k, 0);
        }
        return linear && isNegligible(offDiagonal)
                ? new DiagonalOperator(change.length, k -> Math.max(0, -linearPart.getEntry(k, k)))
                : this;
    }

    @Override
    public double[] apply(double[] moments, WarmStart cell) {
        if (linear) {
            return linearPart.operate(moments);
        }
        Atoms ansatz = cell.ansatz(moments).atoms();
        if (closure instanceof NodalClosure) {
            return Vectors.times(change, ansatz.masses());
        }
        double[] sum = new double[change.length];
        for (int i = 0; i < ansatz.size(); i++) {
            Vectors.add(sum, ansatz.mass(i), beamChange.at(ansatz.direction(i), false));
        }
        return sum;
    }

    @Override
    public double[] implicitStep(double[] moments, double size, WarmStart cell) {
        Require.nonNegative("the step", size);
        closure.basis().requireSize(moments);
        if (size == 0 || Realizability.isVacuum(moments)) {
            return moments.clone();
        }
        Step step = latest;
        if (step.size != size) {
            step = new Step(size);
            latest = step;
        }
        if (linear) {
            return Vectors.times(step.resolvent, moments);
        }
        if (!(moments[0] > 0)) {
            throw ComputationException.unrealizable(closure.basis(), moments);
        }
        double[] next = closure instanceof EntropyClosure entropy
                ? new ImplicitEntropyStep(entropy, step, moments).solve(cell)
                : new ImplicitKernelStep(closure, this, step, moments, cell).solve();
        next[0] = 1;
        return Vectors.times(moments[0], next);
    }

    /** What depends on the step h alone. */
    final class Step {
        final double size;
        /** P. */
        final double[][] resolvent;
        /** hP·r at the nodes. */
        final double[][] feedback;

        private Step(double size) {
            this.size = size;
            RealMatrix identity = MatrixUtils.createRealIdentityMatrix(change.length);
            RealMatrix p = inverse(identity.subtract(linearPart.scalarMultiply(size)));
            resolvent = p.getData();
            feedback = linear
                    ? new double[0][]
                    : p.scalarMultiply(size).multiply(remainder).getData();
        }

        ComputationException failure(double[] moments, String reason) {
            return new ComputationException("the implicit collision step of size " + size + " from the moments "
                    + closure.basis().describe(moments) + " was not solved: " + reason);
        }
    }

    /** A peaked kernel does little in one collision, and its integrals are as much more exact. */
    private boolean isNegligible(RealMatrix matrix) {
        double limit = NEGLIGIBLE * Math.min(1, 1e4 * linearPart.getFrobeniusNorm());
        return Arrays.stream(matrix.getData()).flatMapToDouble(Arrays::stream).allMatch(x -> Math.abs(x) <= limit);
    }

    private static RealMatrix matrix(double[][] rows) {
        return MatrixUtils.createRealMatrix(rows);
    }

    private static RealMatrix inverse(RealMatrix matrix) {
        return new LUDecomposition(matrix, 0).getSolver().getInverse();
    }
}
