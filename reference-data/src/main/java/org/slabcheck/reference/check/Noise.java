package org.slabcheck.reference.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.distribution.continuous.TDistribution;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Tolerance;
import org.slabcheck.reference.formats.Column;

/**
 * The statistical test of one column. Each row's difference beyond the tolerance is taken in standard errors, and
 * these are bounded three times: each alone, and as a root mean square over each eighth of the table and over all of it.
 *
 * <p>The rows share their rate of false alarms by Bonferroni's inequality. The mean square of correlated normal
 * variables has its heaviest far tail if they are all the same, so it gets the bound of a single one. The rows use up
 * their share only if they are independent, and the whole table only if they move as one, so the shares may add up to
 * more than 1; simulations hold the sum to the rate. Standard errors are estimates, so the bounds are Student's.
 */
final class Noise {
    static final double FALSE_ALARMS = 1e-3;
    static final int DEFAULT_BATCHES = 20;

    private static final int PARTS = 8;
    private static final double ROWS_SHARE = 0.6;
    private static final double PARTS_SHARE = 0.1;
    private static final double WHOLE_SHARE = 0.75;
    /** The normal quantile of 0.9. */
    private static final double NINE_IN_TEN = 1.2816;

    private final Column sigma;
    private final int batches;
    private final double rowLimit;
    private final double partLimit;
    private final double wholeLimit;

    /** @param columns how many are tested in this comparison */
    Noise(Column sigma, int columns, int batches) {
        this.sigma = sigma;
        this.batches = batches;
        TDistribution student = new TDistribution(batches - 1.0);
        double tail = FALSE_ALARMS / columns / 2;
        rowLimit = -student.inverseCumulativeProbability(ROWS_SHARE * tail / sigma.size());
        partLimit = -student.inverseCumulativeProbability(PARTS_SHARE * tail / PARTS);
        wholeLimit = -student.inverseCumulativeProbability(WHOLE_SHARE * tail);
    }

    IntToDoubleFunction allowed() {
        return row -> rowLimit * sigma.get(row);
    }

    /** A bias that no single row shows, as clauses. */
    List<String> objections(Column actual, Column expected, Tolerance tolerance) {
        List<String> objections = new ArrayList<>();
        int rows = sigma.size();
        for (int part = -1; part < PARTS && objections.isEmpty(); part++) {
            int from = part < 0 ? 0 : (int) ((long) part * rows / PARTS);
            int to = part < 0 ? rows : (int) ((part + 1L) * rows / PARTS);
            double off = rootMeanSquare(actual, expected, tolerance, from, to);
            double limit = part < 0 ? wholeLimit : partLimit;
            if (off > limit) {
                objections.add(expected.name() + " is biased: rows " + (from + 1) + " to " + to + " are off by "
                        + Numbers.text(off, 3) + " standard errors in the root mean square, where noise explains "
                        + Numbers.text(limit, 3));
            }
        }
        return objections;
    }

    /** Over the rows that have noise, since the others would thin out a bias. */
    private double rootMeanSquare(Column actual, Column expected, Tolerance tolerance, int from, int to) {
        double sum = 0;
        int count = 0;
        for (int row = from; row < to; row++) {
            if (sigma.get(row) > 0) {
                double beyond = Math.abs(actual.get(row) - expected.get(row)) - tolerance.allowed(expected.get(row));
                double off = Math.max(0, beyond) / sigma.get(row);
                sum += off * off;
                count++;
            }
        }
        return count == 0 ? 0 : Math.sqrt(sum / count);
    }

    /** In standard errors beyond the tolerance: the bias of all rows that fails nine times in ten, even if they move as one. */
    double detectable() {
        return detectable(Math.min(wholeLimit, rowLimit));
    }

    private double detectable(double limit) {
        return limit + NINE_IN_TEN * Math.sqrt(1 + limit * limit / (2 * (batches - 1.0)));
    }

    String note(Column expected) {
        double typical = sigma.stream().average().orElse(0);
        double bias = detectable() * typical;
        long silent = sigma.stream().filter(value -> value == 0).count();
        return expected.name()
                + " was compared statistically, with at most one false alarm in a thousand if its standard errors"
                + " come from " + batches + " batches or more. Nine times in ten it would show a bias of "
                + Numbers.text(detectable(), 2)
                + " standard errors in all rows (about " + Numbers.text(bias, 2)
                + (expected.largest() > 0
                        ? ", or " + Numbers.text(100 * bias / expected.largest(), 2) + " % of the largest value"
                        : "")
                + "), or of " + Numbers.text(detectable(rowLimit), 2) + " in one row"
                + (silent == 0 ? "" : ". In " + silent + " rows the standard error is 0, so only the tolerance counts");
    }
}
