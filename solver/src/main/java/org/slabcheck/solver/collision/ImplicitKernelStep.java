package org.slabcheck.solver.collision;

import java.util.Arrays;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Realizability;
import org.slabcheck.solver.WarmStart;
import org.slabcheck.solver.numerics.Vectors;
import org.slabcheck.solver.projection.AngularIntegral;

/**
 * One nonlinear implicit step with a kernel, for density 1 and any closure. The equation is v = T(v), where T(v) = (φ +
 * h⟨bKψ̂_v⟩)/(1 + h) is a mean of realizable vectors. The result is T of the last iterate, and so realizable.
 *
 * <p>Usually it is enough to solve for the linear part again and again, with the P of {@link AnsatzOperator}. Where that
 * is slow, the solve follows v′ = T(v) − v in linearly implicit steps of growing length. These end as Newton's method,
 * but are not caught in a local minimum of the residual, which a few atoms under a peaked kernel do have.
 */
final class ImplicitKernelStep {
    /** On the residual after P. The angular integrals are only ten times as accurate. */
    private static final double TOLERANCE = 10 * AngularIntegral.TOLERANCE;
    /** The mass of the beams that are added for difference quotients. Adding one never leaves the realizable set. */
    private static final double PROBE = 1e-8;
    /** At this pace the step is Newton's, to the accuracy of the quotients. */
    private static final double FASTEST = 1 / PROBE;

    private static final int MOST_ITERATIONS = 1000;

    private final Closure closure;
    private final AnsatzOperator operator;
    private final AnsatzOperator.Step step;
    private final double[] moments;
    private final WarmStart cell;
    private double pace = FASTEST;

    /** An iterate v, with T(v) − v and the residual (1 + h)·P(T(v) − v). */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    private record Point(double[] v, double[] drift, double[] residual, double error) {}

    ImplicitKernelStep(
            Closure closure, AnsatzOperator operator, AnsatzOperator.Step step, double[] moments, WarmStart cell) {
        this.closure = closure;
        this.operator = operator;
        this.step = step;
        this.moments = moments;
        this.cell = cell;
    }

    /** The normalised moments after the step. */
    double[] solve() {
        Point point = at(normalised(moments));
        for (int iteration = 0; !(point.error <= TOLERANCE); iteration++) {
            if (iteration == MOST_ITERATIONS) {
                throw step.failure(moments, "the residual is " + point.error + " after " + iteration + " iterations");
            }
            double[] v = Vectors.plus(point.v, 1, point.residual);
            Point next = canBeClosed(v) ? at(v) : point;
            point = next.error < point.error / 10 ? next : follow(point);
        }
        return Vectors.plus(point.v, 1, point.drift);
    }

    /** Solves (I/pace − J)d = T(v) − v, and shortens the pace until the linear model holds. At pace 1, T itself is safe. */
    private Point follow(Point point) {
        RealMatrix jacobian = jacobian(point);
        for (; pace > 1; pace /= 4) {
            RealMatrix identity = MatrixUtils.createRealIdentityMatrix(moments.length);
            LUDecomposition system =
                    new LUDecomposition(identity.scalarMultiply(1 / pace).subtract(jacobian), Double.MIN_NORMAL);
            // Otherwise the step is too long for a growing mode, and would undo it.
            if (system.getDeterminant() > 0) {
                RealMatrix inverse = system.getSolver().getInverse();
                double[] move = inverse.operate(point.drift);
                double[] v = normalised(Vectors.plus(point.v, 1, move));
                if (canBeClosed(v)) {
                    Point next = at(v);
                    if (Vectors.norm(inverse.operate(Vectors.plus(next.drift, -1 / pace, move)))
                            < Vectors.norm(move) / 2) {
                        pace = Math.min(8 * pace, FASTEST);
                        return next;
                    }
                }
            }
        }
        pace = 8;
        return at(Vectors.plus(point.v, 1, point.drift));
    }

    private RealMatrix jacobian(Point point) {
        int n = moments.length;
        RealMatrix beams = MatrixUtils.createRealMatrix(n, n);
        RealMatrix slopes = MatrixUtils.createRealMatrix(n, n);
        for (int j = 0; j < n; j++) {
            double[] beam = closure.basis().at(StrictMath.cos(Math.PI * (j + 0.5) / n));
            double[] change = Vectors.plus(at(Vectors.plus(point.v, PROBE, beam)).drift, -1, point.drift);
            beams.setColumn(j, beam);
            slopes.setColumn(j, Vectors.times(1 / PROBE, change));
        }
        RealMatrix jacobian =
                slopes.multiply(new LUDecomposition(beams).getSolver().getInverse());
        // The mass does not move. Its true row, of size 1/(1 + h), would drown in the noise of the quotients.
        jacobian.setRow(0, new double[n]);
        jacobian.setEntry(0, 0, -1);
        return jacobian;
    }

    private Point at(double[] v) {
        double[] defect = Vectors.plus(Vectors.plus(normalised(moments), -1, v), step.size, operator.apply(v, cell));
        double[] residual = Vectors.times(step.resolvent, defect);
        return new Point(v, Vectors.times(1 / (1 + step.size), defect), residual, Vectors.norm(residual));
    }

    private boolean canBeClosed(double[] v) {
        return !closure.isRealizable() || Realizability.of(closure.basis()).holds(v, 0);
    }

    private static double[] normalised(double[] u) {
        return Arrays.stream(u).map(moment -> moment / u[0]).toArray();
    }
}
