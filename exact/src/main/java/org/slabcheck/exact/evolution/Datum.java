package org.slabcheck.exact.evolution;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabcheck.cases.Expression;
import org.slabcheck.exact.algebra.ComplexVector;
import org.slabcheck.exact.algebra.Piecewise;
import org.slabcheck.exact.angle.Directions;
import org.slabcheck.exact.angle.Gauss;
import org.slabcheck.exact.request.Model;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/**
 * A source, an initial state or an inflow on the rays, as {@link Directions#values} defines it. That looks for the
 * features in μ afresh at each call; here they are found once wherever they stay put.
 */
final class Datum {
    /** A piece between cuts that is this wide has nothing that the coarsest directions could miss altogether. */
    private static final double WIDE = 0.24;

    private static final double[] SAMPLES = {0.2113, 0.5321, 0.8660};

    private final String name;
    private final Expression expression;
    private final Rays rays;
    private final boolean sampled;
    /** A rule for the projection, with each node's share of each direction. Empty if none serves all t and x. */
    private double[] nodes = {};

    private double[][] shares = {};

    /** @param box where it is needed */
    Datum(String name, Expression expression, Box box, Model model, Rays rays) {
        this.name = name;
        this.expression = expression;
        this.rays = rays;
        Model.Family family = model.family();
        if (!expression.varies(Variable.MU) || family == Model.Family.S || family == Model.Family.DS) {
            sampled = true;
            return;
        }
        if (expression.breaksMove(Variable.MU, Variable.T) || expression.breaksMove(Variable.MU, Variable.X)) {
            sampled = false;
            return;
        }
        double[] cuts = Piecewise.edges(Arrays.stream(expression.cuts(Variable.MU, box)), -1, 1);
        sampled = family == Model.Family.KINETIC
                && IntStream.range(1, cuts.length).allMatch(i -> cuts[i] - cuts[i - 1] > WIDE)
                && Arrays.stream(expression.breaks(Variable.MU, -1, 1, box.tFrom(), box.xFrom(), 0))
                        .allMatch(mu -> Math.abs(mu) < 1e-15);
        if (!sampled) {
            // The half ranges have polynomials of their own.
            DoubleStream between = family == Model.Family.P ? DoubleStream.empty() : DoubleStream.of(0);
            findRule(Piecewise.edges(DoubleStream.concat(Arrays.stream(cuts), between), -1, 1), box);
        }
    }

    private void findRule(double[] cuts, Box box) {
        Gauss rule = Gauss.of(12 + rays.half());
        nodes = new double[(cuts.length - 1) * rule.size()];
        shares = new double[nodes.length][rays.size()];
        for (int q = 0; q < nodes.length; q++) {
            double width = cuts[q / rule.size() + 1] - cuts[q / rule.size()];
            nodes[q] = cuts[q / rule.size()] + width * rule.nodes[q % rule.size()];
            ComplexVector.add(
                    shares[q], width * rule.weights[q % rule.size()], rays.widened(rays.directions.delta(nodes[q])));
        }
        // The cuts of a box do not follow a very narrow ridge that moves.
        for (int i = 0; i < SAMPLES.length; i++) {
            double t = box.tFrom() + SAMPLES[i] * box.length(Variable.T);
            double x = box.xFrom() + SAMPLES[(i + 1) % SAMPLES.length] * box.length(Variable.X);
            double[] wanted = rays.widened(rays.directions.values(expression, t, x));
            double[] found = at(t, x);
            double size = Arrays.stream(wanted).map(Math::abs).max().orElseThrow();
            if (IntStream.range(0, found.length).anyMatch(j -> Math.abs(found[j] - wanted[j]) > 1e-10 * size)) {
                nodes = new double[0];
                return;
            }
        }
    }

    boolean varies(Variable variable) {
        return expression.varies(variable);
    }

    /** Of one call of {@link #at}. */
    double work() {
        double each = expression.varies(Variable.MU) ? 60 : 2;
        if (sampled) {
            return 300 + each * rays.size();
        }
        return nodes.length == 0 ? 5e5 : nodes.length * (each + rays.size());
    }

    double[] at(double t, double x) {
        double[] values = new double[rays.size()];
        if (sampled) {
            expression.sample(t, x, rays.mu, values);
            for (int b = 0; b < rays.beams; b++) {
                values[b] = values[values.length - 1 - b] = 0;
            }
        } else if (nodes.length == 0) {
            values = rays.widened(rays.directions.values(expression, t, x));
        } else {
            double[] samples = new double[nodes.length];
            expression.sample(t, x, nodes, samples);
            for (int q = 0; q < nodes.length; q++) {
                ComplexVector.add(values, samples[q], shares[q]);
            }
        }
        for (double value : values) {
            finite(name, value, t, x);
        }
        return values;
    }

    /** Entry j of {@link #at}. */
    double at(double t, double x, int j) {
        return sampled && !rays.isBeam(j) ? finite(name, expression.at(t, x, rays.mu[j]), t, x) : at(t, x)[j];
    }

    static double finite(String name, double value, double t, double x) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the " + name + " is " + value + " at t = " + (float) t + ", x = "
                    + (float) x + "; it must be finite");
        }
        return value;
    }
}
