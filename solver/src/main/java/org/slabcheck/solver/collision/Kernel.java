package org.slabcheck.solver.collision;

import java.util.function.DoubleBinaryOperator;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.numerics.Require;
import org.slabcheck.solver.numerics.Vectors;
import org.slabcheck.solver.projection.AngularIntegral;

/** C(ψ)(μ) = ∫K(μ, ν)ψ(ν)dν − ψ(μ). */
public final class Kernel implements Collision {
    /** Symmetry and normalisation must hold to this share, which admits constants typed with seven digits. */
    private static final double TOLERANCE = 1e-6;
    /** The kernel is checked at ±0.01, ±0.03, …, ±0.99, and then wherever it is used. */
    private static final int CHECKED = 100;

    private final DoubleBinaryOperator kernel;

    public Kernel(DoubleBinaryOperator kernel) {
        this.kernel = kernel;
        double[] points = new double[CHECKED];
        for (int i = 0; i < CHECKED; i++) {
            points[i] = (CHECKED - 1.0 - 2 * i) / CHECKED;
            for (int j = 0; j <= i; j++) {
                requirePositiveAndSymmetric(points[i], points[j]);
            }
        }
        AngularIntegral mass = new AngularIntegral(Basis.of(Basis.Kind.FULL, 0));
        for (double nu : points) {
            scattered(mass, nu, false);
        }
    }

    @Override
    public Operator on(Closure closure) {
        Basis basis = closure.basis();
        AngularIntegral integral = new AngularIntegral(basis);
        AnsatzOperator operator = new AnsatzOperator(closure, (nu, thorough) -> {
            double[] change = scattered(integral, nu, thorough);
            Vectors.add(change, -1, basis.at(nu));
            return change;
        });
        return operator.simplified();
    }

    /** The moments of a unit beam after one collision. Their mass is exactly 1, and they are realizable. */
    private double[] scattered(AngularIntegral integral, double direction, boolean thorough) {
        // A kernel may jump at 0, and an expression cannot tell −0.0 from 0.0.
        double nu = direction == 0 ? Math.copySign(1e-100, direction) : direction;
        double[] moments = integral.of("the kernel", (mu, values) -> sample(mu, nu, values), thorough);
        double mass = moments[0];
        if (!thorough && !(Math.abs(mass - 1) <= 10 * AngularIntegral.TOLERANCE)) {
            return scattered(integral, direction, true);
        }
        if (!(Math.abs(mass - 1) <= TOLERANCE)) {
            throw new IllegalArgumentException("the kernel is not normalised: its integral over mu in [-1, 1] is "
                    + (float) mass + " at nu = " + (float) nu + "; it must be 1 for every nu");
        }
        moments = Vectors.times(1 / mass, moments);
        moments[0] = 1;
        return moments;
    }

    private void sample(double[] mu, double nu, double[] values) {
        for (int q = 0; q < mu.length; q++) {
            values[q] = kernel.applyAsDouble(mu[q], nu);
            // Single zeros do no harm, and (1 + μν)/2 has two in its corners.
            if (!Require.isNonNegative(values[q])) {
                throw notPositive(mu[q], nu);
            }
        }
    }

    private void requirePositiveAndSymmetric(double mu, double nu) {
        double value = positive(mu, nu);
        double swapped = positive(nu, mu);
        if (Math.abs(value - swapped) > TOLERANCE * value) {
            throw new IllegalArgumentException("the kernel is not symmetric: it is " + (float) value + place(mu, nu)
                    + ", but " + (float) swapped + place(nu, mu));
        }
    }

    private double positive(double mu, double nu) {
        double value = kernel.applyAsDouble(mu, nu);
        if (value == 0 || !Require.isNonNegative(value)) {
            throw notPositive(mu, nu);
        }
        return value;
    }

    private IllegalArgumentException notPositive(double mu, double nu) {
        return new IllegalArgumentException("the kernel is " + (float) kernel.applyAsDouble(mu, nu) + place(mu, nu)
                + "; it must be finite and positive");
    }

    private static String place(double mu, double nu) {
        return " at mu = " + (float) mu + ", nu = " + (float) nu;
    }
}
