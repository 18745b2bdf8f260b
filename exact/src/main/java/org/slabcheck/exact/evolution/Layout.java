package org.slabcheck.exact.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.cases.Expression;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.algebra.Piecewise;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/** Where a problem's data jump, kink or have narrow features: what every mesh must know, so that none misses them. */
final class Layout {
    private static final double[] SAMPLES = {0.2113, 0.5321, 0.8660};

    final SlabProblem problem;
    /** The two ends, the breaks of all data and the pulse. */
    final double[] breaks;
    /** For each datum, edges between which it is smooth enough for 12 Gauss points. */
    final List<double[]> pieces = new ArrayList<>();
    /** The same in time, for all data together, from 0 to the final time. */
    final double[] times;
    /** Those of the times at which something jumps or kinks, from 0 to the final time. */
    final double[] switches;
    /** The least width and duration of a feature that moves, and so may be anywhere. */
    double movingWidth = Double.POSITIVE_INFINITY;

    double movingDuration = Double.POSITIVE_INFINITY;

    Layout(SlabProblem problem) {
        this.problem = problem;
        List<Expression> inside = Stream.concat(rates(problem), Stream.of(problem.source(), problem.initial()))
                .toList();
        List<Expression> all = Stream.concat(inside.stream(), inflows(problem)).toList();
        DoubleStream pulse = problem.pulse().weight() == 0
                ? DoubleStream.empty()
                : DoubleStream.of(problem.pulse().position());
        breaks = edges(Variable.X, DoubleStream.concat(pulse, each(inside, datum -> breaks(datum, Variable.X))));
        switches = edges(Variable.T, each(all, datum -> breaks(datum, Variable.T)));
        times = cuts(all.stream(), Variable.T);
        pieces.add(breaks);
        for (Expression datum : inside) {
            if (datum.varies(Variable.X)) {
                double[] cuts = cuts(Stream.of(datum), Variable.X);
                pieces.add(cuts);
                if (datum.varies(Variable.T)) {
                    follow(datum, cuts);
                }
            }
        }
    }

    static Box box(SlabProblem problem) {
        return new Box(0, problem.finalTime(), problem.left(), problem.right(), -1, 1);
    }

    /** Closer than this, rounding decides on which side of a jump or a front a point lies. */
    static double blur(SlabProblem problem) {
        double length = problem.right() - problem.left();
        double flown = Math.min(problem.finalTime(), 100 * length);
        return 32 * Math.ulp(Math.abs(problem.left()) + Math.abs(problem.right()) + flown);
    }

    static Stream<Expression> rates(SlabProblem problem) {
        return Stream.of(problem.absorption(), problem.scattering(), problem.multiplication());
    }

    static Stream<Expression> inflows(SlabProblem problem) {
        return Stream.of(Data.given(problem.leftEnd()), Data.given(problem.rightEnd()));
    }

    static boolean isConstant(Expression datum, Box box) {
        var values = datum.enclosure(box);
        return values.least() == values.most();
    }

    double length() {
        return problem.right() - problem.left();
    }

    /** The cuts of all these data along a variable, and the two ends of its range. */
    double[] cuts(Stream<Expression> data, Variable along) {
        return edges(along, data.flatMapToDouble(datum -> Arrays.stream(cuts(datum, along, box(problem)))));
    }

    private double[] cuts(Expression datum, Variable along, Box box) {
        try {
            return box.length(along) > 0 ? datum.cuts(along, box) : new double[0];
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("in " + datum + ": " + e.getMessage());
        }
    }

    private double[] breaks(Expression datum, Variable along) {
        Box box = box(problem);
        return box.length(along) > 0
                ? datum.breaks(along, box.from(along), box.to(along), 0, problem.left(), 1)
                : new double[0];
    }

    private double[] edges(Variable along, DoubleStream points) {
        return Piecewise.edges(points, box(problem).from(along), box(problem).to(along));
    }

    private static DoubleStream each(List<Expression> data, Function<Expression, double[]> points) {
        return data.stream().flatMapToDouble(datum -> Arrays.stream(points.apply(datum)));
    }

    /** Looks at three times for a feature much narrower than the cuts that should serve all times. */
    private void follow(Expression datum, double[] cuts) {
        double[] widths = new double[SAMPLES.length];
        double[] durations = new double[SAMPLES.length];
        for (int i = 0; i < SAMPLES.length; i++) {
            Box line = box(problem).with(Variable.T, SAMPLES[i] * problem.finalTime());
            double[] now = edges(Variable.X, Arrays.stream(cuts(datum, Variable.X, line)));
            int piece = narrowest(now);
            double x = (now[piece] + now[piece + 1]) / 2;
            int known = Piecewise.find(cuts, x);
            widths[i] = durations[i] = Double.POSITIVE_INFINITY;
            if (8 * (now[piece + 1] - now[piece]) < cuts[known + 1] - cuts[known]) {
                widths[i] = now[piece + 1] - now[piece];
                double[] there = edges(
                        Variable.T,
                        Arrays.stream(cuts(datum, Variable.T, box(problem).with(Variable.X, x))));
                durations[i] = there[narrowest(there) + 1] - there[narrowest(there)];
            }
        }
        // One narrow piece may be chance: a lone jump that is passing an end or another jump.
        Arrays.sort(widths);
        Arrays.sort(durations);
        movingWidth = Math.min(movingWidth, widths[1]);
        movingDuration = Math.min(movingDuration, durations[1]);
    }

    private static int narrowest(double[] edges) {
        return IntStream.range(0, edges.length - 1)
                .reduce((a, b) -> edges[b + 1] - edges[b] < edges[a + 1] - edges[a] ? b : a)
                .orElseThrow();
    }
}
