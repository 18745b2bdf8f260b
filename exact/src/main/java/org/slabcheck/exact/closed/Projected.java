package org.slabcheck.exact.closed;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.slabcheck.cases.Expression;
import org.slabcheck.exact.angle.Gauss;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/** The moments of a datum, by a rule that is fitted to its jumps and peaks in μ. */
final class Projected {
    private final Expression datum;
    private final double[] mu;
    /** By side of the mirror, node and function. */
    private final double[][][] weighted;

    Projected(Expression datum, Box box, Basis basis, int extraNodes) {
        this.datum = datum;
        double[] edges = DoubleStream.concat(DoubleStream.of(-1, 0, 1), Arrays.stream(datum.cuts(Variable.MU, box)))
                .sorted()
                .distinct()
                .toArray();
        Gauss rule = Gauss.of((datum.varies(Variable.MU) ? 12 + extraNodes : 1) + basis.model.order() / 2 + 1);
        mu = new double[(edges.length - 1) * rule.size()];
        weighted = new double[2][mu.length][];
        for (int q = 0; q < mu.length; q++) {
            double from = edges[q / rule.size()];
            double width = edges[q / rule.size() + 1] - from;
            double weight = width * rule.weights[q % rule.size()];
            mu[q] = from + width * rule.nodes[q % rule.size()];
            weighted[0][q] = Arrays.stream(basis.at(mu[q])).map(b -> weight * b).toArray();
            weighted[1][q] =
                    Arrays.stream(basis.at(-mu[q])).map(b -> weight * b).toArray();
        }
    }

    double[] at(double t, double x, boolean mirrored) {
        double[] values = new double[mu.length];
        datum.sample(t, x, mu, values);
        double[][] rows = weighted[mirrored ? 1 : 0];
        double[] moments = new double[rows[0].length];
        for (int q = 0; q < mu.length; q++) {
            for (int k = 0; k < moments.length; k++) {
                moments[k] += values[q] * rows[q][k];
            }
        }
        return moments;
    }
}
