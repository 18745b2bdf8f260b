package org.slabcheck.solver.vector;

import static org.slabcheck.solver.numerics.Fused.fma;

import org.slabcheck.solver.numerics.Exponential;
import org.slabcheck.solver.numerics.Limiter;
import org.slabcheck.solver.numerics.PowerOfTwo;

/** The specification of {@link Lanes}, and its implementation where there is no Vector API. */
final class PlainLanes implements Lanes {
    @Override
    public void multiply(Matrix matrix, double[] in, double[] out) {
        product(matrix, in, out, false);
    }

    @Override
    public void weigh(Matrix matrix, double[] in, double[] out, double[] scratch) {
        product(matrix, in, out, true);
    }

    /** Four lanes at a time, so that the sums do not wait for each other. */
    private static void product(Matrix matrix, double[] in, double[] out, boolean weigh) {
        for (int row = 0; row < matrix.rows; row++) {
            double[] entries = matrix.groups[row / matrix.height];
            int from = matrix.from[row / matrix.height] * WIDTH;
            for (int lane = 0; lane < WIDTH; lane += 4) {
                double a = 0;
                double b = 0;
                double c = 0;
                double d = 0;
                for (int e = row % matrix.height, i = from + lane; e < entries.length; e += Matrix.GROUP, i += WIDTH) {
                    a = fma(in[i], entries[e], a);
                    b = fma(in[i + 1], entries[e], b);
                    c = fma(in[i + 2], entries[e], c);
                    d = fma(in[i + 3], entries[e], d);
                }
                int o = row * WIDTH + lane;
                out[o] = weigh ? a * out[o] : a;
                out[o + 1] = weigh ? b * out[o + 1] : b;
                out[o + 2] = weigh ? c * out[o + 2] : c;
                out[o + 3] = weigh ? d * out[o + 3] : d;
            }
        }
    }

    @Override
    public void powers(Matrix matrix, double[] in, double[] out, boolean clamp) {
        if (matrix.mirrored && !clamp) {
            for (int lane = 0; lane < WIDTH; lane++) {
                double factor = PowerOfTwo.of(in[lane]);
                for (int row = 0; row < matrix.rows / 2; row++) {
                    double x = in[WIDTH + lane] * matrix.narrow[3 * row];
                    PowerOfTwo.both(x, factor, out, row * WIDTH + lane, (matrix.rows - 1 - row) * WIDTH + lane);
                }
            }
            return;
        }
        product(matrix, in, out, false);
        for (int i = 0; i < out.length; i++) {
            out[i] = PowerOfTwo.of(clamp ? PowerOfTwo.clamp(out[i]) : out[i]);
        }
    }

    @Override
    public void exp(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = Exponential.unclamped(values[i]);
        }
    }

    @Override
    public void divide(double[] x, int i, double[] y, int j, double[] out, int row) {
        for (int lane = 0; lane < WIDTH; lane++) {
            out[row * WIDTH + lane] = x[i * WIDTH + lane] / y[j * WIDTH + lane];
        }
    }

    @Override
    public void subtractProduct(double[] x, int i, double[] y, int j, double[] out, int row) {
        for (int lane = 0; lane < WIDTH; lane++) {
            out[row * WIDTH + lane] -= x[i * WIDTH + lane] * y[j * WIDTH + lane];
        }
    }

    @Override
    public void combine(double a, double[] x, double b, double[] y, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a * x[i] + b * y[i];
        }
    }

    @Override
    public void scaleAndAdd(double[] x, double[] factor, double[] term) {
        for (int i = 0; i < x.length; i++) {
            x[i] = x[i] * factor[i] + term[i];
        }
    }

    @Override
    public void scale(double[] x, double[] factor) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor[i % WIDTH];
        }
    }

    @Override
    public void correlate(double[] x, double[] y, double[] out, int first, int count) {
        for (int at = 0; at < count * WIDTH; at++) {
            double sum = 0;
            for (int i = 0; i < x.length; i += WIDTH) {
                sum = fma(x[i + at % WIDTH], y[i + at], sum);
            }
            out[first * WIDTH + at] = sum;
        }
    }

    @Override
    public long outside(double[] x, double least, double most) {
        return lanesOutside(x, least, most);
    }

    static long lanesOutside(double[] x, double least, double most) {
        long lanes = 0;
        for (int lane = 0; lane < WIDTH; lane++) {
            if (!(x[lane] >= least && x[lane] <= most)) {
                lanes |= 1L << lane;
            }
        }
        return lanes;
    }

    @Override
    public boolean differ(double[] x, double[] y, double share) {
        for (int i = 0; i < x.length; i++) {
            if (!(Math.abs(x[i] - y[i]) <= y[i % WIDTH] * share)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void gather(double[] parts, double[] out) {
        int n = out.length;
        for (int i = 0; i < n; i++) {
            out[i] = (parts[i] + parts[3 * n + i]) + (parts[n + i + 1] + parts[2 * n + i - 1]);
        }
    }

    @Override
    public void faces(double[] line, int sign, double share, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Limiter.face(line[i + 1 - sign], line[i + 1], line[i + 1 + sign]) * share;
        }
    }

    @Override
    public void advect(double[] line, double own, double[] faces, int sign, double[] out, int row) {
        for (int lane = 0; lane < WIDTH; lane++) {
            out[row * WIDTH + lane] = (line[lane + 2] * own - faces[lane + 1]) + faces[lane + 1 - sign];
        }
    }
}
