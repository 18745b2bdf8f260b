package org.slabcheck.exact.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.cases.Expression;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.angle.Directions;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/** The directions that stand for all of [−1, 1] on one rung. */
final class Panels {
    /** Of each panel's upper edge to its lower. With it a node gains as many digits in μ as one does in x. */
    static final double RATIO = 6;

    private static final int LEAST_NODES = 3;
    private static final int MOST_EXTRA_PANELS = 16;
    private static final int MOST_CUTS = 6;

    private Panels() {}

    /**
     * Panels towards μ = 0 matter less and less, and so get fewer nodes. That holds only for μ below the optical width of
     * the thinnest source, since each decade of μ above it adds as much to the density as the last. A point just
     * beside a break sees a layer in μ as narrow as its optical distance. Rungs that had not reached that layer would
     * all miss it alike, so light panels reach it from the first.
     */
    static Directions of(SlabProblem problem, int nodes, double thinnest, double nearest) {
        int full = (int) Math.min(MOST_EXTRA_PANELS, Math.max(0, -Math.log(thinnest) / Math.log(RATIO)));
        double[] cuts = cuts(problem);
        List<Double> edges = new ArrayList<>(List.of(0.0));
        List<Integer> counts = new ArrayList<>();
        int depth = full + (nodes - LEAST_NODES) / 2;
        // Two panels further, exp(−nearest/μ) has died out.
        int reach = nearest > 1e-3 ? 0 : (int) Math.min(MOST_EXTRA_PANELS, 2 - Math.log(nearest) / Math.log(RATIO));
        for (int k = Math.max(depth, reach); k >= 0; k--) {
            double from = edges.get(edges.size() - 1);
            double to = Math.pow(RATIO, -k);
            int count = Math.max(nodes - 2 * Math.max(0, k - full), k <= reach ? nodes / 2 : 0);
            for (double edge : DoubleStream.concat(
                            Arrays.stream(cuts).filter(cut -> cut > 1.001 * from && cut < 0.99999 * to),
                            DoubleStream.of(to))
                    .toArray()) {
                double share = (edge - edges.get(edges.size() - 1)) / edge;
                // Interpolation on a narrow part gains about log(4/share) a node, against quadrature's log(RATIO).
                counts.add((int) Math.min(count, 1 + Math.ceil(count * Math.log(RATIO) / Math.log(4 / share))));
                edges.add(edge);
            }
        }
        return Directions.panels(
                edges.stream().mapToDouble(edge -> edge).toArray(),
                counts.stream().mapToInt(count -> count).toArray());
    }

    /** Where the data jump or peak in |μ|. Projection is right without these edges, but converges half as fast. */
    private static double[] cuts(SlabProblem problem) {
        Box all = Box.at(0, 0, 0)
                .with(Variable.X, problem.left(), problem.right())
                .with(Variable.MU, -1, 1);
        List<Expression> data = Stream.concat(
                        Stream.of(problem.source()).filter(source -> !source.breaksMove(Variable.MU, Variable.X)),
                        Stream.of(problem.leftEnd(), problem.rightEnd())
                                .filter(SlabProblem.Inflow.class::isInstance)
                                .map(end -> ((SlabProblem.Inflow) end).psi()))
                .toList();
        double[] breaks = distinct(data.stream()
                .flatMapToDouble(datum -> Arrays.stream(datum.breaks(Variable.MU, -1, 1, 0, problem.left(), 0))));
        double[] cuts = distinct(data.stream().flatMapToDouble(datum -> Arrays.stream(datum.cuts(Variable.MU, all))));
        boolean narrow = false;
        for (int i = 0; i < cuts.length; i++) {
            narrow |= (i + 1 < cuts.length ? cuts[i + 1] : 1) - cuts[i] < 0.05;
        }
        if (breaks.length > 0 || !narrow) {
            return breaks.length <= MOST_CUTS ? breaks : new double[0];
        }
        int stride = (cuts.length + 3) / 4;
        return IntStream.range(0, cuts.length)
                .filter(i -> i % stride == stride / 2)
                .mapToDouble(i -> cuts[i])
                .toArray();
    }

    private static double[] distinct(DoubleStream cuts) {
        double[] sorted = cuts.map(Math::abs).sorted().toArray();
        DoubleStream.Builder apart = DoubleStream.builder();
        for (int i = 0; i < sorted.length; i++) {
            if (sorted[i] > (i == 0 ? 0 : sorted[i - 1]) + 1e-9) {
                apart.add(sorted[i]);
            }
        }
        return apart.build().toArray();
    }
}
