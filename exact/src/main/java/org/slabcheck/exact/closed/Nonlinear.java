package org.slabcheck.exact.closed;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.cases.CollisionLaw;
import org.slabcheck.cases.Expression;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.request.Ladder;
import org.slabcheck.exact.request.Model;
import org.slabcheck.exact.request.Places;
import org.slabcheck.exact.request.Request;
import org.slabcheck.exact.request.Solution;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.Distribution.Variable;
import org.slabcheck.solver.Grid;

/**
 * The solution of an entropy, Kershaw or QMOM model while it is smooth. Each rung has half as many points again, a finer
 * quadrature, and a tenth of the tolerance in time. Past a shock the solution would depend on the scheme's dissipation.
 */
public final class Nonlinear {
    private static final int[] POINTS = {15, 23, 33, 49, 73, 109, 163, 243, 365, 547};
    /** Evaluations of one rung, times points, moments and directions: about half a minute. */
    private static final double MOST_WORK = 4e8;

    private static final double LEAST_TOLERANCE = 1e-14;

    private final SlabProblem problem;
    private final Request request;
    private final Box box;
    private final Map<String, Expression> data = new TreeMap<>();
    private int level;
    private int rungs;
    private March.@Nullable Stopped stopped;

    private Nonlinear(SlabProblem problem, Request request) {
        this.problem = problem;
        this.request = request;
        box = new Box(0, problem.finalTime(), problem.left(), problem.right(), -1, 1);
        data.put("the absorption", problem.absorption());
        data.put("the scattering", problem.scattering());
        data.put("the multiplication", problem.multiplication());
        data.put("the source", problem.source());
        data.put("the initial state", problem.initial());
    }

    /** Throws an {@link IllegalArgumentException} with the cause, unless the solution is smooth. */
    public static Solution solve(SlabProblem problem, Request request) {
        Model model = request.model();
        if (problem.isSteady() || problem.isOpen() || problem.pulse().weight() != 0) {
            throw new IllegalArgumentException(model + " has an exact solution only where that is smooth: with a final"
                    + " time, no pulse, and ends that are periodic or both mirrors. Moment models agree on no condition"
                    + " for an open end. The model kinetic takes any case");
        }
        if (model.family() == Model.Family.HM && problem.collision() instanceof CollisionLaw.LaplaceBeltrami) {
            throw new IllegalArgumentException("half moments do not go with the Laplace-Beltrami operator");
        }
        Nonlinear nonlinear = new Nonlinear(problem, request);
        nonlinear.requireSmoothData();
        Optional<Solution> solution = Ladder.climb(request, unused -> nonlinear.nextRung());
        return solution.orElseThrow(nonlinear::refusal);
    }

    private void requireSmoothData() {
        data.forEach((name, datum) -> {
            boolean moving = datum.breaksMove(Variable.MU, Variable.T) || datum.breaksMove(Variable.MU, Variable.X);
            boolean broken = DoubleStream.of(0, 0.5, 1)
                    .anyMatch(share ->
                            datum.breaks(Variable.X, problem.left(), problem.right(), share * problem.finalTime(), 0, 1)
                                            .length
                                    > 0);
            if (moving || broken) {
                throw new IllegalArgumentException(name + " has a jump or a kink in x, or one in mu that moves, so the"
                        + " solution of " + request.model() + " is not smooth. The model kinetic takes any case");
            }
        });
    }

    private double[] cuts(Variable along, double from, double to) {
        DoubleStream inside = data.values().stream().flatMapToDouble(datum -> Arrays.stream(datum.cuts(along, box)));
        double[] all = DoubleStream.concat(DoubleStream.of(from, to), inside)
                .sorted()
                .distinct()
                .toArray();
        return IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] - all[i - 1] > 1e-11 * (to - from))
                .mapToDouble(i -> all[i])
                .toArray();
    }

    private Optional<Ladder.Rung> nextRung() {
        double[] places = cuts(Variable.X, problem.left(), problem.right());
        double narrowest = IntStream.range(1, places.length)
                .mapToDouble(i -> places[i] - places[i - 1])
                .min()
                .orElseThrow();
        while (level < POINTS.length) {
            MomentSystem system = new MomentSystem(problem, request.model(), box, POINTS[level], rungs);
            double tolerance = Math.max(LEAST_TOLERANCE, Math.min(1e-6, request.tolerance()) * Math.pow(0.1, rungs));
            level++;
            try {
                if (system.ring.spacing() > narrowest) {
                    throw new March.Stopped(March.Cause.STEEP, 0);
                }
                long evaluations =
                        (long) (MOST_WORK / system.ring.points / system.basis.size() / system.basis.directions.size());
                double[] state =
                        new March(system, tolerance, evaluations).through(cuts(Variable.T, 0, problem.finalTime()));
                rungs++;
                return Optional.of(rung(system, state, tolerance));
            } catch (March.Stopped stop) {
                double gained = stop.time - (stopped == null ? 0 : stopped.time);
                stopped = stop;
                // Before a shock each finer ring gains less time than the last, and three must reach the end.
                boolean hopeless = system.ring.points > 70
                        && stop.time > 0
                        && stop.time + Math.max(0, gained) * (POINTS.length - 2 - level) < problem.finalTime();
                if (stop.cause == March.Cause.WORK || hopeless) {
                    break;
                }
            }
        }
        return Optional.empty();
    }

    private RuntimeException refusal() {
        March.Stopped stop = stopped;
        String name = "the solution of " + request.model();
        if (stop == null || stop.cause == March.Cause.WORK) {
            return new ComputationException(name + " takes more steps than the limit allows. Its steps are explicit, so"
                    + " lower the rates or the final time");
        }
        String when = stop.time == 0
                ? " from the start"
                : " soon after t = " + new BigDecimal(stop.time).round(new MathContext(2, RoundingMode.DOWN));
        if (stop.cause == March.Cause.UNREALIZABLE) {
            return new IllegalArgumentException(name + " reaches vacuum or the boundary of the realizable set" + when
                    + ", where the closure is not smooth. Add an isotropic background");
        }
        return new IllegalArgumentException(
                stop.time == 0
                        ? name + " is not smooth" + when + ": the data are too narrow, or do not join at the ends"
                        : name + " forms a shock, or a front as steep," + when + ". It is computed only while it is"
                                + " smooth; choose an earlier final time");
    }

    private Ladder.Rung rung(MomentSystem system, double[] state, double tolerance) {
        Ring ring = system.ring;
        List<double[]> psi =
                system.close(state).orElseThrow(() -> new March.Stopped(March.Cause.UNREALIZABLE, problem.finalTime()));
        List<double[][]> spectra = IntStream.range(0, request.moments())
                .mapToObj(k -> ring.spectrum(system.means(system.basis.power(k), psi)))
                .toList();
        Places places = request.places();
        double[][] moments = IntStream.range(0, places.size())
                .parallel()
                .mapToObj(row -> spectra.stream()
                        .mapToDouble(spectrum -> ring.average(spectrum, places.from(row), places.to(row)))
                        .toArray())
                .toArray(double[][]::new);
        Grid parts = new Grid(problem.left(), problem.right(), 7);
        double[] probes = IntStream.range(0, parts.cells())
                .mapToDouble(i -> ring.average(spectra.get(0), parts.centre(i), parts.centre(i)))
                .toArray();
        double[] mu = system.basis.directions.mu;
        double[][] right = ring.spectrum(
                system.means(Arrays.stream(mu).map(m -> Math.max(m, 0)).toArray(), psi));
        double[][] left = ring.spectrum(
                system.means(Arrays.stream(mu).map(m -> Math.max(-m, 0)).toArray(), psi));
        double[] currents = {
            ring.average(right, problem.left(), problem.left()), ring.average(left, problem.left(), problem.left()),
            ring.average(left, problem.right(), problem.right()), ring.average(right, problem.right(), problem.right())
        };
        double largest = Arrays.stream(system.moment(state, 0)).max().orElseThrow();
        return new Ladder.Rung(
                moments,
                probes,
                currents,
                largest,
                10 * tolerance * largest,
                ring.points + " points, " + mu.length + " directions");
    }
}
