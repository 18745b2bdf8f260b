package org.slabcheck.solver.lanes;

import static org.slabcheck.solver.vector.Lanes.WIDTH;

import java.util.Arrays;
import org.slabcheck.solver.Realizability;
import org.slabcheck.solver.closure.AtomicClosure;
import org.slabcheck.solver.closure.JacobiMatrix;
import org.slabcheck.solver.stages.KineticFlux;

/**
 * The upwind step of an {@link AtomicClosure} in a whole block. It is {@code CanonicalMoments} and {@link JacobiMatrix},
 * rounding by rounding, with the loop over the cells innermost: there the processor overlaps the roots and divisions for
 * which one cell would wait. Cells near the boundary of the realizable set are left to those classes.
 */
final class BlockAtoms {
    private final AtomicClosure closure;
    private final int order;

    // Each is some rows of lanes.
    private final double[][] forward;
    private final double[][] backward;
    private final double[][] reflections;
    private final double[][] z;
    private final double[][] diagonal;
    private final double[][] coupling;
    private final double[][] first;
    private final double[][] sums;

    private final double[] density = new double[WIDTH];
    private final double[] pivot = new double[WIDTH];
    private final double[] bulge = new double[WIDTH];
    private final double[] staying = new double[WIDTH];
    private final double[] toLeft = new double[WIDTH];
    private final double[] toRight = new double[WIDTH];

    private long leftOver;

    /** Owns its workspace, so each thread needs its own. */
    BlockAtoms(AtomicClosure closure) {
        this.closure = closure;
        order = closure.basis().order();
        forward = new double[order + 1][WIDTH];
        backward = new double[order + 1][WIDTH];
        reflections = new double[order + 2][WIDTH];
        z = new double[order + 4][WIDTH];
        diagonal = new double[(order + 3) / 2][WIDTH];
        coupling = new double[diagonal.length][WIDTH];
        first = new double[diagonal.length][WIDTH];
        sums = new double[3 * (order + 1)][WIDTH];
    }

    /** Writes what stays, goes left and goes right to three stacks of {@code parts}. Returns the lanes that it left out. */
    long split(Block block, double courant, double[] parts) {
        leftOver = 0;
        schur(block.moments);
        principal(-1, 1 - closure.next, courant);
        if (closure.next != 0) {
            principal(1, closure.next, courant);
        }
        for (int row = 0; row < sums.length; row++) {
            System.arraycopy(sums[row], 0, parts, row * WIDTH, WIDTH);
            Arrays.fill(sums[row], 0);
        }
        return leftOver;
    }

    private void schur(double[] moments) {
        Arrays.fill(backward[0], 1);
        for (int lane = 0; lane < WIDTH; lane++) {
            density[lane] = moments[lane];
            pivot[lane] = 1 / moments[lane];
            if (!(moments[lane] > Realizability.VACUUM && moments[lane] <= Double.MAX_VALUE)) {
                leaveOut(lane);
            }
        }
        for (int k = 1; k <= order; k++) {
            double[] chebyshev = closure.canonical.chebyshev[k];
            double[] sum = forward[k];
            Arrays.fill(sum, chebyshev[0]);
            for (int j = 2 - k % 2; j <= k; j += 2) {
                for (int lane = 0; lane < WIDTH; lane++) {
                    sum[lane] += chebyshev[j] * (pivot[lane] * moments[j * WIDTH + lane]);
                }
            }
            System.arraycopy(sum, 0, backward[k], 0, WIDTH);
        }
        for (int k = 1; k <= order; k++) {
            double[] r = reflections[k];
            for (int lane = 0; lane < WIDTH; lane++) {
                r[lane] = forward[k][lane] / backward[k - 1][lane];
                if (!(Math.abs(r[lane]) < 1)) {
                    leaveOut(lane);
                    r[lane] = 0;
                }
            }
            for (int j = order; j >= k && k < order; j--) {
                reflect(r, forward[j], backward[j - 1], backward[j]);
            }
        }
    }

    private static void reflect(double[] r, double[] forward, double[] before, double[] backward) {
        for (int lane = 0; lane < WIDTH; lane++) {
            forward[lane] -= r[lane] * before[lane];
            backward[lane] = (1 - r[lane]) * (1 + r[lane]) * before[lane] - r[lane] * forward[lane];
        }
    }

    private void principal(int last, double share, double courant) {
        Arrays.fill(reflections[0], -1);
        Arrays.fill(reflections[order + 1], last);
        for (int k = 1; k <= order + 1; k++) {
            for (int lane = 0; lane < WIDTH; lane++) {
                z[k][lane] = (1 - reflections[k - 1][lane]) * (1 + reflections[k][lane]) / 2;
            }
        }
        int size = (order + (last > 0 ? 3 : 2)) / 2;
        for (int i = 0; i < size; i++) {
            Arrays.fill(first[i], i == 0 ? 1 : 0);
            for (int lane = 0; lane < WIDTH; lane++) {
                diagonal[i][lane] = z[2 * i][lane] + z[2 * i + 1][lane] - 1;
            }
            for (int lane = 0; lane < WIDTH && i + 1 < size; lane++) {
                coupling[i][lane] = Math.sqrt(z[2 * i + 1][lane] * z[2 * i + 2][lane]);
            }
        }
        for (int end = size - 1; end > 0; end--) {
            for (long open = shift(end); open != 0; open = shift(end)) {
                for (int i = 0; i < end; i++) {
                    rotate(i, end, open);
                }
            }
        }
        Arrays.fill(bulge, 0);
        for (int i = 0; i < size; i++) {
            addProduct(bulge, first[i], first[i]);
        }
        for (int lane = 0; lane < WIDTH; lane++) {
            pivot[lane] = share * density[lane] / bulge[lane];
        }
        for (int i = 0; i < size; i++) {
            add(diagonal[i], first[i], pivot, courant);
        }
    }

    /** Starts a QR sweep in the lanes that need another, and returns them. */
    private long shift(int end) {
        long open = 0;
        double[] upper = diagonal[end - 1];
        double[] lower = diagonal[end];
        double[] last = coupling[end - 1];
        double[] top = diagonal[0];
        for (int lane = 0; lane < WIDTH; lane++) {
            if (Math.abs(last[lane]) > JacobiMatrix.NEGLIGIBLE) {
                pivot[lane] = top[lane] - JacobiMatrix.shift(upper[lane], last[lane], lower[lane]);
                open |= 1L << lane;
            }
        }
        System.arraycopy(coupling[0], 0, bulge, 0, WIDTH);
        for (int i = 0; i < end - 1 && open != 0; i++) {
            double[] row = coupling[i];
            for (int lane = 0; lane < WIDTH; lane++) {
                if (!(Math.abs(row[lane]) > JacobiMatrix.NEGLIGIBLE) && (open >>> lane & 1) != 0) {
                    leaveOut(lane);
                }
            }
        }
        return open & ~leftOver;
    }

    private void rotate(int i, int end, long lanes) {
        double[] upper = diagonal[i];
        double[] lower = diagonal[i + 1];
        double[] before = coupling[Math.max(0, i - 1)];
        double[] between = coupling[i];
        double[] after = coupling[i + 1];
        double[] upperFirst = first[i];
        double[] lowerFirst = first[i + 1];
        for (int lane = 0; lane < WIDTH; lane++) {
            if ((lanes >>> lane & 1) == 0) {
                continue;
            }
            double length = Math.sqrt(pivot[lane] * pivot[lane] + bulge[lane] * bulge[lane]);
            double cos = length > 0 ? pivot[lane] / length : 1;
            double sin = length > 0 ? bulge[lane] / length : 0;
            double turn = sin * (lower[lane] - upper[lane]) + 2 * cos * between[lane];
            double top = upperFirst[lane];
            double bottom = lowerFirst[lane];
            pivot[lane] = cos * turn - between[lane];
            between[lane] = pivot[lane];
            upper[lane] += sin * turn;
            lower[lane] -= sin * turn;
            upperFirst[lane] = cos * top + sin * bottom;
            lowerFirst[lane] = cos * bottom - sin * top;
            if (i > 0) {
                before[lane] = length;
            }
            if (i + 1 < end) {
                bulge[lane] = sin * after[lane];
                after[lane] *= cos;
            }
        }
    }

    /** One atom of each lane, with the Legendre polynomials from their recurrence. */
    private void add(double[] mu, double[] first, double[] scale, double courant) {
        for (int lane = 0; lane < WIDTH; lane++) {
            double direction = mu[lane] < -1 ? -1 : mu[lane] > 1 ? 1 : mu[lane];
            mu[lane] = direction;
            double mass = first[lane] * (scale[lane] * first[lane]);
            double leaving = KineticFlux.share(courant, direction);
            staying[lane] = (1 - leaving) * mass;
            toLeft[lane] = direction < 0 ? leaving * mass : 0;
            toRight[lane] = direction > 0 ? leaving * mass : 0;
        }
        double[][] p = forward;
        Arrays.fill(p[0], 1);
        System.arraycopy(mu, 0, p[1], 0, WIDTH);
        for (int k = 1; k < order; k++) {
            recur(k, mu, p[k - 1], p[k], p[k + 1]);
        }
        for (int k = 0; k <= order; k++) {
            addProduct(sums[k], staying, p[k]);
            addProduct(sums[order + 1 + k], toLeft, p[k]);
            addProduct(sums[2 * (order + 1) + k], toRight, p[k]);
        }
    }

    private static void addProduct(double[] sum, double[] a, double[] b) {
        for (int lane = 0; lane < WIDTH; lane++) {
            sum[lane] += a[lane] * b[lane];
        }
    }

    private static void recur(int k, double[] mu, double[] before, double[] p, double[] next) {
        double odd = 2 * k + 1;
        double even = k;
        for (int lane = 0; lane < WIDTH; lane++) {
            next[lane] = (odd * mu[lane] * p[lane] - even * before[lane]) / (even + 1);
        }
    }

    private void leaveOut(int lane) {
        leftOver |= 1L << lane;
        density[lane] = 0;
    }
}
