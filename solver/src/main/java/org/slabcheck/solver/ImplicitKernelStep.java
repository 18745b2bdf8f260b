package org.slabcheck.solver;

/**
 * One nonlinear implicit step with a kernel, for density 1 and any closure. The equation is v = T(v) with T(v) = (φ +
 * h⟨bKψ̂_v⟩)/(1 + h), a mean of realizable vectors. Iterating T is safe but crawls for a peaked kernel, so it only starts,
 * rescues and ends Broyden's method, whose first inverse Jacobian is the P of {@link AnsatzOperator}.
 */
final class ImplicitKernelStep {
    /** On the residual after P. The angular integrals are only ten times as accurate. */
    private static final double TOLERANCE = 10 * AngularIntegral.TOLERANCE;

    private static final int MOST_ITERATIONS = 200;

    private final Closure closure;
    private final AnsatzOperator operator;
    private final AnsatzOperator.Step step;
    private final double[] moments;
    private final double[] normalised;

    /** An iterate v, with T(v) and the residual P(φ + h·C(v) − v). */
    private record Point(double[] v, double[] image, double[] residual, double error) {}

    ImplicitKernelStep(Closure closure, AnsatzOperator operator, AnsatzOperator.Step step, double[] moments) {
        this.closure = closure;
        this.operator = operator;
        this.step = step;
        this.moments = moments;
        normalised = Vectors.times(1 / moments[0], moments);
        normalised[0] = 1;
    }

    /** The normalised moments after the step. */
    double[] solve(WarmStart cell) {
        Point point = at(normalised, cell);
        double[][] inverse = identity();
        for (int iteration = 0; !(point.error <= TOLERANCE); iteration++) {
            if (iteration == MOST_ITERATIONS) {
                throw step.failure(moments, "the residual is " + point.error + " after " + iteration + " iterations");
            }
            double[] direction = Vectors.times(inverse, point.residual);
            Point next = point;
            for (double s = 1; s > 1e-3 && !(next.error < point.error); s /= 2) {
                double[] v = point.v.clone();
                Vectors.add(v, s, direction);
                if (!closure.isRealizable() || Realizability.of(closure.basis()).holds(v, 0)) {
                    next = at(v, cell);
                    learn(inverse, point, next);
                }
            }
            if (!(next.error < point.error)) {
                next = at(point.image, cell);
                inverse = identity();
            }
            point = next;
        }
        return point.image;
    }

    private Point at(double[] v, WarmStart cell) {
        double[] defect = normalised.clone();
        Vectors.add(defect, -1, v);
        Vectors.add(defect, step.size, operator.apply(v, cell));
        double[] image = v.clone();
        Vectors.add(image, 1 / (1 + step.size), defect);
        double[] residual = Vectors.times(step.resolvent, defect);
        return new Point(v, image, residual, Vectors.norm(residual));
    }

    /** The least change of the inverse Jacobian that takes the fall of the residual to the move that caused it. */
    private static void learn(double[][] inverse, Point from, Point to) {
        double[] fall = from.residual.clone();
        Vectors.add(fall, -1, to.residual);
        double square = Vectors.dot(fall, fall);
        for (int k = 0; k < inverse.length && square > 0; k++) {
            Vectors.add(inverse[k], (to.v[k] - from.v[k] - Vectors.dot(inverse[k], fall)) / square, fall);
        }
    }

    private double[][] identity() {
        double[][] identity = new double[moments.length][moments.length];
        for (int k = 0; k < identity.length; k++) {
            identity[k][k] = 1;
        }
        return identity;
    }
}
