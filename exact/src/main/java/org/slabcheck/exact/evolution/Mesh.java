package org.slabcheck.exact.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.slabcheck.cases.SlabProblem;

/**
 * The cells and the steps of one level. Cells end at the breaks and shrink geometrically towards them, down to the
 * scale of the boundary layer there. Meshes of different levels share no other edges, so their errors differ.
 */
final class Mesh {
    private static final int MOST_CELLS = 20_000;

    final double[] edges;
    /** The number of equal steps between each two of the layout's times. */
    final long[] steps;

    private final List<Zone> zones = new ArrayList<>();
    private final double bulk;
    private final double growth;

    /** Cells have at most this size here, and grow with the distance from here. */
    private record Zone(double from, double to, double size) {}

    Mesh(Layout layout, Rays rays, Level level) {
        SlabProblem problem = layout.problem;
        double refined = StrictMath.pow(Level.RATIO, -level.bulk());
        bulk = refined * Math.min(layout.length() / 3, 2 * layout.movingWidth);
        growth = 1.6 * StrictMath.pow(0.87, level.grading());
        double resolved = StrictMath.pow(1.3, -level.grading());
        double[] reaches = {problem.finalTime(), problem.finalTime() - layout.switches[layout.switches.length - 2]};
        for (double[] cuts : layout.pieces) {
            for (int i = 1; i < cuts.length; i++) {
                add(cuts[i - 1], cuts[i], 1.5 * resolved * (cuts[i] - cuts[i - 1]));
                for (double reach : reaches) {
                    // In a short time the fronts stay close to where they start, and all that happens lies between.
                    add(cuts[i - 1] - reach, cuts[i - 1] + reach, refined * reach);
                    add(cuts[i] - reach, cuts[i] + reach, refined * reach);
                }
            }
        }
        double slowest = Arrays.stream(rays.mu).filter(mu -> mu > 0).min().orElse(1);
        for (int i = 1; i < layout.breaks.length; i++) {
            double from = layout.breaks[i - 1];
            double to = layout.breaks[i];
            for (double x : new double[] {from, to}) {
                double inside = x + ((from + to) / 2 - x) * 1e-3;
                double layer = Math.min(problem.finalTime(), layout.length() / 3);
                double thinnest = layer;
                for (double t : new double[] {0.01 * problem.finalTime(), 0.99 * problem.finalTime()}) {
                    Rates rates = Rates.at(problem, t, inside);
                    layer = Math.min(layer, 1 / rates.loss(1, -1));
                    thinnest = Math.min(thinnest, 1 / rates.loss(rays.radius, -1));
                }
                // Discrete directions have no layer thinner than the free path of the slowest.
                add(x, x, Math.max(layer * StrictMath.pow(4, -level.grading()), 2 * resolved * slowest * thinnest));
            }
        }
        DoubleStream.Builder all = DoubleStream.builder().add(problem.left());
        int cells = 0;
        for (int i = 1; i < layout.breaks.length; i++) {
            cells += fill(layout.breaks[i - 1], layout.breaks[i], level.grading() + 1, MOST_CELLS - cells, all);
        }
        edges = all.build().toArray();
        steps = new long[problem.finalTime() > 0 ? layout.times.length - 1 : 0];
        double perTime = StrictMath.pow(Level.RATIO, level.time()) * fewestSteps(layout) / problem.finalTime();
        double least = Math.max(level.time() + 1, 0.7 * StrictMath.pow(1.3, level.time()));
        Arrays.setAll(steps, i -> (long) Math.ceil(Math.max(least, perTime * (layout.times[i + 1] - layout.times[i]))));
    }

    int cells() {
        return edges.length - 1;
    }

    double width(int cell) {
        return edges[cell + 1] - edges[cell];
    }

    double node(int cell, int node) {
        return edges[cell] + width(cell) * Cell.RULE.nodes[node];
    }

    double allSteps() {
        return Arrays.stream(steps).asDoubleStream().sum();
    }

    private void add(double from, double to, double size) {
        if (size > 0 && size < bulk) {
            zones.add(new Zone(from, to, Math.max(size, 256 * Math.ulp(Math.max(Math.abs(from), Math.abs(to))))));
        }
    }

    private double size(double x) {
        double size = bulk;
        for (Zone zone : zones) {
            size = Math.min(size, zone.size + growth * Math.max(0, Math.max(zone.from - x, x - zone.to)));
        }
        return size;
    }

    /** Walks in eighths of a cell, and shares the way out equally. Adds the right edges, and returns their number. */
    private int fill(double from, double to, int fewest, int most, DoubleStream.Builder result) {
        DoubleStream.Builder walked = DoubleStream.builder().add(from);
        int count = 0;
        for (double x = from; x < to; count++) {
            if (count > 8 * most) {
                throw new Work.Exhausted("it needs more than " + MOST_CELLS + " cells");
            }
            x += size(x) / 8;
            walked.add(x);
        }
        double[] way = walked.build().toArray();
        double length = count - (way[count] - to) / (way[count] - way[count - 1]);
        int cells = to - from < 4096 * Math.ulp(to) ? 1 : (int) Math.max(fewest, Math.ceil(length / 8));
        for (int c = 1; c < cells; c++) {
            double position = length * c / cells;
            int before = (int) position;
            result.add(way[before] + (position - before) * (way[before + 1] - way[before]));
        }
        result.add(to);
        return cells;
    }

    /**
     * Steps that are far too long damp a wave to nothing on one level after another, which looks like convergence. So even
     * the coarsest level takes two for each of its cells that a particle can cross before it leaves or is turned round.
     */
    private static double fewestSteps(Layout layout) {
        SlabProblem problem = layout.problem;
        double time = problem.finalTime();
        double depth = 0;
        double growth = 0;
        for (double[] cuts : layout.pieces) {
            double sum = 0;
            for (int i = 1; i < cuts.length; i++) {
                double least = Double.POSITIVE_INFINITY;
                for (double share : Cell.RULE.nodes) {
                    Rates rates = Rates.at(problem, share * time, (cuts[i - 1] + cuts[i]) / 2);
                    least = Math.min(least, rates.loss(Rays.turning(problem.collision()), 0));
                    growth = Math.max(growth, rates.multiplication() - rates.absorption());
                }
                sum += least * (cuts[i] - cuts[i - 1]);
            }
            depth = Math.max(depth, sum);
        }
        double life = layout.length() * (problem.isOpen() ? 2 : Math.max(2, 20 / depth));
        double crossed = Math.min(time, life) / Math.min(layout.length() / 3, time);
        return Math.max(Math.max(2 * crossed, growth * time), time / (2 * layout.movingDuration));
    }
}
