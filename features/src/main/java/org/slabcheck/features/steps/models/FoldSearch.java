package org.slabcheck.features.steps.models;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/**
 * Looks for a second solution of the implicit step v − h·C(v) = u. There is none unless its Jacobian is singular for
 * some v and h whose u is realizable. The step is linear but for two scalars, so that Jacobian's determinant is a
 * positive number times det(I − K) for a 2 × 2 matrix K. This minimises the latter. See docs/mixed-moments.md.
 *
 * <p>The eigenvalues of the full Jacobian would not do: near a beam, round-off alone gives it positive ones.
 */
final class FoldSearch {
    private static final double UNUSABLE = Double.POSITIVE_INFINITY;
    /** Each ansatz is tried with the longest step, and this many halvings of it. */
    private static final int HALVINGS = 20;

    private final int order;
    private long usable;

    FoldSearch(int order) {
        this.order = order;
    }

    /** The number of ansätze that were judged. */
    long usable() {
        return usable;
    }

    /** The least determinant along a random walk from a random ansatz, which takes every move that lowers the score. */
    double descend(Random random, int moves) {
        double[] point = new double[2 * order];
        double spread = random.nextDouble(0.5, 3);
        double best = UNUSABLE;
        double stride = 0.5;
        for (int move = 0; move < moves; move++) {
            double[] trial = point.clone();
            for (int k = 0; k < trial.length; k++) {
                if (best == UNUSABLE) {
                    trial[k] = spread * random.nextGaussian();
                } else if (random.nextBoolean()) {
                    trial[k] += stride * random.nextGaussian();
                }
            }
            double score = score(Arrays.stream(trial).map(StrictMath::sinh).toArray());
            stride = Math.min(2, stride * (score < best ? 1.5 : 0.95));
            if (score < best) {
                best = score;
                point = trial;
            }
        }
        return 1 + Math.min(0, best);
    }

    /** The least determinant less 1. Where that is positive it is taken relative to K, or the walk would only shrink K. */
    private double score(double[] chebyshev) {
        if (Arrays.stream(chebyshev).anyMatch(c -> Math.abs(c) > MixedAnsatz.LARGEST_COEFFICIENT)) {
            return UNUSABLE;
        }
        MixedAnsatz ansatz = new MixedAnsatz(chebyshev);
        double[][] gradients = ansatz.gradients();
        if (gradients.length == 0) {
            return UNUSABLE;
        }
        usable++;
        double score = UNUSABLE;
        double longest = longestStep(ansatz);
        for (int halving = 0; halving <= HALVINGS; halving++) {
            double[] terms = terms(ansatz, gradients, Math.scalb(longest, -halving));
            double sum = terms[0] + terms[1] + terms[2] + terms[3];
            double size = Math.abs(terms[0]) + Math.abs(terms[1]) + Math.abs(terms[2]) + Math.abs(terms[3]);
            score = Math.min(score, sum > 0 ? sum / size : sum);
        }
        return score;
    }

    /** The four terms of det(I − K) − 1. */
    static double[] terms(MixedAnsatz ansatz, double[][] gradients, double step) {
        double[][] responses = {ansatz.response(step, 1, 0), ansatz.response(step, 0, 1)};
        double[][] k = new double[2][2];
        for (int i = 0; i < 4; i++) {
            for (int l = 0; l < responses[0].length; l++) {
                k[i / 2][i % 2] += gradients[i / 2][l] * responses[i % 2][l];
            }
        }
        return new double[] {-k[0][0], -k[1][1], k[0][0] * k[1][1], -k[0][1] * k[1][0]};
    }

    /** The longest h for which v − h·C(v) is realizable, to 0.01 % and rounded up. */
    private static double longestStep(MixedAnsatz ansatz) {
        double[] v = ansatz.moments();
        double[] change = ansatz.change();
        double inside = 1e-16;
        double outside = 1e16;
        while (outside > 1.0001 * inside) {
            double step = Math.sqrt(inside * outside);
            double[] u = new double[v.length];
            Arrays.setAll(u, k -> v[k] - step * change[k]);
            if (isInterior(u)) {
                inside = step;
            } else {
                outside = step;
            }
        }
        return outside;
    }

    /**
     * The Hankel conditions on each half range, which must leave some of u₀ over. The solver's own test will not do: its
     * round-off allowance is relative to the density, and would pass anything in a half range that is almost empty.
     */
    static boolean isInterior(double[] u) {
        int order = u.length / 2;
        int odd = order % 2;
        double spare = u[0];
        for (int before : new int[] {0, order}) {
            IntToDoubleFunction m = k -> k == 0 ? 0 : u[before + k];
            // The weights are 1 and x(1 − x) for even orders, and 1 − x and x for odd ones.
            spare += lastPivot(order / 2 + 1, k -> m.applyAsDouble(k) - odd * m.applyAsDouble(k + odd));
            IntToDoubleFunction other = k -> m.applyAsDouble(k + 1) - (1 - odd) * m.applyAsDouble(k + 2 - odd);
            if (!(lastPivot((order + 1) / 2, other) > 0)) {
                return false;
            }
        }
        return spare > 0;
    }

    /** Eliminates a Hankel matrix from its last row to its first entry. NaN if an earlier pivot is not positive. */
    private static double lastPivot(int size, IntToDoubleFunction entry) {
        double[][] a = new double[size][size];
        for (int i = 0; i < size * size; i++) {
            a[i / size][i % size] = entry.applyAsDouble(i / size + i % size);
        }
        for (int k = size - 1; k > 0; k--) {
            if (!(a[k][k] > 0)) {
                return Double.NaN;
            }
            for (int i = 0; i < k * k; i++) {
                a[i / k][i % k] -= a[i / k][k] * a[k][i % k] / a[k][k];
            }
        }
        return a[0][0];
    }
}
