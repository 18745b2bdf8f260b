package org.slabcheck.exact.evolution;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.angle.Gauss;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/** Follows a particle back from the final time, through mirrors and periodic ends, to where it came from. */
final class Flight {
    /** What is left beyond this optical depth is below the rounding of what started. */
    private static final double OPAQUE = 60;

    private static final Gauss RULE = Gauss.of(12);

    private final SlabProblem problem;
    private final double[] places;
    private final double[] times;
    /** Between those, where they are constant. */
    private final @Nullable Rates[][] constant;

    /**
     * @param time 0 for the initial state, and otherwise that of entering through an end
     * @param mirrored whether it started in the opposite direction
     * @param survival the share that arrives
     */
    record Origin(double time, double x, boolean mirrored, double survival) {}

    Flight(Layout layout) {
        problem = layout.problem;
        places = layout.cuts(Layout.rates(problem), Variable.X);
        times = layout.cuts(Layout.rates(problem), Variable.T);
        constant = new Rates[places.length - 1][times.length - 1];
        for (int i = 0; i < places.length - 1; i++) {
            for (int n = 0; n < times.length - 1; n++) {
                double dx = 1e-9 * (places[i + 1] - places[i]);
                double dt = 1e-9 * (times[n + 1] - times[n]);
                Box box = new Box(times[n] + dt, times[n + 1] - dt, places[i] + dx, places[i + 1] - dx, 0, 0);
                if (Layout.rates(problem).allMatch(rate -> Layout.isConstant(rate, box))) {
                    constant[i][n] = Rates.at(problem, box.tFrom(), box.xFrom());
                }
            }
        }
    }

    /** About the work of one call of {@link #back}. */
    double work() {
        double crossed =
                times.length - 1 + (places.length - 1) * problem.finalTime() / (problem.right() - problem.left());
        boolean simple = Arrays.stream(constant).flatMap(Arrays::stream).allMatch(rates -> rates != null);
        return 500 + crossed * (simple ? 50 : 4000);
    }

    /** The loss is that of {@link Rays}. */
    Origin back(double position, double direction, double leaving, double reborn) {
        double x = position;
        double mu = direction;
        double t = problem.finalTime();
        boolean mirrored = false;
        double depth = 0;
        int i = Piecewise.find(places, x);
        int n = times.length - 2;
        while (t > 0 && (depth < OPAQUE || reborn != 0)) {
            double toEdge = mu == 0 ? Double.POSITIVE_INFINITY : Math.max(0, (x - places[mu > 0 ? i : i + 1]) / mu);
            double toSwitch = t - times[n];
            double duration = Math.min(toEdge, toSwitch);
            Rates rates = constant[i][n];
            if (rates != null) {
                depth += duration * rates.loss(leaving, reborn);
            }
            for (int q = 0; rates == null && duration > 0 && q < RULE.size(); q++) {
                double ago = duration * RULE.nodes[q];
                depth += duration
                        * RULE.weights[q]
                        * Rates.at(problem, t - ago, x - mu * ago).loss(leaving, reborn);
            }
            if (toSwitch <= toEdge) {
                x = Math.max(places[i], Math.min(places[i + 1], x - mu * duration));
                t = times[n--];
                continue;
            }
            t -= duration;
            x = places[mu > 0 ? i : i + 1];
            int next = mu > 0 ? i - 1 : i + 1;
            if (next >= 0 && next < constant.length) {
                i = next;
            } else if (problem.isPeriodic()) {
                i = Math.floorMod(next, constant.length);
                x = mu > 0 ? problem.right() : problem.left();
            } else if ((mu > 0 ? problem.leftEnd() : problem.rightEnd()) instanceof SlabProblem.Mirror) {
                mu = -mu;
                mirrored = !mirrored;
            } else {
                break;
            }
        }
        return new Origin(t, x, mirrored, depth < OPAQUE ? StrictMath.exp(-depth) : 0);
    }

    /** A point and its copies behind mirrors and periodic ends, as far as a particle flies. On a mirror it is there twice. */
    DoubleStream images(double x) {
        double left = problem.left();
        double right = problem.right();
        DoubleStream.Builder images = DoubleStream.builder();
        if (problem.isOpen()) {
            images.add(x);
            if (problem.leftEnd() instanceof SlabProblem.Mirror) {
                images.add(2 * left - x);
            } else if (problem.rightEnd() instanceof SlabProblem.Mirror) {
                images.add(2 * right - x);
            }
        } else {
            double period = (problem.isPeriodic() ? 1 : 2) * (right - left);
            int most = (int) (problem.finalTime() / period) + 2;
            for (int k = -most; k <= most; k++) {
                images.add(x + k * period);
                if (!problem.isPeriodic()) {
                    images.add(2 * left - x + k * period);
                }
            }
        }
        return images.build()
                .filter(image -> image >= left - problem.finalTime() && image <= right + problem.finalTime());
    }
}
