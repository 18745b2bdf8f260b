package org.slabcheck.solver.vector;

import static org.slabcheck.solver.vector.Lanes.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.slabcheck.solver.numerics.Exponential;
import org.slabcheck.solver.numerics.Fused;

/**
 * Picks the implementation of {@link Lanes}. Vector code is hundreds of times slower than plain code until the JIT
 * compiler has optimised it. So runs start on plain code, and change over once a background thread has exercised the
 * vector code and found it fast. Both give the same bits, so the moment of the change does not show.
 */
public final class LaneChoice {
    /** Node evaluations that take about as long on plain code as the warm-up does. */
    public static final long WORTHWHILE = 20_000_000;

    /** An exercise takes some tens of nanoseconds once it is optimised, and several microseconds before. */
    private static final long FAST_NANOS = 700;
    /** Where the processor or the JVM cannot make the vector code fast, the plain code stays. */
    private static final long PATIENCE_NANOS = 30_000_000_000L;

    private static final Lanes PLAIN = new PlainLanes();
    private static final AtomicLong EXPECTED = new AtomicLong();
    private static final AtomicBoolean STARTED = new AtomicBoolean();
    /** The property skips the warm-up, so that a test can be sure that all of a run was on vector code. */
    private static volatile Lanes current = Boolean.getBoolean("slabcheck.vector.eager") ? vectorOrPlain() : PLAIN;

    private LaneChoice() {}

    public static Lanes current() {
        return current;
    }

    /** Announces work. The warm-up starts when enough has been announced in this JVM. */
    public static void expect(long nodeEvaluations) {
        if (!STARTED.get() && EXPECTED.addAndGet(nodeEvaluations) >= WORTHWHILE && !STARTED.getAndSet(true)) {
            Thread thread = new Thread(LaneChoice::warmUp, "slabcheck-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** The exponential in place, without the clamp: NaN, overflow and underflow are those of {@link StrictMath#exp}. */
    public static void exp(double[] values, int count) {
        boolean inRange = true;
        for (int i = 0; i < count; i++) {
            inRange &= Math.abs(values[i]) <= Exponential.LIMIT;
        }
        if (inRange) {
            expect(count);
            current.exp(values, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            values[i] =
                    Math.abs(values[i]) <= Exponential.LIMIT ? Exponential.of(values[i]) : StrictMath.exp(values[i]);
        }
    }

    /** Loaded by name, so that the rest compiles and runs without the incubator module. */
    public static Lanes vectorOrPlain() {
        if (!Fused.AVAILABLE) {
            return PLAIN;
        }
        try {
            return Class.forName("org.slabcheck.solver.vector.VectorLanes")
                    .asSubclass(Lanes.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            // The module is missing, or has changed, as an incubating one may in any JDK.
            return PLAIN;
        }
    }

    private static void warmUp() {
        Lanes vector = vectorOrPlain();
        List<Runnable> slow = new ArrayList<>(exercises(vector));
        long start = System.nanoTime();
        while (!slow.isEmpty()) {
            if (vector.equals(PLAIN) || System.nanoTime() - start > PATIENCE_NANOS) {
                return;
            }
            slow.removeIf(LaneChoice::isFast);
        }
        current = vector;
    }

    private static boolean isFast(Runnable exercise) {
        long start = System.nanoTime();
        for (int i = 0; i < 4; i++) {
            exercise.run();
        }
        return System.nanoTime() - start < 4 * FAST_NANOS;
    }

    /** The operations of a first-order step, each through all its branches, since a new branch undoes a compilation. */
    private static List<Runnable> exercises(Lanes lanes) {
        double[] ones = new double[2 * WIDTH];
        double[] out = new double[2 * WIDTH];
        double[] parts = new double[8 * WIDTH];
        double[] row = new double[WIDTH];
        Arrays.fill(ones, 1);
        double[] rows = new double[4 * WIDTH];
        Matrix two = new Matrix(1, 2, (i, j) -> 1);
        Matrix four = new Matrix(1, 4, (i, j) -> 1);
        Matrix low = new Matrix(3, 2, (i, j) -> 0.5);
        Matrix wide = new Matrix(2, 6, (i, j) -> 0.5);
        Matrix mirrored = new Matrix(2, 2, (i, j) -> j == 0 ? 1 : i - 0.5);
        return List.of(
                () -> lanes.powers(mirrored, ones, out, false),
                () -> lanes.exp(row, WIDTH - 1),
                () -> lanes.multiply(wide, parts, out),
                () -> lanes.multiply(low, ones, rows),
                () -> lanes.powers(two, ones, row, false),
                () -> lanes.powers(four, rows, row, false),
                () -> lanes.powers(wide, parts, out, false),
                () -> lanes.weigh(two, ones, row, row),
                () -> lanes.weigh(four, rows, row, row),
                () -> lanes.divide(ones, 0, ones, 1, out, 0),
                () -> lanes.subtractProduct(ones, 0, ones, 1, out, 0),
                () -> lanes.combine(1, ones, 1, ones, out),
                () -> lanes.scaleAndAdd(out, ones, ones),
                () -> lanes.scale(out, ones),
                () -> lanes.correlate(ones, ones, row, 0, 1),
                () -> {
                    lanes.outside(ones, 0, 1);
                    lanes.outside(ones, 0, 0);
                    lanes.outside(ones, 2, 2);
                },
                () -> {
                    lanes.differ(ones, ones, 0);
                    lanes.differ(ones, parts, 0);
                },
                () -> lanes.gather(parts, out));
    }
}
