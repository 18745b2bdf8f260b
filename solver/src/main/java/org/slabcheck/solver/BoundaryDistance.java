package org.slabcheck.solver;

import org.slabcheck.solver.numerics.Require;

/**
 * The Euclidean distance of the normalised moments (φ₁, …, φ_N) to the boundary of the realizable set, for N ≤ 3.
 *
 * <p>The set is convex, so from inside this is the least distance to a supporting plane. Those planes are ⟨pψ⟩ = 0 for
 * the non-negative polynomials p with all roots in [−1, 1], and the distance to one is ⟨pψ⟩/u₀ over the norm of p's
 * coefficients of μ to μᴺ. The error is a few 2⁻⁵², as is that of φ itself. Nothing is allocated.
 */
public final class BoundaryDistance {
    public static final int MAX_ORDER = 3;

    /** The distance is stationary in the double root t, and Newton's next step would be about the square of this. */
    private static final double LAST_STEP = 2e-6;

    private BoundaryDistance() {}

    /**
     * The distance for the monomial moments u₀, …, u_N. Outside the set it is negative: the distance beyond the most
     * violated of those planes. It is NaN for moments that are not finite or have no positive density, such as those of
     * an empty cell.
     */
    public static double absolute(double... moments) {
        int order = moments.length - 1;
        requireOrder(order);
        double density = moments[0];
        double phi1 = moments[1] / density;
        double phi2 = order < 2 ? 0 : moments[2] / density;
        double phi3 = order < 3 ? 0 : moments[3] / density;
        if (!(density > Realizability.VACUUM && Double.isFinite(density + phi1 + phi2 + phi3))) {
            return Double.NaN;
        }
        return switch (order) {
            case 1 -> 1 - Math.abs(phi1);
            case 2 -> Math.min(1 - phi2, toParabola(Math.abs(phi1), phi2));
            default -> toCubicPlanes(phi1, phi2, phi3);
        };
    }

    /** {@link #absolute} over {@link #largest}. */
    public static double relative(double... moments) {
        return absolute(moments) / largest(moments.length - 1);
    }

    /**
     * The largest distance in the set: 1, ½ and ⅕. The set lies between the parallel planes of 1 ± T_N, with T_N the
     * Chebyshev polynomial, and φ = 0, (0, ½) and (0, 0.44, 0) are half that width from all of the boundary.
     */
    public static double largest(int order) {
        requireOrder(order);
        return order == 1 ? 1 : order == 2 ? 0.5 : 0.2;
    }

    private static void requireOrder(int order) {
        Require.between("the order for a distance to the boundary", order, 1, MAX_ORDER);
    }

    /** The planes (μ − t)². For φ₁ ≥ 0 the nearest has the largest root t of 2t³ + (1 − 2φ₂)t − φ₁. */
    private static double toParabola(double phi1, double phi2) {
        double t = upwardRoot(0, 2, 0, 1 - 2 * phi2, -phi1, 1, 0);
        return ((t - phi1) * (t - phi1) + (phi2 - phi1 * phi1)) / Math.sqrt(1 + 4 * t * t);
    }

    /** The planes (1 ± μ)(μ − t)². The second family is the first for the mirrored moments. */
    private static double toCubicPlanes(double phi1, double phi2, double phi3) {
        double plus = guess(1 + phi1, phi2 + phi1, phi2 + phi3);
        double minus = guess(1 - phi1, phi2 - phi1, phi2 - phi3);
        double sign = plus <= minus ? 1 : -1;
        double least = improve(Math.min(plus, minus), 1 + sign * phi1, phi2 + sign * phi1, phi2 + sign * phi3);
        return improve(least, 1 - sign * phi1, phi2 - sign * phi1, phi2 - sign * phi3);
    }

    /** The distance to the plane of (1 + μ)(μ − t)², whose mean is at² − 2bt + c. */
    private static double toPlane(double t, double a, double b, double c) {
        return ((a * t - 2 * b) * t + c) / Math.sqrt((((t - 4) * t + 8) * t - 4) * t + 2);
    }

    /** The plane with the least mean. At the boundary it is the nearest one. */
    private static double guess(double a, double b, double c) {
        return toPlane(Math.abs(b) < a ? b / a : Math.copySign(1, b), a, b, c);
    }

    /** The smaller of {@code least} and the least {@link #toPlane} for t in [−1, 1]. */
    private static double improve(double least, double a, double b, double c) {
        double from = -1;
        double to = 1;
        // On [−1, 1] the normal is shorter than 1.63t² − 1.3t + 1.54, by 0.018 to 0.14. A nearer plane has a mean below
        // least times that, which leaves few t, or none.
        double bound = Math.max(least, 0);
        double curvature = a - 1.63 * bound;
        if (curvature > 0) {
            double centre = b - 0.65 * bound;
            double room = centre * centre - curvature * (c - 1.54 * bound);
            if (room < 0) {
                return least;
            }
            from = Math.max(from, (centre - Math.sqrt(room)) / curvature);
            to = Math.min(to, (centre + Math.sqrt(room)) / curvature);
        }
        double best = from == -1 ? Math.min(least, toPlane(-1, a, b, c)) : least;
        best = to == 1 ? Math.min(best, toPlane(1, a, b, c)) : best;

        // The slope of toPlane has the sign of a quartic g. Between the roots of g″ it rises through 0 at most once.
        double g4 = b - a;
        double g3 = 4 * a - 2 * b - c;
        double g2 = 3 * (c - a);
        double g1 = 2 * (a + b) - 4 * c;
        double g0 = c - 2 * b;
        double q = -(3 * g3 + Math.copySign(Math.sqrt(9 * g3 * g3 - 24 * g4 * g2), g3)) / 2;
        double oneBend = q / (6 * g4);
        double otherBend = g2 / q;
        while (from < to) {
            double end = oneBend > from && oneBend < to ? oneBend : to;
            end = otherBend > from && otherBend < end ? otherBend : end;
            double middle = (from + end) / 2;
            boolean convex = (6 * g4 * middle + 3 * g3) * middle + g2 > 0;
            double t = upwardRoot(g4, g3, g2, g1, g0, convex ? end : from, convex ? from : end);
            best = Math.min(best, toPlane(t, a, b, c));
            from = end;
        }
        return best;
    }

    /**
     * Where a quartic rises through 0 between {@code start} and {@code limit}, or else some point between them. Newton's
     * method is monotone from the right end if the quartic is convex there, and from the left end if it is concave.
     */
    private static double upwardRoot(
            double g4, double g3, double g2, double g1, double g0, double start, double limit) {
        double direction = Math.copySign(1, limit - start);
        double t = start;
        while (true) {
            double square = t * t;
            double value = (g4 * square + (g3 * t + g2)) * square + (g1 * t + g0);
            double slope = (4 * g4 * t + 3 * g3) * square + (2 * g2 * t + g1);
            double next = t - value / slope;
            if (!(slope > 0 && value * direction < 0)) {
                return t;
            }
            if (!((limit - next) * direction > 0)) {
                return limit;
            }
            if (Math.abs(next - t) < LAST_STEP) {
                return next;
            }
            t = next;
        }
    }
}
