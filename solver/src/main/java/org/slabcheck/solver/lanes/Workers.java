package org.slabcheck.solver.lanes;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Threads for a parallel loop that runs some ten thousand times a second, too often for an executor's wake-ups. Each
 * thread has a share of neighbouring items, which stay in its cache, and the borders move until all take equally long.
 * The caller is thread 0, and takes over any share that nobody has begun, so a busy machine cannot stall the loop.
 */
final class Workers implements AutoCloseable {
    private static final long SPIN_NANOS = 100_000;
    /** The borders move after this many loops, which is a whole number of steps of the usual schemes. */
    private static final int LOOPS_TO_BALANCE = 12;

    interface Task {
        void run(int item, int thread);
    }

    private final Thread[] threads;
    private final int items;
    /** Share i is the items from borders[i] up to borders[i + 1]. */
    private final int[] borders;

    private final long[] busyNanos;
    private int loops;
    private volatile @Nullable Loop current;
    private volatile boolean closed;

    Workers(int count, int items) {
        this.items = items;
        borders = new int[count + 1];
        Arrays.setAll(borders, i -> (int) ((long) i * items / count));
        busyNanos = new long[count];
        threads = new Thread[count];
        for (int i = 1; i < count; i++) {
            int thread = i;
            threads[i] = new Thread(() -> serve(thread), "slabcheck-solver-" + i);
            threads[i].setDaemon(true);
            threads[i].start();
        }
    }

    /** If items fail, throws the failure of the first, whichever thread met it. */
    void run(Task task) {
        if (threads.length == 1) {
            for (int item = 0; item < items; item++) {
                task.run(item, 0);
            }
            return;
        }
        Loop loop = new Loop(task);
        current = loop;
        for (int i = 1; i < threads.length; i++) {
            LockSupport.unpark(threads[i]);
        }
        loop.work(0);
        long start = System.nanoTime();
        while (loop.done.get() < threads.length) {
            if (System.nanoTime() - start < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(SPIN_NANOS / 10);
            }
        }
        loop.rethrow();
        for (int share = 0; share < threads.length; share++) {
            busyNanos[share] += loop.nanos[share];
        }
        if (++loops == LOOPS_TO_BALANCE) {
            balance();
        }
    }

    /** Moves each border by a quarter of what would even out its two shares, so that one slow loop does little harm. */
    private void balance() {
        for (int i = 1; i < threads.length; i++) {
            double excess = (busyNanos[i] - busyNanos[i - 1]) / (1.0 + busyNanos[i] + busyNanos[i - 1]);
            int size = excess > 0 ? borders[i + 1] - borders[i] : borders[i] - borders[i - 1];
            borders[i] += (int) Math.round(excess * (size - 1) / 4);
        }
        Arrays.fill(busyNanos, 0);
        loops = 0;
    }

    private void serve(int thread) {
        Loop served = null;
        long idleSince = System.nanoTime();
        while (!closed) {
            Loop loop = current;
            if (loop != null && !loop.equals(served)) {
                loop.work(thread);
                served = loop;
                idleSince = System.nanoTime();
            } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park();
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        current = null;
        for (int i = 1; i < threads.length; i++) {
            LockSupport.unpark(threads[i]);
        }
    }

    private final class Loop {
        final AtomicInteger done = new AtomicInteger();
        final long[] nanos = new long[threads.length];
        private final AtomicIntegerArray begun = new AtomicIntegerArray(threads.length);
        private final Task task;
        private @Nullable Throwable failure;
        private int failedItem = Integer.MAX_VALUE;

        Loop(Task task) {
            this.task = task;
        }

        void work(int thread) {
            for (int i = 0; i < threads.length; i++) {
                int share = (thread + i) % threads.length;
                if (begun.compareAndSet(share, 0, 1)) {
                    long start = System.nanoTime();
                    for (int item = borders[share], end = borders[share + 1]; item < end; item++) {
                        try {
                            task.run(item, thread);
                        } catch (RuntimeException | Error e) {
                            fail(item, e);
                        }
                    }
                    nanos[share] = System.nanoTime() - start;
                    done.incrementAndGet();
                }
            }
        }

        private synchronized void fail(int item, Throwable e) {
            if (item < failedItem) {
                failedItem = item;
                failure = e;
            }
        }

        synchronized void rethrow() {
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
