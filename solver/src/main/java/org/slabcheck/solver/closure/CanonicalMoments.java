package org.slabcheck.solver.closure;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.Realizability;
import org.slabcheck.solver.numerics.Require;
import org.slabcheck.solver.numerics.Vectors;

/**
 * The canonical moments p_k of full moments, each the relative place of u_k in the interval that the lower moments leave
 * it, and the atoms that they define (Dette and Studden, <i>The Theory of Canonical Moments</i>, 1997).
 *
 * <p>With μ = cos θ the Chebyshev moments ⟨T_kψ⟩ are Fourier coefficients, and 2p_k − 1 are the reflection coefficients
 * of their Toeplitz matrix. Schur's algorithm for these is backward stable. Near the boundary the p_k themselves are
 * ill-conditioned, but the atoms still have the given moments to round-off, at any order.
 */
public final class CanonicalMoments {
    /** The tables of {@link Realizability} grow with the cube of the order. */
    private static final int MAX_ORDER = 100;

    final Basis basis;
    /** Row k holds the Legendre coefficients of T_k. */
    public final double[][] chebyshev;

    CanonicalMoments(int order) {
        Require.between("the order of a Kershaw or QMOM model", order, 1, MAX_ORDER);
        basis = Basis.of(Basis.Kind.FULL, order);
        chebyshev = new double[order + 1][order + 1];
        chebyshev[0][0] = 1;
        chebyshev[1][1] = 1;
        for (int k = 1; k < order; k++) {
            // T_{k+1} = 2μT_k − T_{k−1}, and (2j + 1)μP_j = (j + 1)P_{j+1} + jP_{j−1}.
            Vectors.add(chebyshev[k + 1], -1, chebyshev[k - 1]);
            for (int j = k; j >= 0; j -= 2) {
                chebyshev[k + 1][j + 1] += 2 * chebyshev[k][j] * (j + 1) / (2 * j + 1);
                if (j > 0) {
                    chebyshev[k + 1][j - 1] += 2 * chebyshev[k][j] * j / (2 * j + 1);
                }
            }
        }
    }

    /**
     * The mixture of the two principal representations, which have p_{N+1} = 0 and 1. It has p_{N+1} = {@code next}.
     *
     * @throws ComputationException if the moments are not realizable
     */
    Atoms mixture(double[] moments, double next) {
        basis.requireSize(moments);
        if (Realizability.isVacuum(moments)) {
            return Atoms.NONE;
        }
        double[] reflections = reflections(moments);
        Atoms lower = principal(reflections, -1, (1 - next) * moments[0]);
        if (next == 0) {
            return lower;
        }
        Atoms upper = principal(reflections, 1, next * moments[0]);
        return Atoms.of(join(lower, upper, Atoms::direction), join(lower, upper, Atoms::mass));
    }

    /**
     * 2p_k − 1 at index k. On the boundary and within round-off of it, the moments first gain the least isotropic part
     * that makes them interior. Cutting off at a p_k of 0 or 1 instead would magnify that round-off in the later moments.
     */
    private double[] reflections(double[] moments) {
        double[] reflections = new double[basis.size()];
        double[] normalised = Vectors.times(1 / moments[0], moments);
        normalised[0] = 1;
        if (moments[0] > 0 && Double.isFinite(moments[0]) && schur(normalised, reflections)) {
            return reflections;
        }
        Realizability set = Realizability.of(basis);
        if (set.holds(moments)) {
            for (double share = Math.ulp(1.0); share < 4 * set.allowance(); share *= 2) {
                normalised[0] = 1 + share;
                if (schur(normalised, reflections)) {
                    return reflections;
                }
            }
        }
        throw ComputationException.unrealizable(basis, moments);
    }

    /** Whether all coefficients lie in (−1, 1). The second update uses the result of the first, for stability. */
    private boolean schur(double[] moments, double[] reflections) {
        double[] forward = Vectors.times(chebyshev, moments);
        double[] backward = forward.clone();
        for (int k = 1; k < forward.length; k++) {
            double r = forward[k] / backward[k - 1];
            if (!(Math.abs(r) < 1)) {
                return false;
            }
            reflections[k] = r;
            for (int j = forward.length - 1; j >= k; j--) {
                forward[j] -= r * backward[j - 1];
                backward[j] = (1 - r) * (1 + r) * backward[j - 1] - r * forward[j];
            }
        }
        return true;
    }

    /**
     * With z_k = 2(1 − p_{k−1})p_k, the Jacobi matrix has the diagonal z_{2i} + z_{2i+1} − 1 and next to it the roots of
     * z_{2i+1}z_{2i+2}. It ends at the first z_k = 0.
     */
    private static Atoms principal(double[] reflections, int last, double mass) {
        int order = reflections.length - 1;
        double[] z = new double[order + 4];
        for (int k = 1; k <= order + 1; k++) {
            z[k] = (k == 1 ? 2 : 1 - reflections[k - 1]) * (1 + (k > order ? last : reflections[k])) / 2;
        }
        int size = (order + (last > 0 ? 3 : 2)) / 2;
        double[] diagonal = new double[size];
        double[] coupling = new double[size];
        for (int i = 0; i < size; i++) {
            diagonal[i] = z[2 * i] + z[2 * i + 1] - 1;
            coupling[i] = Math.sqrt(z[2 * i + 1] * z[2 * i + 2]);
        }
        return JacobiMatrix.atoms(diagonal, coupling, mass);
    }

    private static double[] join(Atoms first, Atoms second, ToDoubleBiFunction<Atoms, Integer> entry) {
        double[] both = new double[first.size() + second.size()];
        Arrays.setAll(
                both,
                i -> i < first.size() ? entry.applyAsDouble(first, i) : entry.applyAsDouble(second, i - first.size()));
        return both;
    }
}
