package org.slabcheck.solver.collision;

import java.util.Optional;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.Distribution.Variable;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.closure.EntropyClosure;
import org.slabcheck.solver.numerics.Require;
import org.slabcheck.solver.numerics.Vectors;
import org.slabcheck.solver.projection.AngularIntegral;
import org.slabcheck.solver.projection.Datum;
import org.slabcheck.solver.projection.Rule;

/** C(ψ)(μ) = ∫K(μ, ν)ψ(ν)dν − ψ(μ). In the field, ν has the place of x. */
public final class Kernel implements Collision {
    private static final String NAME = "the kernel";
    private static final Box SQUARE = new Box(0, 0, -1, 1, -1, 1);
    /** Symmetry and normalisation must hold to this share, which admits constants typed with seven digits. */
    private static final double TOLERANCE = 1e-6;
    /** The kernel is checked at ±0.01, ±0.03, …, ±0.99, and then wherever it is used. */
    private static final int CHECKED = 100;
    /** Rates that agree this well are the same but for the angular integrals' error. */
    private static final double SAME = 100 * AngularIntegral.TOLERANCE;

    private final Field kernel;
    /** Whether the adaptive integral could miss a part of it. */
    private final boolean sharp;

    public Kernel(Field kernel) {
        this.kernel = kernel;
        sharp = kernel instanceof Field.Piecewise known && !known.isSmooth(Variable.MU, SQUARE, Datum.THOROUGH_PIECES);
        double[] points = new double[CHECKED];
        for (int i = 0; i < CHECKED; i++) {
            points[i] = (CHECKED - 1.0 - 2 * i) / CHECKED;
            for (int j = 0; j <= i; j++) {
                requireSymmetric(points[i], points[j], Double.MIN_NORMAL);
            }
        }
        Basis density = Basis.of(Basis.Kind.FULL, 0);
        AngularIntegral mass = new AngularIntegral(density);
        for (double nu : points) {
            scattered(density, mass, nu, false);
        }
    }

    /** An entropy ansatz lives on its nodes. The others can take a finer rule, and do if it changes anything. */
    @Override
    public Operator on(Closure closure) {
        AnsatzOperator usual = new AnsatzOperator(closure, beamChange(closure.basis()));
        return finer(closure)
                .filter(fine -> !(closure instanceof EntropyClosure) && usual.distance(fine) > SAME)
                .orElse(usual)
                .simplified();
    }

    @Override
    public double quadratureError(Closure closure) {
        return finer(closure)
                .map(fine -> closure instanceof EntropyClosure
                        ? Math.max(
                                fine.roundOff(),
                                new AnsatzOperator(closure, beamChange(closure.basis())).distance(fine))
                        : fine.roundOff())
                .orElse(0.0);
    }

    /**
     * The operator by a rule in ν that follows the kernel, unless the usual one is ample. What a peaked kernel does to a
     * beam changes within the peak's width of ν = ±1.
     */
    private Optional<AnsatzOperator> finer(Closure closure) {
        int order = closure.basis().order();
        int spare = AnsatzOperator.usualRule(closure).nodes().length / 2 - order;
        // Where five points serve a half range to 1e-6, ten serve it to 1e-12.
        if (!(kernel instanceof Field.Piecewise known) || (spare >= 10 && known.isSmooth(Variable.X, SQUARE, 2))) {
            return Optional.empty();
        }
        Rule rule = Rule.angular(NAME, known, Variable.X, SQUARE, 2 * order);
        return Optional.of(new AnsatzOperator(closure, beamChange(closure.basis()), rule));
    }

    private AnsatzOperator.BeamChange beamChange(Basis basis) {
        AngularIntegral integral = new AngularIntegral(basis);
        return (nu, thorough) -> Vectors.plus(scattered(basis, integral, nu, thorough), -1, basis.at(nu));
    }

    /** The moments of a unit beam after one collision. Their mass is exactly 1, and they are realizable. */
    private double[] scattered(Basis basis, AngularIntegral integral, double direction, boolean thorough) {
        // A kernel may jump at 0, and an expression cannot tell −0.0 from 0.0.
        double nu = direction == 0 ? Math.copySign(1e-100, direction) : direction;
        double[] moments =
                sharp ? betweenCuts(basis, nu) : integral.of(NAME, (mu, values) -> sample(mu, nu, values), thorough);
        double mass = moments[0];
        if (!thorough && !sharp && !(Math.abs(mass - 1) <= 10 * AngularIntegral.TOLERANCE)) {
            return scattered(basis, integral, direction, true);
        }
        if (!(Math.abs(mass - 1) <= TOLERANCE)) {
            throw new IllegalArgumentException("the kernel is not normalised: its integral over mu in [-1, 1] is "
                    + (float) mass + " at nu = " + (float) nu + "; it must be 1 for every nu");
        }
        moments = Vectors.times(1 / mass, moments);
        moments[0] = 1;
        return moments;
    }

    private double[] betweenCuts(Basis basis, double nu) {
        Box line = SQUARE.with(Variable.X, nu);
        Rule rule = Rule.angular(NAME, (Field.Piecewise) kernel, Variable.MU, line, basis.order());
        double[] moments = new double[basis.size()];
        for (int q = 0; q < rule.nodes().length; q++) {
            double mu = rule.nodes()[q];
            // The checked points pass a narrow peak by. A difference counts by its mass, as a node may lie on a jump.
            requireSymmetric(mu, nu, TOLERANCE / rule.weights()[q]);
            Vectors.add(moments, rule.weights()[q] * kernel.at(0, nu, mu), basis.at(mu));
        }
        return moments;
    }

    private void sample(double[] mu, double nu, double[] values) {
        for (int q = 0; q < mu.length; q++) {
            values[q] = nonNegative(mu[q], nu);
        }
    }

    private void requireSymmetric(double mu, double nu, double slack) {
        double value = nonNegative(mu, nu);
        double swapped = nonNegative(nu, mu);
        if (Math.abs(value - swapped) > TOLERANCE * value + slack) {
            throw new IllegalArgumentException("the kernel is not symmetric: it is " + (float) value + place(mu, nu)
                    + ", but " + (float) swapped + place(nu, mu));
        }
    }

    /** Zeros do no harm, and a peaked kernel underflows to them. */
    private double nonNegative(double mu, double nu) {
        double value = kernel.at(0, nu, mu);
        if (!Require.isNonNegative(value)) {
            throw new IllegalArgumentException(
                    "the kernel is " + (float) value + place(mu, nu) + "; it must be finite and positive, or 0");
        }
        return value;
    }

    private static String place(double mu, double nu) {
        return " at mu = " + (float) mu + ", nu = " + (float) nu;
    }
}
