package org.slabcheck.solver.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;
import org.slabcheck.solver.numerics.Exponential;
import org.slabcheck.solver.numerics.PowerOfTwo;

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
        int last = (matrix.rows - 1) * WIDTH;
        for (int group = 0; group < matrix.groups.length; group++) {
            for (int lane = 0; lane < WIDTH; lane += 2 * L) {
                int to = group * matrix.height * WIDTH + lane;
                int from = matrix.from[group] * WIDTH + lane;
                if (matrix.height == Matrix.GROUP) {
                    tile(matrix.groups[group], in, from, out, to, last + lane);
                } else {
                    lowTile(matrix.groups[group], in, from, out, to);
                }
            }
        }
    }

    @Override
    public void weigh(Matrix matrix, double[] in, double[] out, double[] scratch) {
        if (matrix.narrow.length > 0) {
            for (int lane = 0; lane < WIDTH; lane += L) {
                weighNarrow(matrix.narrow, in, lane, out);
            }
            return;
        }
        multiply(matrix, in, scratch);
        for (int i = 0; i < out.length; i += L) {
            fromArray(S, scratch, i).mul(fromArray(S, out, i)).intoArray(out, i);
        }
    }

    /** Four rows by two vectors: eight independent sums, which fill the pipelines and fit the registers of AVX2. */
    private static void tile(double[] entries, double[] in, int from, double[] out, int to, int last) {
        DoubleVector a0 = DoubleVector.zero(S);
        DoubleVector a1 = a0;
        DoubleVector a2 = a0;
        DoubleVector a3 = a0;
        DoubleVector b0 = a0;
        DoubleVector b1 = a0;
        DoubleVector b2 = a0;
        DoubleVector b3 = a0;
        for (int e = 0, i = from; e < entries.length; e += Matrix.GROUP, i += WIDTH) {
            DoubleVector a = fromArray(S, in, i);
            DoubleVector b = fromArray(S, in, i + L);
            DoubleVector entry = broadcast(S, entries[e]);
            a0 = a.fma(entry, a0);
            b0 = b.fma(entry, b0);
            entry = broadcast(S, entries[e + 1]);
            a1 = a.fma(entry, a1);
            b1 = b.fma(entry, b1);
            entry = broadcast(S, entries[e + 2]);
            a2 = a.fma(entry, a2);
            b2 = b.fma(entry, b2);
            entry = broadcast(S, entries[e + 3]);
            a3 = a.fma(entry, a3);
            b3 = b.fma(entry, b3);
        }
        a0.intoArray(out, to);
        b0.intoArray(out, to + L);
        to = Math.min(to + WIDTH, last);
        a1.intoArray(out, to);
        b1.intoArray(out, to + L);
        to = Math.min(to + WIDTH, last);
        a2.intoArray(out, to);
        b2.intoArray(out, to + L);
        to = Math.min(to + WIDTH, last);
        a3.intoArray(out, to);
        b3.intoArray(out, to + L);
    }

    /** The same for three rows. With a branch in {@link #tile} instead, JDK 17 allocates its sums on the heap. */
    private static void lowTile(double[] entries, double[] in, int from, double[] out, int to) {
        DoubleVector a0 = DoubleVector.zero(S);
        DoubleVector a1 = a0;
        DoubleVector a2 = a0;
        DoubleVector b0 = a0;
        DoubleVector b1 = a0;
        DoubleVector b2 = a0;
        for (int e = 0, i = from; e < entries.length; e += Matrix.GROUP, i += WIDTH) {
            DoubleVector a = fromArray(S, in, i);
            DoubleVector b = fromArray(S, in, i + L);
            DoubleVector entry = broadcast(S, entries[e]);
            a0 = a.fma(entry, a0);
            b0 = b.fma(entry, b0);
            entry = broadcast(S, entries[e + 1]);
            a1 = a.fma(entry, a1);
            b1 = b.fma(entry, b1);
            entry = broadcast(S, entries[e + 2]);
            a2 = a.fma(entry, a2);
            b2 = b.fma(entry, b2);
        }
        a0.intoArray(out, to);
        b0.intoArray(out, to + L);
        a1.intoArray(out, to + WIDTH);
        b1.intoArray(out, to + WIDTH + L);
        a2.intoArray(out, to + 2 * WIDTH);
        b2.intoArray(out, to + 2 * WIDTH + L);
    }

    /** With so few columns a tile's loop is too short to pay, but all of {@code in} fits into registers. */
    private static void weighNarrow(double[] entries, double[] in, int lane, double[] out) {
        int last = in.length - WIDTH + lane;
        DoubleVector x0 = fromArray(S, in, lane);
        DoubleVector x1 = fromArray(S, in, lane + WIDTH);
        DoubleVector x2 = fromArray(S, in, Math.min(lane + 2 * WIDTH, last));
        DoubleVector x3 = fromArray(S, in, Math.min(lane + 3 * WIDTH, last));
        for (int e = 0, i = lane; e < entries.length; e += 3, i += WIDTH) {
            DoubleVector sum = x1.fma(broadcast(S, entries[e]), x0);
            if (in.length > 2 * WIDTH) {
                sum = x2.fma(broadcast(S, entries[e + 1]), sum);
            }
            if (in.length > 3 * WIDTH) {
                sum = x3.fma(broadcast(S, entries[e + 2]), sum);
            }
            sum.mul(fromArray(S, out, i)).intoArray(out, i);
        }
    }

    @Override
    public void powers(Matrix matrix, double[] in, double[] out, boolean clamp) {
        if (matrix.mirrored && !clamp) {
            // The first row of out holds 2ᵃ until each lane has read it.
            System.arraycopy(in, 0, out, 0, WIDTH);
            for (int lane = 0; lane < WIDTH; lane += L) {
                powers(matrix.narrow, in, lane, out, WIDTH, false);
            }
            for (int lane = 0; lane < WIDTH; lane += L) {
                mirroredPowers(matrix.narrow, in, lane, out);
            }
            return;
        }
        boolean fused = !clamp && matrix.narrow.length > 0;
        if (!fused) {
            multiply(matrix, in, out);
        }
        if (clamp) {
            clamp(out);
        }
        for (int lane = 0; lane < WIDTH; lane += L) {
            powers(matrix.narrow, in, lane, out, out.length, fused);
        }
    }

    /** The exponents are those in {@code out}, unless they are {@code fused} in as in {@link #weighNarrow}. */
    private static void powers(double[] entries, double[] in, int lane, double[] out, int end, boolean fused) {
        int last = in.length - WIDTH + lane;
        DoubleVector x0 = fromArray(S, in, lane);
        DoubleVector x1 = fromArray(S, in, lane + WIDTH);
        DoubleVector x2 = fromArray(S, in, Math.min(lane + 2 * WIDTH, last));
        DoubleVector x3 = fromArray(S, in, Math.min(lane + 3 * WIDTH, last));
        for (int e = 0, i = lane; i < end; e += 3, i += WIDTH) {
            DoubleVector sum;
            if (fused) {
                sum = x1.fma(broadcast(S, entries[e]), x0);
                if (in.length > 2 * WIDTH) {
                    sum = x2.fma(broadcast(S, entries[e + 1]), sum);
                }
                if (in.length > 3 * WIDTH) {
                    sum = x3.fma(broadcast(S, entries[e + 2]), sum);
                }
            } else {
                sum = fromArray(S, out, i);
            }
            DoubleVector rounded = sum.add(broadcast(S, Exponential.ROUNDER));
            DoubleVector r = sum.sub(rounded.sub(broadcast(S, Exponential.ROUNDER)));
            DoubleVector square = r.mul(r);
            DoubleVector even = square.fma(broadcast(S, PowerOfTwo.C8), broadcast(S, PowerOfTwo.C6))
                    .fma(square, broadcast(S, PowerOfTwo.C4))
                    .fma(square, broadcast(S, PowerOfTwo.C2))
                    .fma(square, broadcast(S, PowerOfTwo.C0));
            DoubleVector odd = square.fma(broadcast(S, PowerOfTwo.C9), broadcast(S, PowerOfTwo.C7))
                    .fma(square, broadcast(S, PowerOfTwo.C5))
                    .fma(square, broadcast(S, PowerOfTwo.C3))
                    .fma(square, broadcast(S, PowerOfTwo.C1));
            odd.fma(r, even)
                    .reinterpretAsLongs()
                    .add(rounded.reinterpretAsLongs().lanewise(LSHL, 52))
                    .reinterpretAsDoubles()
                    .intoArray(out, i);
        }
    }

    private static void mirroredPowers(double[] entries, double[] in, int lane, double[] out) {
        DoubleVector factor = fromArray(S, out, lane);
        DoubleVector slope = fromArray(S, in, lane + WIDTH);
        for (int e = 0, i = lane, j = out.length - WIDTH + lane;
                e < entries.length / 2;
                e += 3, i += WIDTH, j -= WIDTH) {
            DoubleVector x = slope.mul(broadcast(S, entries[e]));
            DoubleVector rounded = x.add(broadcast(S, Exponential.ROUNDER));
            DoubleVector r = x.sub(rounded.sub(broadcast(S, Exponential.ROUNDER)));
            DoubleVector square = r.mul(r);
            DoubleVector even = square.fma(broadcast(S, PowerOfTwo.C8), broadcast(S, PowerOfTwo.C6))
                    .fma(square, broadcast(S, PowerOfTwo.C4))
                    .fma(square, broadcast(S, PowerOfTwo.C2))
                    .fma(square, broadcast(S, PowerOfTwo.C0));
            DoubleVector odd = square.fma(broadcast(S, PowerOfTwo.C9), broadcast(S, PowerOfTwo.C7))
                    .fma(square, broadcast(S, PowerOfTwo.C5))
                    .fma(square, broadcast(S, PowerOfTwo.C3))
                    .fma(square, broadcast(S, PowerOfTwo.C1))
                    .mul(r);
            LongVector power = rounded.reinterpretAsLongs().lanewise(LSHL, 52);
            even.add(odd)
                    .reinterpretAsLongs()
                    .add(power)
                    .reinterpretAsDoubles()
                    .mul(factor)
                    .intoArray(out, i);
            even.sub(odd)
                    .reinterpretAsLongs()
                    .sub(power)
                    .reinterpretAsDoubles()
                    .mul(factor)
                    .intoArray(out, j);
        }
    }

    private static void clamp(double[] values) {
        for (int i = 0; i < values.length; i += L) {
            fromArray(S, values, i)
                    .max(broadcast(S, -PowerOfTwo.LIMIT))
                    .min(broadcast(S, PowerOfTwo.LIMIT))
                    .intoArray(values, i);
        }
    }

    @Override
    public void exp(double[] values, int count) {
        int i = 0;
        for (; i <= count - L; i += L) {
            DoubleVector x = fromArray(S, values, i);
            DoubleVector rounder = broadcast(S, Exponential.ROUNDER);
            DoubleVector rounded = x.fma(broadcast(S, Exponential.LOG2_E), rounder);
            DoubleVector k = rounded.sub(rounder);
            DoubleVector r = k.fma(broadcast(S, -Exponential.LN2_LOW), k.fma(broadcast(S, -Exponential.LN2_HIGH), x));
            DoubleVector p = r.fma(broadcast(S, Exponential.C11), broadcast(S, Exponential.C10))
                    .fma(r, broadcast(S, Exponential.C9))
                    .fma(r, broadcast(S, Exponential.C8))
                    .fma(r, broadcast(S, Exponential.C7))
                    .fma(r, broadcast(S, Exponential.C6))
                    .fma(r, broadcast(S, Exponential.C5))
                    .fma(r, broadcast(S, Exponential.C4))
                    .fma(r, broadcast(S, Exponential.C3))
                    .fma(r, broadcast(S, Exponential.C2))
                    .fma(r, broadcast(S, 1.0))
                    .fma(r, broadcast(S, 1.0));
            p.reinterpretAsLongs()
                    .add(rounded.reinterpretAsLongs().lanewise(LSHL, 52))
                    .reinterpretAsDoubles()
                    .intoArray(values, i);
        }
        for (; i < count; i++) {
            values[i] = Exponential.unclamped(values[i]);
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
    public void correlate(double[] x, double[] y, double[] out, int first, int count) {
        for (int at = 0; at < count * WIDTH; at += 2 * L) {
            DoubleVector a = DoubleVector.zero(S);
            DoubleVector b = a;
            for (int i = at & (WIDTH - 1), j = at; i < x.length; i += WIDTH, j += WIDTH) {
                a = fromArray(S, x, i).fma(fromArray(S, y, j), a);
                b = fromArray(S, x, i + L).fma(fromArray(S, y, j + L), b);
            }
            a.intoArray(out, first * WIDTH + at);
            b.intoArray(out, first * WIDTH + at + L);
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
    public void gather(double[] parts, double[] out) {
        int n = out.length;
        for (int i = 0; i < n; i += L) {
            DoubleVector entering = fromArray(S, parts, n + i + 1).add(fromArray(S, parts, 2 * n + i - 1));
            fromArray(S, parts, i)
                    .add(fromArray(S, parts, 3 * n + i))
                    .add(entering)
                    .intoArray(out, i);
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
