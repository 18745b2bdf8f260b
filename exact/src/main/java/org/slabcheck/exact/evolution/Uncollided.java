package org.slabcheck.exact.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.cases.Expression;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.algebra.ComplexVector;
import org.slabcheck.exact.algebra.Piecewise;
import org.slabcheck.exact.request.Model;
import org.slabcheck.exact.request.Places;
import org.slabcheck.exact.request.Request;
import org.slabcheck.solver.Distribution.Variable;

/**
 * The part of the solution at the final time that is known without a mesh: what has flown freely from the start, from
 * an end or from a source in layers, and what the {@link Endless} parts of the start have scattered.
 *
 * <p>Its values are vectors of the moments, then the currents to the left and to the right, then a bound on their error.
 */
final class Uncollided {
    private final SlabProblem problem;
    private final Singular singular;
    private final Data data;
    private final Rays rays;
    private final Flight flight;
    private final boolean kinetic;
    private final int count;
    private final double time;
    private final double allowed;
    private final double blur;

    private final double[] pulses;
    /** Where and when the fronts start. */
    private final List<Corner> corners = new ArrayList<>();
    /** 0, ±1, and where the data have features in μ. */
    private final double[] cosines;

    private final boolean continuum;
    private final List<Spike> spikes = new ArrayList<>();
    private final DoubleFunction<double[]> scattered;
    private final Piecewise fitted;

    private record Corner(double x, double age) {}

    /** A δ in x, which a pulse stays in each discrete direction. */
    @SuppressWarnings("ArrayRecordComponent") // Spikes are never compared.
    private record Spike(double x, double[] masses) {}

    /**
     * @param data on {@link Rays#free free} rays
     * @param seeds edges that resolve the boundary layers
     * @param allowed the absolute error to aim at
     */
    Uncollided(
            Layout layout, Singular singular, Data data, Request request, double[] seeds, double allowed, Work work) {
        this.singular = singular;
        this.data = data;
        this.allowed = allowed;
        problem = layout.problem;
        rays = data.rays();
        flight = new Flight(problem, singular.patches());
        kinetic = request.model().family() == Model.Family.KINETIC;
        count = request.moments();
        time = problem.finalTime();
        blur = Layout.blur(problem);
        pulses = singular.weight() == 0
                ? new double[0]
                : flight.images(problem.pulse().position()).toArray();
        List<Expression> given = Stream.concat(Stream.of(problem.initial()), Layout.inflows(problem))
                .toList();
        continuum = kinetic
                && (singular.patches().sourced
                        || given.stream()
                                .anyMatch(datum ->
                                        datum.enclosure(Layout.box(problem)).magnitude() != 0));
        cosines = Piecewise.edges(
                DoubleStream.concat(DoubleStream.of(0), Arrays.stream(layout.cuts(given.stream(), Variable.MU)))
                        .flatMap(mu -> problem.isPeriodic() ? DoubleStream.of(mu) : DoubleStream.of(mu, -mu)),
                -1,
                1);
        scattered = singular.endless().scattered(flight, count, allowed);
        findCorners(layout);
        findSpikes();
        double[] speeds = DoubleStream.concat(
                        kinetic ? Arrays.stream(cosines) : DoubleStream.empty(),
                        discrete().mapToDouble(j -> rays.mu[j]))
                .toArray();
        DoubleStream fronts = corners.stream()
                .flatMapToDouble(corner -> Arrays.stream(speeds).map(speed -> corner.x + speed * corner.age));
        double[] edges =
                Piecewise.edges(DoubleStream.concat(Arrays.stream(seeds), fronts), problem.left(), problem.right());
        double flights =
                discrete().count() + pulses.length + (continuum ? 24.0 * (corners.size() + cosines.length) : 0);
        double piece = 12 * flights * (flight.work() + 4 * count);
        int halvings = (int) Math.min(2000, work.left() / (16 * piece));
        work.spend(piece * edges.length);
        fitted = Piecewise.fit(
                this::at, edges, (from, to) -> allowed / share(request.places(), from, to), halvings, true);
        work.spend(2 * piece * (fitted.pieces() - edges.length + 1));
    }

    /** The largest part that a piece has in any row, roughly. Points are evaluated afresh. */
    private static double share(Places places, double from, double to) {
        return places.size() == 0 || places.isPoint(0) ? 0 : Math.min(1, (to - from) / (places.to(0) - places.from(0)));
    }

    private void findCorners(Layout layout) {
        double[] features = layout.cuts(Stream.of(problem.initial()), Variable.X);
        DoubleStream.concat(Arrays.stream(layout.breaks), Arrays.stream(features))
                .flatMap(flight::images)
                .distinct()
                .forEach(x -> corners.add(new Corner(x, time)));
        double[] inflows = layout.cuts(Layout.inflows(problem), Variable.T);
        addCorners(inflows, problem.left(), problem.right());
        addCorners(layout.switches, layout.breaks);
    }

    private void addCorners(double[] times, double... places) {
        for (int i = 1; i < times.length - 1; i++) {
            double age = time - times[i];
            Arrays.stream(places).flatMap(flight::images).forEach(x -> corners.add(new Corner(x, age)));
        }
    }

    private void findSpikes() {
        for (double start : pulses) {
            if (kinetic && time == 0) {
                double[] masses = new double[count + 3];
                IntStream.range(0, count).forEach(m -> masses[m] = m % 2 == 0 ? 2 * singular.weight() / (m + 1) : 0);
                spikes.add(new Spike(start, masses));
            }
            for (int j = rays.beams; j < rays.size() - rays.beams && !kinetic; j++) {
                double x = start + rays.mu[j] * time;
                if (x >= problem.left() - blur && x <= problem.right() + blur) {
                    double[] masses = new double[count + 3];
                    double survival = flight.back(inside(x), rays.mu[j], rays.leaving[j], rays.reborn[j])
                            .survival();
                    add(masses, rays.mu[j], rays.weight[j] * singular.weight() * survival);
                    spikes.add(new Spike(x, masses));
                }
            }
        }
    }

    /** The directions that are summed, not integrated over. */
    private IntStream discrete() {
        return IntStream.range(0, rays.size()).filter(j -> !kinetic || rays.isBeam(j));
    }

    /** The average, or with equal ends the value. On a jump that is the mean of the two sides, and the error spans both. */
    double[] row(double from, double to) {
        double[] sum;
        if (from < to) {
            sum = fitted.average(from, to);
        } else {
            sum = at(inside(from - blur));
            double[] other = at(inside(from + blur));
            double gap = 0;
            for (int m = 0; m < count + 2; m++) {
                gap = Math.max(gap, Math.abs(other[m] - sum[m]));
                sum[m] = (sum[m] + other[m]) / 2;
            }
            sum[count + 2] = Math.max(sum[count + 2], other[count + 2]) + gap;
        }
        for (Spike spike : spikes) {
            if (spike.x >= from - blur && spike.x <= to + blur && spike.masses[0] != 0) {
                if (from == to) {
                    sum[count + 2] = Double.POSITIVE_INFINITY;
                } else {
                    boolean shared = spike.x < from + blur || spike.x > to - blur;
                    ComplexVector.add(sum, (shared ? 0.5 : 1) / (to - from), spike.masses);
                }
            }
        }
        return sum;
    }

    /** Only as accurate as the rows need it. */
    double roughDensity(double x) {
        return fitted.at(x)[0];
    }

    private double inside(double x) {
        return Math.max(problem.left(), Math.min(problem.right(), x));
    }

    private double[] at(double x) {
        double[] sum = scattered.apply(x);
        discrete().forEach(j -> {
            Flight.Origin origin = flight.back(x, rays.mu[j], rays.leaving[j], rays.reborn[j]);
            int from = origin.mirrored() ? rays.size() - 1 - j : j;
            add(sum, rays.mu[j], rays.isBeam(j) ? 0 : rays.weight[j] * origin.emitted());
            if (origin.survival() > 0) {
                double start = origin.time() > 0
                        ? data.inflow(March.justBefore(origin.time()), from)
                        : data.initial().at(0, origin.x(), from);
                add(sum, rays.mu[j], rays.weight[j] * origin.survival() * start);
            }
        });
        if (continuum) {
            DoubleStream fronts = corners.stream().mapToDouble(corner -> (x - corner.x) / corner.age);
            double[] edges = Piecewise.edges(DoubleStream.concat(Arrays.stream(cosines), fronts), -1, 1);
            ComplexVector.add(sum, 1, Piecewise.integral(mu -> along(x, mu), edges, allowed / (2 * edges.length)));
        }
        for (double start : pulses) {
            if (kinetic && Math.abs(x - start) < time) {
                double mu = (x - start) / time;
                add(sum, mu, singular.weight() / time * flight.back(x, mu, 1, 0).survival());
            }
        }
        return sum;
    }

    private double[] along(double x, double mu) {
        double[] values = new double[count + 3];
        Flight.Origin origin = flight.back(x, mu, 1, 0);
        add(values, mu, origin.emitted());
        if (origin.survival() > 0) {
            double from = origin.mirrored() ? -mu : mu;
            boolean entered = origin.time() > 0;
            Expression datum =
                    entered ? Data.given(from > 0 ? problem.leftEnd() : problem.rightEnd()) : problem.initial();
            String name = !entered ? "initial state" : from > 0 ? "left boundary" : "right boundary";
            double start = datum.at(March.justBefore(origin.time()), origin.x(), from);
            add(values, mu, origin.survival() * Datum.finite(name, start, origin.time(), origin.x()));
        }
        return values;
    }

    private void add(double[] sum, double mu, double mass) {
        double term = mass;
        for (int m = 0; m < count; m++) {
            sum[m] += term;
            term *= mu;
        }
        sum[mu < 0 ? count : count + 1] += Math.abs(mu) * mass;
    }
}
