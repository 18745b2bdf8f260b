package org.slabcheck.solver;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Threads for a parallel loop that runs some ten thousand times a second, too often for an executor's wake-ups. Each
 * thread takes the same items every time, which keeps them in its cache, and then helps the others. The caller is thread
 * 0 and never waits for a thread that has taken nothing, so a busy machine slows the loop but cannot stall it.
 */
final class Workers implements AutoCloseable {
    private static final long SPIN_NANOS = 100_000;
    /** Ints to a pair of cache lines. */
    private static final int PADDING = 32;

    interface Task {
        void run(int item, int thread);
    }

    private final Thread[] threads;
    private final int items;
    private final int chunk;
    private volatile @Nullable Loop current;
    private volatile boolean closed;

    Workers(int count, int items) {
        this.items = items;
        chunk = Math.max(1, Math.min(4, items / (8 * count)));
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
        while (loop.done.get() < items) {
            if (System.nanoTime() - start < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(SPIN_NANOS / 10);
            }
        }
        loop.rethrow();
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
        private final AtomicIntegerArray taken = new AtomicIntegerArray(threads.length * PADDING);
        private final Task task;
        private @Nullable Throwable failure;
        private int failedItem = Integer.MAX_VALUE;

        Loop(Task task) {
            this.task = task;
        }

        void work(int thread) {
            int finished = 0;
            for (int i = 0; i < threads.length; i++) {
                int owner = (thread + i) % threads.length;
                for (int first = take(owner); first < items; first = take(owner)) {
                    for (int item = first; item < Math.min(first + chunk, items); item++, finished++) {
                        try {
                            task.run(item, thread);
                        } catch (RuntimeException | Error e) {
                            fail(item, e);
                        }
                    }
                }
            }
            done.addAndGet(finished);
        }

        /** The first item of the owner's next chunk. Chunks are dealt round, so that each thread has some busy ones. */
        private int take(int owner) {
            return (taken.getAndIncrement(owner * PADDING) * threads.length + owner) * chunk;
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
