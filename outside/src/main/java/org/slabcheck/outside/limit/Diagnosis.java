package org.slabcheck.outside.limit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.ComputationException;

/** Fits a miss with what each cause would do to the exact solution, by weighted least squares. */
final class Diagnosis {
    /** The change of a term from which its slope is taken. */
    private static final double STEP = 0.05;
    /** The slopes are known to a few per cent, so no functional counts as better known than this share of the miss. */
    private static final double BLUR = 0.02;
    /** A cause fits if it leaves no more than this share of the miss; twice that where our own scheme gave the slopes. */
    private static final double LEFT_OVER = 0.12;

    /**
     * A cause, with the factor that suits it best.
     *
     * @param leftOver the share of the miss that it does not explain
     * @param spread the uncertainty of the factor
     */
    record Fit(Cause cause, double factor, double leftOver, double spread, boolean fits) {
        /** Of many causes one fits well by chance, so it must fit twice as well as a term to come before it. */
        Fit handicapped() {
            return new Fit(cause, factor, 2 * leftOver + BLUR / 4, spread, fits);
        }
    }

    private final Gauge gauge;
    private final double[] right;

    Diagnosis(Gauge gauge, Causes causes) {
        this.gauge = gauge;
        right = gauge.reduce(causes.right());
    }

    /** The change of the functionals by the relative change of the term. */
    Optional<double[]> slope(Cause cause) {
        return secant(cause, 1 + STEP).or(() -> secant(cause, 1 - STEP));
    }

    /** Those that fit, best first. */
    List<Fit> of(List<Cause> causes, Estimate estimate) {
        List<Fit> fits = new ArrayList<>();
        for (Cause cause : causes) {
            (cause.scalable() ? slope(cause) : secant(cause, 2))
                    .map(slope -> fit(cause, slope, estimate))
                    .filter(fit -> Double.isFinite(fit.leftOver()))
                    .ifPresent(fits::add);
        }
        fits.sort(Comparator.comparingDouble(Fit::leftOver));
        // A large error acts otherwise than a small one, so the best few are tried at their own size.
        for (int rank = 0; rank < Math.min(3, fits.size()); rank++) {
            fits.set(rank, refined(fits.get(rank), estimate));
        }
        return fits.stream()
                .filter(Fit::fits)
                .sorted(Comparator.comparingDouble(Fit::leftOver))
                .toList();
    }

    private Fit refined(Fit first, Estimate estimate) {
        Fit fit = first;
        double tried = 1 + STEP;
        for (int round = 0; round < 4 && fit.cause().scalable() && fit.leftOver() < 0.8; round++) {
            double size = Math.max(0.01, Math.abs(fit.factor() - 1));
            double factor = Math.max(0, 1 + Math.copySign(size, fit.factor() - 1));
            if (Math.abs(factor - tried) < 0.01 * size) {
                break;
            }
            tried = factor;
            Cause cause = fit.cause();
            fit = secant(cause, factor)
                    .map(slope -> fit(cause, slope, estimate))
                    .orElse(fit);
        }
        return fit;
    }

    private Fit fit(Cause cause, double[] slope, Estimate estimate) {
        double[] miss = estimate.miss;
        double largest = IntStream.range(0, miss.length)
                .filter(i -> estimate.used(i) > 1)
                .mapToDouble(i -> Math.abs(miss[i]))
                .max()
                .orElse(0);
        double[] weight = Arrays.stream(estimate.allowed)
                .map(allowed -> 1 / (allowed + BLUR * largest))
                .toArray();
        double size = cause.scalable() ? dot(slope, miss, weight) / dot(slope, slope, weight) : 1;
        double[] rest = IntStream.range(0, miss.length)
                .mapToDouble(i -> miss[i] - size * slope[i])
                .toArray();
        double leftOver = Math.sqrt(dot(rest, rest, weight) / dot(miss, miss, weight));
        boolean vanishes = IntStream.range(0, miss.length).allMatch(i -> Math.abs(rest[i]) * weight[i] <= 0.6);
        boolean fits = leftOver <= LEFT_OVER * (gauge.problem.solution().isPresent() ? 2 : 1) || vanishes;
        return new Fit(cause, 1 + size, leftOver, Math.abs(size) * leftOver + estimate.detectable(slope) / 6, fits);
    }

    /** Empty where the changed problem has no solution, as when a rate would be negative. */
    private Optional<double[]> secant(Cause cause, double factor) {
        try {
            double[] change = Gauge.minus(gauge.reduce(cause.solution().apply(factor)), right);
            return Optional.of(
                    Arrays.stream(change).map(value -> value / (factor - 1)).toArray());
        } catch (InputException | IllegalArgumentException | ComputationException none) {
            return Optional.empty();
        }
    }

    private static double dot(double[] a, double[] b, double[] weight) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> a[i] * b[i] * weight[i] * weight[i])
                .sum();
    }
}
