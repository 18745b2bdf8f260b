package org.slabcheck.exact.steady;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.slabcheck.cases.CollisionLaw;
import org.slabcheck.cases.Expression;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.angle.Directions;
import org.slabcheck.exact.angle.Gauss;
import org.slabcheck.exact.request.Medium;
import org.slabcheck.exact.request.Model;
import org.slabcheck.exact.request.Places;
import org.slabcheck.exact.request.Request;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/** The pieces of the slab on which all data are smooth and resolved, and the meshes that are fitted to them. */
final class Regions {
    private static final Gauss SAMPLES = Gauss.of(12);
    /** Nearer to a break than this, in free paths or widths, errors weigh so little that cells may grow fourfold. */
    private static final double DEEP = 3e-3;

    private final SlabProblem problem;
    private final Model model;
    private final Places places;
    private final double[] breaks;
    private final double[] edges;
    /** The largest σa + σs + ν of each piece. */
    private final double[] rates;

    private final double roundOff;
    /** The largest |Q| of each piece, times its width. */
    private final double[] emissions;

    private double thinnest = 1;

    Regions(SlabProblem problem, Request request) {
        this.problem = problem;
        model = request.model();
        places = request.places();
        roundOff = 8 * Math.ulp(Math.max(Math.abs(problem.left()), Math.abs(problem.right())));
        List<Expression> data =
                List.of(problem.absorption(), problem.scattering(), problem.multiplication(), problem.source());
        double[] directions = model.family() == Model.Family.S || model.family() == Model.Family.DS
                ? Directions.of(model).mu
                : new double[] {-1, -1e-300, 1e-300, 1};
        breaks = withEnds(data.stream()
                .flatMapToDouble(datum -> Arrays.stream(
                                datum.breaksMove(Variable.X, Variable.MU) ? directions : new double[] {1})
                        .flatMap(mu ->
                                Arrays.stream(datum.breaks(Variable.X, problem.left(), problem.right(), 0, 0, mu)))));
        Box all = Box.at(0, 0, 0)
                .with(Variable.X, problem.left(), problem.right())
                .with(Variable.MU, -1, 1);
        edges = withEnds(DoubleStream.concat(
                Arrays.stream(breaks),
                data.stream().flatMapToDouble(datum -> Arrays.stream(datum.cuts(Variable.X, all)))));
        rates = new double[edges.length - 1];
        emissions = new double[rates.length];
        Arrays.setAll(rates, this::survey);
        for (SlabProblem.End end : List.of(problem.leftEnd(), problem.rightEnd())) {
            if (end instanceof SlabProblem.Beam beam) {
                thinnest = Math.min(thinnest, beam.cosine());
            }
        }
    }

    private double[] withEnds(DoubleStream inside) {
        DoubleStream.Builder apart = DoubleStream.builder().add(problem.left());
        double last = problem.left();
        for (double x : inside.sorted().toArray()) {
            if (x - last > roundOff && problem.right() - x > roundOff) {
                apart.add(x);
                last = x;
            }
        }
        return apart.add(problem.right()).build().toArray();
    }

    private double survey(int piece) {
        double width = edges[piece + 1] - edges[piece];
        double rate = 0;
        double grazing = 0;
        double strongest = 0;
        for (double s : SAMPLES.nodes) {
            double x = edges[piece] + s * width;
            rate = Math.max(rate, Medium.at(problem, 0, x).activity());
            double[] source = {-1, -0.3, -1e-300, 1e-300, 0.3, 1};
            problem.source().sample(0, x, source.clone(), source);
            grazing = Math.max(grazing, Math.max(Math.abs(source[2]), Math.abs(source[3])));
            strongest = Math.max(
                    strongest, Arrays.stream(source).map(Math::abs).max().orElseThrow());
        }
        if (grazing > 1e-14 * strongest && model.equals(Model.KINETIC)) {
            if (rate == 0) {
                throw new IllegalArgumentException("the source is not 0 in the void around x = "
                        + (float) (edges[piece] + width / 2) + ". Particles born along the layer never leave it, so the"
                        + " steady density is infinite; give the layer some absorption or scattering");
            }
            thinnest = Math.min(thinnest, rate * regionWidth(edges[piece] + width / 2));
        }
        emissions[piece] = strongest * width;
        return rate;
    }

    private double regionWidth(double x) {
        int after = -Arrays.binarySearch(breaks, x) - 1;
        return breaks[after] - breaks[after - 1];
    }

    /** The least optical width of a layer with a source, or of a beam's first collisions; at most 1. */
    double thinnest() {
        return thinnest;
    }

    /** A break is placed only to the last bit. That moves the solution by this share, which matters for a thin layer. */
    double blur() {
        double emitted = Arrays.stream(emissions).sum() + Double.MIN_NORMAL;
        double sum = 0;
        for (int piece = 0; piece < rates.length; piece++) {
            double middle = (edges[piece] + edges[piece + 1]) / 2;
            double weight = emissions[piece] / emitted + Math.min(1, rates[piece] * (edges[piece + 1] - edges[piece]));
            sum += weight * 4 * Math.ulp(middle) / regionWidth(middle);
        }
        return sum;
    }

    /** The narrowest layer in μ that a row sees, from its optical distance to a break that it does not lie on. */
    double nearest() {
        double least = 1;
        for (int row = 0; row < places.size(); row++) {
            double x = places.x(row);
            int after = -Arrays.binarySearch(breaks, x) - 1;
            double distance = after <= 0 ? 0 : Math.min(x - breaks[after - 1], breaks[after] - x);
            double rate = distance > roundOff ? Medium.at(problem, 0, x).activity() : 0;
            least = rate > 0 ? Math.min(least, rate * distance) : least;
        }
        return problem.collision() instanceof CollisionLaw.LaplaceBeltrami ? Math.cbrt(least) : least;
    }

    /** Edges of cells that double in width away from each break, and from each narrow piece. */
    double[] mesh(int nodes, Directions directions) {
        int parts = (nodes - 1) / 4;
        double[] size = new double[edges.length];
        Arrays.fill(size, Double.POSITIVE_INFINITY);
        for (int piece = 0; piece < rates.length; piece++) {
            double most = (edges[piece + 1] - edges[piece]) / parts;
            size[piece] = Math.min(size[piece], most);
            size[piece + 1] = Math.min(most, size[piece] + edges[piece + 1] - edges[piece]);
        }
        for (int piece = rates.length - 1; piece >= 0; piece--) {
            size[piece] = Math.min(size[piece], size[piece + 1] + edges[piece + 1] - edges[piece]);
        }
        double innermost = innermost(nodes, directions);
        DoubleStream.Builder mesh = DoubleStream.builder().add(problem.left());
        for (int piece = 0; piece < rates.length; piece++) {
            double from = edges[piece];
            double to = edges[piece + 1];
            int region = Math.abs(Arrays.binarySearch(breaks, (from + to) / 2) + 1);
            double finest = Math.max(innermost / rates[piece], 16 * roundOff);
            // Cuts that fall beside a break stay inside its grading.
            double first = Math.min(size[piece], finest + Math.max(0, from - breaks[region - 1]));
            double last = Math.min(size[piece + 1], finest + Math.max(0, breaks[region] - to));
            boolean smooth = varies((from + to) / 2, (to - from) / 4);
            fill(
                    mesh,
                    from,
                    to,
                    first,
                    last,
                    smooth ? (to - from) / parts : to - from,
                    DEEP * Math.min(1 / rates[piece], to - from));
        }
        return mesh.build().toArray();
    }

    private boolean varies(double x, double step) {
        return !Medium.at(problem, 0, x - step).equals(Medium.at(problem, 0, x + 0.7 * step))
                || problem.source().at(0, x - step, 0.3) != problem.source().at(0, x + 0.7 * step, 0.3);
    }

    /** The optical width of the cells beside a break: that of the thinnest layer which the directions can form. */
    private double innermost(int nodes, Directions directions) {
        double least = directions.mu[directions.half()] > 0
                ? directions.mu[directions.half()]
                : directions.mu[directions.half() + 1];
        least = Math.min(least, thinnest);
        // Diffusion in μ makes the layers as thin as μ³, though averages do not see the thinnest.
        if (problem.collision() instanceof CollisionLaw.LaplaceBeltrami) {
            return model.equals(Model.KINETIC) && !places.isPoint(0) ? least * least : least * least * least;
        }
        return 8 * least / Math.sqrt(nodes);
    }

    private static double growth(double distance, double deep) {
        return distance < deep ? 3 * distance : distance;
    }

    /** Adds the edges in (from, to], growing from either side until the two meet. */
    private static void fill(
            DoubleStream.Builder mesh, double from, double to, double first, double last, double most, double deep) {
        DoubleStream.Builder backward = DoubleStream.builder().add(-to);
        double left = from;
        double right = to;
        while (true) {
            double fromLeft = Math.min(most, Math.max(first, growth(left - from, deep)));
            double fromRight = Math.min(most, Math.max(last, growth(to - right, deep)));
            if (right - left <= 1.001 * Math.min(fromLeft, fromRight)) {
                break;
            }
            double step = Math.min(Math.min(fromLeft, fromRight), (right - left) / 2);
            if (fromLeft <= fromRight) {
                left += step;
                mesh.add(left);
            } else {
                right -= step;
                backward.add(-right);
            }
        }
        backward.build().map(x -> -x).sorted().forEach(mesh);
    }
}
