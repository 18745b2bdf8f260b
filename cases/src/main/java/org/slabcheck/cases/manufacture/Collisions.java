package org.slabcheck.cases.manufacture;

import static org.slabcheck.solver.Distribution.Variable.MU;
import static org.slabcheck.solver.Distribution.Variable.T;
import static org.slabcheck.solver.Distribution.Variable.X;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.slabcheck.cases.CollisionLaw;
import org.slabcheck.cases.Expression;
import org.slabcheck.cases.formula.Term;
import org.slabcheck.cases.manufacture.AngularRule.Node;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.numerics.Legendre;
import org.slabcheck.solver.numerics.Quadrature;

/** Writes C(ψ) and ⟨ψ⟩/2 as expressions. An integral over the directions becomes a Gauss sum. */
record Collisions(Candidate psi) {
    private static final Term DIRECTION = Term.of("mu");
    /** The polynomials up to this degree take half of the characters that an expression may have. */
    private static final int HIGHEST_DEGREE = 110;

    private static final int MOST_KERNEL_CUTS = 600;

    Term of(CollisionLaw law) {
        if (law instanceof CollisionLaw.Kernel given) {
            return gain(given.kernel()).minus(psi.term());
        }
        if (law instanceof CollisionLaw.Series series) {
            return gain(series.beta()).minus(psi.term());
        }
        Term slope = psi.derivative(MU);
        // The second derivative may jump, as a source may.
        Term curvature = psi.of(slope).expression().derivative(MU);
        Term sine = Term.ONE.minus(DIRECTION.times(DIRECTION));
        return sine.times(curvature).times(0.5).minus(DIRECTION.times(slope));
    }

    Term mean() {
        return gain(List.of(1.0));
    }

    /** Σ βₗ Pₗ(μ) ⟨Pₗψ⟩/2, up to the last degree that ψ has above round-off. */
    private Term gain(List<Double> beta) {
        if (!psi.expression().varies(MU)) {
            return psi.term();
        }
        int most = Math.min(beta.size() - 1, HIGHEST_DEGREE);
        AngularRule survey = moments(most);
        List<Integer> degrees = new ArrayList<>();
        for (int l = 0; l <= most; l++) {
            int degree = l;
            double floor = AngularRule.TOLERANCE * survey.size / Math.min(1, Math.abs(beta.get(l)));
            if (Arrays.stream(survey.integrals).anyMatch(moments -> Math.abs(moments[degree]) > floor)) {
                degrees.add(l);
            }
        }
        int last = degrees.isEmpty() ? 0 : degrees.get(degrees.size() - 1);
        if (last >= most - 1 && most < beta.size() - 1) {
            throw new InputException(
                    "it is too rough in mu for this kernel, whose Legendre series would be needed beyond" + " degree "
                            + HIGHEST_DEGREE);
        }
        List<Node> nodes = (last == most ? survey : moments(last)).nodes();
        List<Term> values = nodes.stream().map(this::psiAt).toList();
        List<Term> sum = new ArrayList<>();
        for (int l : degrees) {
            List<Term> moment = new ArrayList<>();
            for (int q = 0; q < nodes.size(); q++) {
                double p = Legendre.at(nodes.get(q).direction(), l + 1)[l];
                moment.add(values.get(q).times(nodes.get(q).weight() * p * beta.get(l) / 2));
            }
            sum.add(legendre(l).times(Term.sum(moment)));
        }
        return Term.sum(sum);
    }

    private Term gain(Expression kernel) {
        if (kernel.breaksMove(X, MU)) {
            throw new InputException(
                    "medium.kernel has a jump or kink that moves with mu, so no fixed sum gives its integral."
                            + " Take a smooth kernel, or medium.legendre");
        }
        // The kernel is symmetric, so its cuts in ν show which μ to look at, until those bring no more.
        double[] cuts = DoubleStream.of(-1, -0.5, 0, 0.5, 1).toArray();
        for (int known = 0; cuts.length > known; cuts = cutsOf(kernel, cuts)) {
            known = cuts.length;
            if (known > MOST_KERNEL_CUTS) {
                throw new InputException("medium.kernel is too narrow for its integral to be written out");
            }
        }
        double[] directions = around(cuts);
        AngularRule rule = rule(
                nu -> {
                    double[] values = new double[directions.length];
                    kernel.sample(0, nu, directions, values);
                    return values;
                },
                cuts,
                0);
        return Term.sum(rule.nodes().stream()
                .map(node -> kernel.term(Map.of(X, node.direction()))
                        .times(psiAt(node))
                        .times(node.weight()))
                .toList());
    }

    private static double[] cutsOf(Expression kernel, double[] cuts) {
        DoubleStream more =
                Arrays.stream(around(cuts)).flatMap(mu -> Arrays.stream(kernel.cuts(X, new Box(0, 0, -1, 1, mu, mu))));
        return DoubleStream.concat(Arrays.stream(cuts), more)
                .sorted()
                .distinct()
                .toArray();
    }

    /** The cuts, and a point off the middle of each piece. */
    private static double[] around(double[] cuts) {
        double[] points = Arrays.copyOf(cuts, 2 * cuts.length - 1);
        for (int i = 1; i < cuts.length; i++) {
            points[cuts.length + i - 1] = 0.57 * cuts[i - 1] + 0.43 * cuts[i];
        }
        return points;
    }

    private AngularRule moments(int degree) {
        return rule(nu -> Arrays.copyOf(Legendre.at(nu, degree + 1), degree + 1), new double[0], degree);
    }

    private AngularRule rule(DoubleFunction<double[]> weights, double[] cuts, int degree) {
        Expression field = psi.expression();
        if (field.breaksMove(MU, X) || field.breaksMove(MU, T)) {
            throw new InputException(
                    "it has a step, abs, min or max in mu that moves with t or x, so no fixed sum gives"
                            + " its integral over mu");
        }
        return new AngularRule(field, psi.places(), weights, cuts, degree);
    }

    private Term psiAt(Node node) {
        return psi.expression().term(Map.of(MU, node.direction()));
    }

    /** As a product over its roots, which does not cancel as the sum of its powers does. */
    private static Term legendre(int degree) {
        Term product = degree % 2 == 0 ? Term.ONE : DIRECTION;
        double leading = 1;
        for (int k = 1; k <= degree; k++) {
            leading *= (2 * k - 1.0) / k;
        }
        double[] roots = Quadrature.gauss(degree).nodes;
        for (int i = 0; i < degree / 2; i++) {
            double root = 2 * roots[i] - 1;
            product = product.times(DIRECTION.times(DIRECTION).minus(Term.of(root * root)));
        }
        return product.times(leading);
    }
}
