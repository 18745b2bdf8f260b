package org.slabcheck.features.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.slabcheck.cases.Expression;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.cases.formula.Interval;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/**
 * What a transient case alone says of its final mass, whatever the model. Collisions conserve it, absorption takes it
 * at a rate between the least and the largest, and nothing is faster than 1. So the two bounds meet where the
 * absorption is the same everywhere and nothing reaches an open end.
 *
 * @param uncertainty that of the quadrature in time
 */
record MassBounds(double least, double most, double uncertainty) {
    private static final int STEPS = 48;
    private static final int RATE_PIECES = 16;

    static MassBounds of(SlabProblem problem) {
        double[] cuts = cuts(problem);
        int steps = Math.max(4, STEPS / (cuts.length - 1));
        MassBounds coarse = of(problem, cuts, steps);
        MassBounds fine = of(problem, cuts, 2 * steps);
        double uncertainty = Math.max(Math.abs(fine.least - coarse.least), Math.abs(fine.most - coarse.most));
        return new MassBounds(fine.least, fine.most, 2 * uncertainty);
    }

    private static double[] cuts(SlabProblem problem) {
        Box all = Box.at(0, 0, 0)
                .with(Variable.X, problem.left(), problem.right())
                .with(Variable.MU, -1, 1);
        Stream<Expression> inflows = Stream.of(problem.leftEnd(), problem.rightEnd())
                .flatMap(end -> end instanceof SlabProblem.Inflow inflow ? Stream.of(inflow.psi()) : Stream.empty());
        return Stream.concat(Stream.of(problem.source(), problem.absorption(), problem.multiplication()), inflows)
                .flatMapToDouble(datum -> Arrays.stream(
                        problem.finalTime() > 0
                                ? new Quadrature(datum).pieces(Variable.T, all, 0, problem.finalTime())
                                : new double[] {0, Double.MIN_NORMAL}))
                .sorted()
                .distinct()
                .toArray();
    }

    private static MassBounds of(SlabProblem problem, double[] cuts, int steps) {
        Quadrature initial = new Quadrature(problem.initial());
        Quadrature source = new Quadrature(problem.source());
        double pulse = 2 * problem.pulse().weight();
        double[] safe = safe(problem, 0);
        boolean pulseStays = !problem.isOpen()
                || (problem.pulse().position() > safe[0] && problem.pulse().position() < safe[1]);
        double most = initial.mass(0, problem.left(), problem.right()) + pulse;
        double least = initial.mass(0, safe[0], safe[1]) + (pulseStays ? pulse : 0);
        double emitted = Double.NaN;
        for (int piece = 0; piece + 1 < cuts.length; piece++) {
            double step = (cuts[piece + 1] - cuts[piece]) / steps;
            for (int i = 0; i < steps; i++) {
                double t = cuts[piece] + (i + 0.5) * step;
                if (Double.isNaN(emitted) || problem.source().varies(Variable.T)) {
                    emitted = source.mass(t, problem.left(), problem.right());
                }
                safe = safe(problem, t);
                Interval rate = rate(problem, t);
                most = after(
                        most,
                        emitted + inflow(problem.leftEnd(), t) + inflow(problem.rightEnd(), t),
                        rate.least(),
                        step);
                least = after(least, problem.isOpen() ? source.mass(t, safe[0], safe[1]) : emitted, rate.most(), step);
            }
        }
        return new MassBounds(least, most, 0);
    }

    /** The part of the slab from which no open end is reached in the time that is left. */
    private static double[] safe(SlabProblem problem, double t) {
        List<Double> reach = Stream.of(problem.leftEnd(), problem.rightEnd())
                .map(end -> end instanceof SlabProblem.Mirror || problem.isPeriodic() ? 0 : problem.finalTime() - t)
                .toList();
        return new double[] {problem.left() + reach.get(0), problem.right() - reach.get(1)};
    }

    /** At most ⟨ψ⟩ of the boundary's state, which also covers the flux of any moment model. */
    private static double inflow(SlabProblem.End end, double t) {
        if (end instanceof SlabProblem.Beam beam) {
            return beam.current();
        }
        return end instanceof SlabProblem.Inflow inflow ? new Quadrature(inflow.psi()).density(t, 0) : 0;
    }

    /** The range of σa − ν over the slab. */
    private static Interval rate(SlabProblem problem, double t) {
        double width = (problem.right() - problem.left()) / RATE_PIECES;
        DoubleStream.Builder rates = DoubleStream.builder();
        for (int i = 0; i < RATE_PIECES; i++) {
            Box box = Box.at(t, 0, 0).with(Variable.X, problem.left() + i * width, problem.left() + (i + 1) * width);
            Interval absorption = problem.absorption().enclosure(box);
            Interval births = problem.multiplication().enclosure(box);
            rates.add(Math.max(0, absorption.least()) - births.most()).add(absorption.most() - births.least());
        }
        var range = rates.build().summaryStatistics();
        return new Interval(range.getMin(), range.getMax());
    }

    private static double after(double mass, double gain, double rate, double step) {
        return mass * StrictMath.exp(-rate * step) + gain * (rate == 0 ? step : -StrictMath.expm1(-rate * step) / rate);
    }
}
