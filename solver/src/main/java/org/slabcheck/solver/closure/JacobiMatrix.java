package org.slabcheck.solver.closure;

import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.numerics.Vectors;

/**
 * The measure of a symmetric tridiagonal matrix: its eigenvalues, weighted by the squared first components of the
 * eigenvectors (Golub and Welsch, Math. Comp. 23, 1969). This runs for every cell and step, so it rotates only those
 * components where a library would form all the vectors.
 */
public final class JacobiMatrix {
    /** The eigenvalues lie in [−1, 1], so a smaller coupling moves them by round-off. */
    public static final double NEGLIGIBLE = Math.ulp(1.0) / 2;

    private JacobiMatrix() {}

    /** Overwrites both arrays. {@code coupling[i]} joins the rows i and i + 1, and the last one is 0. */
    static Atoms atoms(double[] diagonal, double[] coupling, double mass) {
        double[] first = new double[diagonal.length];
        first[0] = 1;
        for (int end = diagonal.length - 1; end > 0; end--) {
            // With Wilkinson's shift the QR iteration always converges, as a rule in two or three sweeps.
            while (Math.abs(coupling[end - 1]) > NEGLIGIBLE) {
                int start = end - 1;
                while (start > 0 && Math.abs(coupling[start - 1]) > NEGLIGIBLE) {
                    start--;
                }
                sweep(diagonal, coupling, first, start, end);
            }
        }
        double scale = mass / Vectors.dot(first, first);
        for (int i = 0; i < first.length; i++) {
            diagonal[i] = Math.max(-1, Math.min(1, diagonal[i]));
            first[i] *= scale * first[i];
        }
        return Atoms.of(diagonal, first);
    }

    /** Wilkinson's shift: the eigenvalue of the last two rows that is nearer to their last entry. */
    public static double shift(double upper, double coupling, double lower) {
        double half = (upper - lower) / 2;
        double square = coupling * coupling;
        return lower - square / (half + Math.copySign(Math.sqrt(half * half + square), half));
    }

    /** One implicit QR step on the rows {@code start} to {@code end}: a bulge is chased down by plane rotations. */
    private static void sweep(double[] diagonal, double[] coupling, double[] first, int start, int end) {
        double pivot = diagonal[start] - shift(diagonal[end - 1], coupling[end - 1], diagonal[end]);
        double bulge = coupling[start];
        for (int i = start; i < end; i++) {
            double length = Math.sqrt(pivot * pivot + bulge * bulge);
            double cos = length > 0 ? pivot / length : 1;
            double sin = length > 0 ? bulge / length : 0;
            if (i > start) {
                coupling[i - 1] = length;
            }
            double turn = sin * (diagonal[i + 1] - diagonal[i]) + 2 * cos * coupling[i];
            diagonal[i] += sin * turn;
            diagonal[i + 1] -= sin * turn;
            coupling[i] = cos * turn - coupling[i];
            pivot = coupling[i];
            if (i + 1 < end) {
                bulge = sin * coupling[i + 1];
                coupling[i + 1] *= cos;
            }
            double upper = first[i];
            first[i] = cos * upper + sin * first[i + 1];
            first[i + 1] = cos * first[i + 1] - sin * upper;
        }
    }
}
