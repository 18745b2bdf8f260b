package org.slabcheck.features.results;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.slabcheck.cases.Expression;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;
import org.slabcheck.solver.Field;

/** Integrals of a case's datum, by Gauss's rule on the pieces that its expression needs. */
record Quadrature(Field psi) {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);

    /** ⟨ψ⟩ at a point. */
    double density(double t, double x) {
        return density(t, x, pieces(Variable.MU, Box.at(t, x, 0), -1, 1));
    }

    /** The integral of ⟨ψ⟩ from left to right. */
    double mass(double t, double left, double right) {
        if (!(left < right)) {
            return 0;
        }
        Box box = Box.at(t, left, 0).with(Variable.X, left, right).with(Variable.MU, -1, 1);
        double[] directions = pieces(Variable.MU, box, -1, 1);
        boolean moving = psi instanceof Expression expression && expression.breaksMove(Variable.MU, Variable.X);
        return integral(pieces(Variable.X, box, left, right), x -> moving ? density(t, x) : density(t, x, directions));
    }

    /** The ends, and the cuts between them. */
    double[] pieces(Variable along, Box box, double from, double to) {
        double[] cuts = psi instanceof Expression expression
                ? expression.cuts(along, box.with(along, from, to))
                : new double[0];
        return DoubleStream.concat(DoubleStream.of(from, to), Arrays.stream(cuts))
                .sorted()
                .toArray();
    }

    private double density(double t, double x, double[] pieces) {
        return psi.varies(Variable.MU) ? integral(pieces, mu -> psi.at(t, x, mu)) : 2 * psi.at(t, x, 0);
    }

    private static double integral(double[] pieces, DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i + 1 < pieces.length; i++) {
            double half = (pieces[i + 1] - pieces[i]) / 2;
            double middle = pieces[i] + half;
            sum += half * RULE.integrate(node -> function.applyAsDouble(middle + half * node));
        }
        return sum;
    }
}
