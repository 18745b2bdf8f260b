package org.slabcheck.outside;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabcheck.cases.Expression;
import org.slabcheck.exact.angle.Directions;
import org.slabcheck.exact.angle.Gauss;
import org.slabcheck.exact.request.Model;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;
import org.slabcheck.solver.Grid;

/** Data at t = 0 as numbers: averaged over each cell, and in a model's own directions or moments. */
final class CellData {
    /** What {@link Expression#cuts} is made for. */
    private static final int POINTS = 12;

    private final Grid grid;

    CellData(Grid grid) {
        this.grid = grid;
    }

    /** What stands for a function of μ. */
    interface View {
        /** Gives the numbers at any x. */
        DoubleFunction<double[]> of(Expression datum, Box box);
    }

    static View sampled(double... mu) {
        return (datum, box) -> x -> {
            double[] values = new double[mu.length];
            datum.sample(0, x, mu, values);
            return values;
        };
    }

    /** The kinetic model is shown on so many directions that a solver can interpolate between them. */
    static Directions directions(Model model) {
        return Directions.of(model.equals(Model.KINETIC) ? new Model(Model.Family.DS, 64) : model);
    }

    /** The integrals against the functions that {@code basis} evaluates, polynomials on each half range. */
    static View moments(DoubleFunction<double[]> basis, int degree) {
        return (datum, box) -> {
            Gauss rule = Gauss.of(POINTS + degree / 2 + 1);
            double[] edges = DoubleStream.concat(DoubleStream.of(-1, 0, 1), Arrays.stream(datum.cuts(Variable.MU, box)))
                    .sorted()
                    .distinct()
                    .toArray();
            double[] mu = new double[(edges.length - 1) * rule.size()];
            double[][] weighted = new double[mu.length][];
            for (int q = 0; q < mu.length; q++) {
                int piece = q / rule.size();
                double width = edges[piece + 1] - edges[piece];
                double weight = width * rule.weights[q % rule.size()];
                mu[q] = edges[piece] + width * rule.nodes[q % rule.size()];
                weighted[q] =
                        Arrays.stream(basis.apply(mu[q])).map(b -> weight * b).toArray();
            }
            DoubleFunction<double[]> samples = sampled(mu).of(datum, box);
            return x -> {
                double[] values = samples.apply(x);
                double[] sums = new double[weighted[0].length];
                for (int q = 0; q < mu.length; q++) {
                    for (int k = 0; k < sums.length; k++) {
                        sums[k] += weighted[q][k] * values[q];
                    }
                }
                return sums;
            };
        };
    }

    double[] averages(Expression rate) {
        return Arrays.stream(averages(rate, sampled(0)))
                .mapToDouble(row -> row[0])
                .toArray();
    }

    double[] atEnd(Expression datum, View view) {
        return view.of(datum, whole()).apply(0);
    }

    /** Cells within which the datum is constant get the very same numbers. */
    double[][] averages(Expression datum, View view) {
        DoubleFunction<double[]> at = view.of(datum, whole());
        double[] cuts = datum.cuts(Variable.X, whole());
        Gauss rule = Gauss.of(datum.varies(Variable.X) ? POINTS : 1);
        return IntStream.range(0, grid.cells())
                .mapToObj(cell -> average(at, grid.left() + cell * grid.width(), cuts, rule))
                .toArray(double[][]::new);
    }

    private double[] average(DoubleFunction<double[]> at, double from, double[] cuts, Gauss rule) {
        double[] shares = DoubleStream.concat(
                        DoubleStream.of(0, 1),
                        Arrays.stream(cuts).map(x -> (x - from) / grid.width()).filter(s -> s > 1e-9 && s < 1 - 1e-9))
                .sorted()
                .toArray();
        double[] middle = at.apply(from + shares[1] / 2 * grid.width());
        double[] mean = middle.clone();
        for (int piece = 1; piece < shares.length; piece++) {
            double share = shares[piece] - shares[piece - 1];
            for (int a = 0; a < rule.size(); a++) {
                double[] values = at.apply(from + (shares[piece - 1] + share * rule.nodes[a]) * grid.width());
                for (int k = 0; k < mean.length; k++) {
                    mean[k] += share * rule.weights[a] * (values[k] - middle[k]);
                }
            }
        }
        return mean;
    }

    private Box whole() {
        return new Box(0, 0, grid.left(), grid.right(), -1, 1);
    }
}
