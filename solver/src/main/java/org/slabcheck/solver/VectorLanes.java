package org.slabcheck.solver;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link PlainLanes} with the Vector API. No vector is passed to a method of ours: where the JIT compiler declines to
 * inline such a call, it allocates every vector on the heap.
 */
final class VectorLanes implements Lanes {
    private static final VectorSpecies<Double> S =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int L = S.length();

    @Override
    public void multiply(Matrix matrix, double[] in, double[] out) {
        for (int row = 0; row < matrix.rows; row += 2) {
            for (int lane = 0; lane < WIDTH; lane += 4 * L) {
                int upper = row * WIDTH + lane;
                tile(
                        matrix.pairs[row / 2],
                        in,
                        matrix.from[row / 2] * WIDTH + lane,
                        out,
                        upper,
                        row + 1 < matrix.rows ? upper + WIDTH : upper);
            }
        }
    }

    /** Two rows by four vectors: eight independent sums, which fill the pipelines and fit the registers of AVX2. */
    private static void tile(double[] entries, double[] in, int from, double[] out, int upper, int lower) {
        DoubleVector a0 = DoubleVector.zero(S);
        DoubleVector a1 = a0;
        DoubleVector a2 = a0;
        DoubleVector a3 = a0;
        DoubleVector b0 = a0;
        DoubleVector b1 = a0;
        DoubleVector b2 = a0;
        DoubleVector b3 = a0;
        for (int e = 0, i = from; e < entries.length; e += 2, i += WIDTH) {
            DoubleVector a = broadcast(S, entries[e]);
            DoubleVector b = broadcast(S, entries[e + 1]);
            DoubleVector x0 = fromArray(S, in, i);
            DoubleVector x1 = fromArray(S, in, i + L);
            DoubleVector x2 = fromArray(S, in, i + 2 * L);
            DoubleVector x3 = fromArray(S, in, i + 3 * L);
            a0 = x0.fma(a, a0);
            b0 = x0.fma(b, b0);
            a1 = x1.fma(a, a1);
            b1 = x1.fma(b, b1);
            a2 = x2.fma(a, a2);
            b2 = x2.fma(b, b2);
            a3 = x3.fma(a, a3);
            b3 = x3.fma(b, b3);
        }
        a0.intoArray(out, upper);
        a1.intoArray(out, upper + L);
        a2.intoArray(out, upper + 2 * L);
        a3.intoArray(out, upper + 3 * L);
        b0.intoArray(out, lower);
        b1.intoArray(out, lower + L);
        b2.intoArray(out, lower + 2 * L);
        b3.intoArray(out, lower + 3 * L);
    }

    @Override
    public void weigh(Matrix matrix, double[] in, double[] out) {
        for (int row = 0; row < matrix.rows; row++) {
            for (int lane = 0; lane < WIDTH; lane += 4 * L) {
                weighTile(
                        matrix.pairs[row / 2],
                        row % 2,
                        in,
                        matrix.from[row / 2] * WIDTH + lane,
                        out,
                        row * WIDTH + lane);
            }
        }
    }

    private static void weighTile(double[] entries, int first, double[] in, int from, double[] out, int to) {
        DoubleVector a0 = DoubleVector.zero(S);
        DoubleVector a1 = a0;
        DoubleVector a2 = a0;
        DoubleVector a3 = a0;
        for (int e = first, i = from; e < entries.length; e += 2, i += WIDTH) {
            DoubleVector a = broadcast(S, entries[e]);
            a0 = fromArray(S, in, i).fma(a, a0);
            a1 = fromArray(S, in, i + L).fma(a, a1);
            a2 = fromArray(S, in, i + 2 * L).fma(a, a2);
            a3 = fromArray(S, in, i + 3 * L).fma(a, a3);
        }
        a0.mul(fromArray(S, out, to)).intoArray(out, to);
        a1.mul(fromArray(S, out, to + L)).intoArray(out, to + L);
        a2.mul(fromArray(S, out, to + 2 * L)).intoArray(out, to + 2 * L);
        a3.mul(fromArray(S, out, to + 3 * L)).intoArray(out, to + 3 * L);
    }

    @Override
    public void exp(double[] values, int count) {
        int i = 0;
        for (; i <= count - L; i += L) {
            DoubleVector x = fromArray(S, values, i);
            DoubleVector most = broadcast(S, Exponential.LIMIT);
            DoubleVector least = broadcast(S, -Exponential.LIMIT);
            x = most.blend(x, x.lt(most)).blend(least, x.lt(least));
            DoubleVector rounder = broadcast(S, Exponential.ROUNDER);
            DoubleVector rounded = x.fma(broadcast(S, Exponential.LOG2_E), rounder);
            DoubleVector k = rounded.sub(rounder);
            DoubleVector r = k.fma(broadcast(S, -Exponential.LN2_LOW), k.fma(broadcast(S, -Exponential.LN2_HIGH), x));
            DoubleVector p = r.fma(broadcast(S, Exponential.C13), broadcast(S, Exponential.C12))
                    .fma(r, broadcast(S, Exponential.C11))
                    .fma(r, broadcast(S, Exponential.C10))
                    .fma(r, broadcast(S, Exponential.C9))
                    .fma(r, broadcast(S, Exponential.C8))
                    .fma(r, broadcast(S, Exponential.C7))
                    .fma(r, broadcast(S, Exponential.C6))
                    .fma(r, broadcast(S, Exponential.C5))
                    .fma(r, broadcast(S, Exponential.C4))
                    .fma(r, broadcast(S, Exponential.C3))
                    .fma(r, broadcast(S, 0.5))
                    .fma(r, broadcast(S, 1.0))
                    .fma(r, broadcast(S, 1.0));
            p.reinterpretAsLongs()
                    .add(rounded.reinterpretAsLongs().lanewise(LSHL, 52))
                    .reinterpretAsDoubles()
                    .intoArray(values, i);
        }
        for (; i < count; i++) {
            values[i] = Exponential.of(values[i]);
        }
    }

    @Override
    public void divide(double[] x, int i, double[] y, int j, double[] out, int row) {
        for (int lane = 0; lane < WIDTH; lane += L) {
            fromArray(S, x, i * WIDTH + lane)
                    .div(fromArray(S, y, j * WIDTH + lane))
                    .intoArray(out, row * WIDTH + lane);
        }
    }

    @Override
    public void subtractProduct(double[] x, int i, double[] y, int j, double[] out, int row) {
        for (int lane = 0; lane < WIDTH; lane += L) {
            DoubleVector product = fromArray(S, x, i * WIDTH + lane).mul(fromArray(S, y, j * WIDTH + lane));
            fromArray(S, out, row * WIDTH + lane).sub(product).intoArray(out, row * WIDTH + lane);
        }
    }

    @Override
    public void combine(double a, double[] x, double b, double[] y, double[] out) {
        for (int i = 0; i < out.length; i += L) {
            fromArray(S, x, i)
                    .mul(broadcast(S, a))
                    .add(fromArray(S, y, i).mul(broadcast(S, b)))
                    .intoArray(out, i);
        }
    }

    @Override
    public void scaleAndAdd(double[] x, double[] factor, double[] term) {
        for (int i = 0; i < x.length; i += L) {
            fromArray(S, x, i)
                    .mul(fromArray(S, factor, i))
                    .add(fromArray(S, term, i))
                    .intoArray(x, i);
        }
    }

    @Override
    public void scale(double[] x, double[] factor) {
        for (int i = 0; i < x.length; i += L) {
            fromArray(S, x, i).mul(fromArray(S, factor, i & (WIDTH - 1))).intoArray(x, i);
        }
    }

    @Override
    public void dot(double[] x, double[] y, double[] out) {
        for (int lane = 0; lane < WIDTH; lane += L) {
            DoubleVector sum = DoubleVector.zero(S);
            for (int i = lane; i < x.length; i += WIDTH) {
                sum = fromArray(S, x, i).fma(fromArray(S, y, i), sum);
            }
            sum.intoArray(out, lane);
        }
    }

    @Override
    public long outside(double[] x, double least, double most) {
        for (int lane = 0; lane < WIDTH; lane += L) {
            DoubleVector value = fromArray(S, x, lane);
            // JDK 17 cannot turn a mask into bits without allocating, and mostly there are none.
            if (!value.compare(GE, broadcast(S, least)).allTrue()
                    || !value.compare(LE, broadcast(S, most)).allTrue()) {
                return PlainLanes.lanesOutside(x, least, most);
            }
        }
        return 0;
    }

    @Override
    public boolean differ(double[] x, double[] y, double share) {
        for (int i = 0; i < x.length; i += L) {
            DoubleVector allowed = fromArray(S, y, i & (WIDTH - 1)).mul(broadcast(S, share));
            if (!fromArray(S, x, i)
                    .sub(fromArray(S, y, i))
                    .abs()
                    .compare(LE, allowed)
                    .allTrue()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void addNeighbours(double[] right, double[] left, double[] out) {
        for (int i = 0; i < out.length; i += L) {
            if (i == 0 || i + L == out.length) {
                PlainLanes.addNeighbours(right, left, out, i, i + L);
            } else {
                fromArray(S, out, i)
                        .add(fromArray(S, right, i - 1).add(fromArray(S, left, i + 1)))
                        .intoArray(out, i);
            }
        }
    }

    @Override
    public void faces(double[] line, int sign, double share, double[] out) {
        for (int i = 0; i < out.length; i += L) {
            DoubleVector zero = DoubleVector.zero(S);
            DoubleVector own = fromArray(S, line, i + 1);
            DoubleVector behind = own.sub(fromArray(S, line, i + 1 - sign));
            DoubleVector ahead = fromArray(S, line, i + 1 + sign).sub(own);
            DoubleVector half = behind.add(ahead).mul(broadcast(S, 0.25));
            DoubleVector smaller = ahead.blend(behind, behind.abs().lt(ahead.abs()));
            half = half.blend(smaller, smaller.abs().lt(half.abs()));
            VectorMask<Double> falling = ahead.lt(zero);
            half = half.blend(zero, falling).blend(zero.blend(half, falling), behind.lt(zero));
            own.add(half).mul(broadcast(S, share)).intoArray(out, i);
        }
    }

    @Override
    public void advect(double[] line, double own, double[] faces, int sign, double[] out, int row) {
        for (int lane = 0; lane < WIDTH; lane += L) {
            fromArray(S, line, lane + 2)
                    .mul(broadcast(S, own))
                    .sub(fromArray(S, faces, lane + 1))
                    .add(fromArray(S, faces, lane + 1 - sign))
                    .intoArray(out, row * WIDTH + lane);
        }
    }
}
