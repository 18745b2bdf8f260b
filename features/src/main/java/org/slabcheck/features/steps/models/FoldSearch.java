package org.slabcheck.features.steps.models;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Realizability;

/**
 * Looks for a second solution of the implicit step v − h·C(v) = u. There is none unless its Jacobian I − h·C′(v) is
 * singular for some v and h whose u is realizable. So this maximises, over all ansätze, the fold ratio: the largest real
 * eigenvalue of C′(v) times the longest such h. A second solution needs a ratio of 1. See docs/mixed-moments.md.
 */
final class FoldSearch {
    /** A pivot of the scaled Hessian below this leaves the eigenvalues too few digits. */
    private static final double LEAST_PIVOT = 1e-10;

    private static final double UNUSABLE = Double.NEGATIVE_INFINITY;

    private final Basis basis;
    private long usable;

    FoldSearch(int order) {
        basis = Basis.of(Basis.Kind.MIXED, order);
    }

    /** The number of ansätze that were judged. */
    long usable() {
        return usable;
    }

    /** The largest ratio along a random walk from a random ansatz, which takes every move that does not lower it. */
    double climb(Random random, int moves) {
        double[] point = new double[2 * basis.order()];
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
            stride = Math.min(2, stride * (score > best ? 1.5 : 0.95));
            if (score > best) {
                best = score;
                point = trial;
            }
        }
        return Math.max(0, best);
    }

    /** The ratio if it is positive. Otherwise a number in [−2, 0] that rises as an eigenvalue nears the positive axis. */
    private double score(double[] chebyshev) {
        if (Arrays.stream(chebyshev).anyMatch(c -> Math.abs(c) > MixedAnsatz.LARGEST_COEFFICIENT)) {
            return UNUSABLE;
        }
        MixedAnsatz ansatz = new MixedAnsatz(chebyshev);
        Complex[] eigenvalues = ansatz.isClipped() ? new Complex[0] : eigenvalues(ansatz);
        usable += eigenvalues.length > 0 ? 1 : 0;
        double score = UNUSABLE;
        for (Complex eigenvalue : eigenvalues) {
            double re = eigenvalue.getReal();
            double im = eigenvalue.getImaginary();
            // Mass conservation gives the eigenvalue 0, which round-off may move to either side.
            if (re * re + im * im > 1e-6) {
                boolean growing = im == 0 && re > 0;
                score = Math.max(score, growing ? re * longestStep(ansatz) : re / Math.sqrt(re * re + im * im) - 1);
            }
        }
        return score;
    }

    /** Those of C′(v), or none if the ansatz is too close to the boundary for double precision. */
    static Complex[] eigenvalues(MixedAnsatz ansatz) {
        RealMatrix hessian = ansatz.hessian();
        double[] scales = new double[hessian.getRowDimension()];
        Arrays.setAll(scales, k -> 1 / Math.sqrt(hessian.getEntry(k, k)));
        RealMatrix scale = MatrixUtils.createRealDiagonalMatrix(scales);
        try {
            RealMatrix jacobian = new CholeskyDecomposition(
                            scale.multiply(hessian).multiply(scale), 1e-12, LEAST_PIVOT)
                    .getSolver()
                    .solve(scale.multiply(ansatz.changeDerivative()).multiply(scale));
            return new EigenDecompositionNonSymmetric(jacobian).getEigenvalues();
        } catch (MathRuntimeException e) {
            return new Complex[0];
        }
    }

    /** To 0.01 % and rounded up. The round-off allowance errs the same way, towards a larger ratio. */
    private double longestStep(MixedAnsatz ansatz) {
        double[] v = inSolverBasis(ansatz.moments());
        double[] change = inSolverBasis(ansatz.change());
        double inside = 1e-16;
        double outside = 1e16;
        while (outside > 1.0001 * inside) {
            double step = Math.sqrt(inside * outside);
            double[] u = new double[v.length];
            Arrays.setAll(u, k -> v[k] - step * change[k]);
            if (Realizability.of(basis).holds(u)) {
                inside = step;
            } else {
                outside = step;
            }
        }
        return outside;
    }

    /** From powers of |μ| to those of μ, and on. */
    double[] inSolverBasis(double[] moments) {
        double[] standard = moments.clone();
        for (int k = 1; k <= basis.order(); k += 2) {
            standard[basis.order() + k] *= -1;
        }
        return basis.fromStandard(standard);
    }
}
