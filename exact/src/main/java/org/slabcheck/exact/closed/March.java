package org.slabcheck.exact.closed;

import java.util.Arrays;
import java.util.Optional;

/**
 * Takes a moment system through time, for as long as it stays resolved. Each step is the explicit midpoint rule on 2, 4, 6
 * and 8 substeps, extrapolated to order 8 (Gragg's method), and is as long as the last correction allows.
 */
final class March {
    /** The share of the strongest wave above which the last third of the spectrum counts as unresolved. */
    private static final double TAIL = 1e-3;

    private static final int COLUMNS = 4;

    private final MomentSystem system;
    private final double tolerance;
    private final long mostEvaluations;
    private long evaluations;
    private double from;
    private double to;
    private double reached;

    /** Why a rung has no result. */
    enum Cause {
        STEEP,
        UNREALIZABLE,
        WORK
    }

    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        final Cause cause;
        final double time;

        Stopped(Cause cause, double time) {
            super(null, null, false, false);
            this.cause = cause;
            this.time = time;
        }
    }

    March(MomentSystem system, double tolerance, long mostEvaluations) {
        this.system = system;
        this.tolerance = tolerance;
        this.mostEvaluations = mostEvaluations;
    }

    /** The times run from 0 to the end, and between them the data are smooth and resolved. */
    double[] through(double[] times) {
        double[] state = system.start();
        requireResolved(state);
        if (system.close(state).isEmpty()) {
            throw new Stopped(Cause.UNREALIZABLE, 0);
        }
        for (int piece = 1; piece < times.length; piece++) {
            from = times[piece - 1];
            to = times[piece];
            double longest = Math.min((to - from) / 2, system.ring.spacing());
            double step = longest;
            for (reached = from; reached < to; ) {
                boolean last = reached + 1.01 * step >= to;
                double[][] trial = extrapolated(state, last ? to - reached : step);
                double share = trial.length == 0
                        ? Double.POSITIVE_INFINITY
                        : largest(trial[1]) / (tolerance * largest(trial[0]));
                if (share <= 1) {
                    state = trial[0];
                    reached = last ? to : reached + step;
                    requireResolved(state);
                }
                double change = share >= 0 ? 0.8 * StrictMath.pow(share, -1.0 / (2 * COLUMNS - 1)) : 0;
                step = Math.min(longest, step * Math.max(0.2, Math.min(2, change)));
                if (step < 1e-10 * longest) {
                    throw new Stopped(Cause.UNREALIZABLE, reached);
                }
            }
        }
        return state;
    }

    /** The state after the step and an estimate of its error; nothing if a stage has left the realizable set. */
    private double[][] extrapolated(double[] state, double step) {
        Optional<double[]> start = rate(reached, state);
        double[][] table = new double[COLUMNS][];
        for (int row = 0; row < COLUMNS; row++) {
            int substeps = 2 * (row + 1);
            double[] before = state;
            Optional<double[]> now = start.map(rate -> plus(state, step / substeps, rate));
            for (int i = 1; i < substeps && now.isPresent(); i++) {
                double[] behind = before;
                before = now.get();
                now = rate(reached + i * step / substeps, before).map(rate -> plus(behind, 2 * step / substeps, rate));
            }
            if (now.isEmpty()) {
                return new double[0][];
            }
            table[row] = now.get();
            for (int j = row - 1; j >= 0; j--) {
                double ratio = (row + 1.0) / (j + 1);
                table[j] = plus(table[j + 1], 1 / (ratio * ratio - 1), plus(table[j + 1], -1, table[j]));
            }
        }
        return new double[][] {table[0], plus(table[0], -1, table[1])};
    }

    private Optional<double[]> rate(double t, double[] state) {
        if (++evaluations > mostEvaluations) {
            throw new Stopped(Cause.WORK, reached);
        }
        // The data may jump at the start of the piece.
        double inside = Math.max(from + 4 * Math.ulp(to), t);
        return system.close(state).map(psi -> system.rate(inside, state, psi));
    }

    private static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        Arrays.setAll(sum, i -> a[i] + factor * b[i]);
        return sum;
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    private void requireResolved(double[] state) {
        double strongest = 0;
        double tail = 0;
        double mean = 0;
        for (int k = 0; k < system.basis.size(); k++) {
            double[][] spectrum = system.ring.spectrum(system.moment(state, k));
            mean = Math.max(mean, Math.abs(spectrum[0][0]));
            for (int wave = 1; wave < spectrum[0].length; wave++) {
                double size = Math.abs(spectrum[0][wave]) + Math.abs(spectrum[1][wave]);
                strongest = Math.max(strongest, size);
                tail = 3 * wave >= system.ring.points ? Math.max(tail, size) : tail;
            }
        }
        if (tail > TAIL * strongest + 100 * tolerance * mean) {
            throw new Stopped(Cause.STEEP, reached);
        }
    }
}
