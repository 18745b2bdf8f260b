package org.slabcheck.exact.evolution;

import java.util.stream.DoubleStream;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.algebra.Piecewise;
import org.slabcheck.exact.angle.Gauss;

/** Follows a particle back from the final time, through mirrors and periodic ends, to where it came from. */
final class Flight {
    /** What is left beyond this optical depth is below the rounding of what started. */
    private static final double OPAQUE = 60;

    private static final Gauss RULE = Gauss.of(12);

    private final SlabProblem problem;
    private final double[] places;
    private final double[] times;
    private final Patches patches;

    /**
     * @param time 0 for the initial state, and otherwise that of entering through an end
     * @param mirrored whether it started in the opposite direction
     * @param survival the share that arrives
     * @param emitted what arrives from the source along the way
     */
    record Origin(double time, double x, boolean mirrored, double survival, double emitted) {}

    Flight(SlabProblem problem, Patches patches) {
        this.problem = problem;
        this.patches = patches;
        places = patches.places;
        times = patches.times;
    }

    /** About the work of one call of {@link #back}. */
    double work() {
        double lengths = problem.finalTime() / (problem.right() - problem.left());
        double crossed = times.length - 1 + (places.length - 1) * (problem.isOpen() ? Math.min(1, lengths) : lengths);
        return 500 + crossed * (patches.allConstant ? 100 : 4000);
    }

    /** The loss is that of {@link Rays}. */
    Origin back(double position, double direction, double leaving, double reborn) {
        double x = position;
        double mu = direction;
        double t = problem.finalTime();
        boolean mirrored = false;
        double depth = 0;
        double emitted = 0;
        int i = Piecewise.find(places, x);
        int n = times.length - 2;
        while (t > 0 && (depth < OPAQUE || reborn != 0)) {
            double toEdge = mu == 0 ? Double.POSITIVE_INFINITY : Math.max(0, (x - places[mu > 0 ? i : i + 1]) / mu);
            double toSwitch = t - times[n];
            double duration = Math.min(toEdge, toSwitch);
            Rates rates = patches.constant[i][n];
            if (rates != null) {
                double crossed = duration * rates.loss(leaving, reborn);
                if (patches.source[i][n] != 0) {
                    double mean = crossed == 0 ? 1 : -StrictMath.expm1(-crossed) / crossed;
                    emitted += patches.source[i][n] * duration * mean * StrictMath.exp(-depth);
                }
                depth += crossed;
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
            if (next >= 0 && next < places.length - 1) {
                i = next;
            } else if (problem.isPeriodic()) {
                i = Math.floorMod(next, places.length - 1);
                x = mu > 0 ? problem.right() : problem.left();
            } else if ((mu > 0 ? problem.leftEnd() : problem.rightEnd()) instanceof SlabProblem.Mirror) {
                mu = -mu;
                mirrored = !mirrored;
            } else {
                break;
            }
        }
        return new Origin(t, x, mirrored, depth < OPAQUE ? StrictMath.exp(-depth) : 0, emitted);
    }

    /** A point and its copies behind mirrors and periodic ends, as far as a particle flies. On a mirror it is there twice. */
    DoubleStream images(double x) {
        return images(x, 0);
    }

    /** The same for the middle of a box. */
    DoubleStream images(double x, double radius) {
        double reach = problem.finalTime() + radius;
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
            int most = (int) (reach / period) + 2;
            for (int k = -most; k <= most; k++) {
                images.add(x + k * period);
                if (!problem.isPeriodic()) {
                    images.add(2 * left - x + k * period);
                }
            }
        }
        return images.build().filter(image -> image >= left - reach && image <= right + reach);
    }
}
