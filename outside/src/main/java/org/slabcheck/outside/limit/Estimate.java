package org.slabcheck.outside.limit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.slabcheck.cases.seeded.Trait;
import org.slabcheck.outside.limit.Gauge.Level;

/**
 * The limit of a solver's functionals from four grids, less the exact ones, and how far that may be from 0.
 *
 * <p>Two extrapolations remove the errors of the orders p and p + 1. Done on the three finer and on the three coarser
 * grids, they differ by the <i>uncertainty</i>. If an error of order q is left, the limit is off by 1/(2^q − 1)
 * uncertainties, so three of them cover every q above 0.42, whether or not the solver has the order that it states.
 */
final class Estimate {
    /** A row of a right Monte Carlo solver is further off once in 10⁵ times, if it has 50 batches. */
    static final double STANDARD_ERRORS = 5;
    /** A number printed to d digits is off by up to 5 × 10⁻ᵈ of its size. */
    private static final double ROUNDING = 5;
    /** Changes below this share of the density are too near iteration errors and rounding to show an order. */
    private static final double RESOLVED = 1e-6;
    /** Higher cosines reach the asymptotic range later, and would hide the order. */
    private static final int LONG_WAVES = 3;

    final List<Level> levels;
    final double[] miss;
    /** What the grids leave open, times the number of uncertainties allowed. */
    final double[] ofGrids;
    /** What finer grids would not lessen: digits, noise and the answer's own error. */
    final double[] floor;
    /** Both, and the problem's leeway. */
    final double[] allowed;

    private final Gauge gauge;
    private final double[] weights;

    /** @param levels the last four, or the only one of a solver without grid error */
    Estimate(Gauge gauge, List<Level> levels, double uncertainties) {
        this.gauge = gauge;
        this.levels = levels;
        weights = weights(gauge.abilities.order());
        Functionals functionals = gauge.functionals;
        int first = levels.size() - weights.length;
        miss = extrapolated(first);
        ofGrids = Arrays.stream(
                        gauge.hasNoGridError() ? new double[miss.length] : envelope(Gauge.minus(miss, extrapolated(0))))
                .map(uncertainty -> uncertainties * uncertainty)
                .toArray();
        Profile exact = gauge.answer.values();
        double digits = ROUNDING
                * gauge.abilities.accuracy()
                * exact.peak()
                * Arrays.stream(weights).map(Math::abs).sum();
        floor = functionals.bound(gauge.answer
                .errors()
                .tabulate(
                        exact.cells(), (k, i) -> digits + gauge.answer.errors().at(k, i)));
        allowed = new double[miss.length];
        for (int i = 0; i < miss.length; i++) {
            for (int level = 0; level < weights.length; level++) {
                floor[i] += STANDARD_ERRORS
                        * Math.abs(weights[level])
                        * levels.get(first + level).noise()[i];
            }
            allowed[i] = ofGrids[i] + floor[i] + gauge.scale * leeway(i % functionals.modes);
        }
    }

    /** Of the results on three grids, from the coarsest. */
    static double[] weights(double order) {
        double a = StrictMath.pow(2, order);
        double divisor = (a - 1) * (2 * a - 1);
        return order == 0 ? new double[] {1} : new double[] {1 / divisor, -3 * a / divisor, 2 * a * a / divisor};
    }

    private double[] extrapolated(int first) {
        return IntStream.range(0, gauge.functionals.size())
                .mapToDouble(i -> IntStream.range(0, weights.length)
                        .mapToDouble(level ->
                                weights[level] * levels.get(first + level).miss()[i])
                        .sum())
                .toArray();
    }

    /**
     * One difference can vanish by chance. So each functional takes the largest of its moment up to the next shorter
     * wave, and at least a quarter of what the neighbouring moments have there.
     */
    private double[] envelope(double[] differences) {
        int modes = gauge.functionals.modes;
        double[] own = new double[differences.length];
        for (int i = 0; i < own.length; i++) {
            int start = i - i % modes;
            int count = Math.min(modes, Math.max(LONG_WAVES, i % modes + 2));
            own[i] = Arrays.stream(differences, start, start + count)
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
        }
        double[] envelope = own.clone();
        for (int i = 0; i < own.length; i++) {
            for (int other : new int[] {i - modes, i + modes}) {
                int moment = gauge.functionals.moment(i);
                if (other >= 0 && other < own.length && Math.abs(gauge.functionals.moment(other) - moment) == 1) {
                    envelope[i] = Math.max(envelope[i], own[other] / 4);
                }
            }
        }
        return envelope;
    }

    /** The answer's averages place the spikes of a pulse only to half of one of its cells. */
    private double leeway(int mode) {
        boolean spikes = gauge.problem.has(Trait.PULSE) && !gauge.hasNoGridError();
        return gauge.problem.leeway()
                + (spikes ? mode * Math.PI / gauge.answer.values().cells() / 2 : 0);
    }

    int cells() {
        return levels.get(levels.size() - 1).cells();
    }

    /** The share of its allowance that a functional's miss takes. */
    double used(int i) {
        return Math.abs(miss[i]) / allowed[i];
    }

    int worst() {
        return IntStream.range(0, miss.length)
                .boxed()
                .max(Comparator.comparingDouble(this::used))
                .orElseThrow();
    }

    /**
     * From the changes between the three grids from {@code first} on. It is infinite where they are too small to tell,
     * as they are for a solver whose error on this problem is nothing.
     */
    double order(int first) {
        double coarse = change(first);
        double fine = change(first + 1);
        double noise = Math.max(RESOLVED * gauge.scale, floor[0]);
        return fine <= noise ? Double.POSITIVE_INFINITY : StrictMath.log(coarse / fine) / StrictMath.log(2);
    }

    private double change(int first) {
        double[] change =
                Gauge.minus(levels.get(first + 1).miss(), levels.get(first).miss());
        int modes = gauge.functionals.modes;
        return Math.sqrt(IntStream.range(0, gauge.functionals.moments * modes)
                .filter(i -> i % modes < LONG_WAVES)
                .mapToDouble(i -> change[i] * change[i])
                .sum());
    }

    /** The least relative change of a term with this slope that would have been a miss, whatever its sign. */
    double detectable(double[] slope) {
        return IntStream.range(0, miss.length)
                .mapToDouble(i -> (allowed[i] + Math.min(allowed[i], Math.abs(miss[i]))) / Math.abs(slope[i]))
                .min()
                .orElseThrow();
    }

    /** The extrapolated error in each of so many cells. */
    Profile error(int cells) {
        Profile sum = levels.get(0).error().tabulate(cells, (k, i) -> 0);
        for (int level = 0; level < weights.length; level++) {
            sum = sum.plus(
                    weights[level],
                    levels.get(levels.size() - weights.length + level).error().coarsened(cells));
        }
        return sum;
    }
}
