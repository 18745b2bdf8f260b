package org.slabcheck.solver;

import java.util.concurrent.atomic.AtomicLong;

/** Picks the implementation of {@link Lanes}. */
final class LaneChoice {
    /**
     * Vector code is far slower than plain code until it has been compiled, which takes about as long as this many plain
     * node evaluations. It is used once the JVM has been asked for that many in all.
     */
    private static final long WORTHWHILE = 40_000_000;

    private static final Lanes PLAIN = new PlainLanes();
    private static final AtomicLong ASKED = new AtomicLong();

    private LaneChoice() {}

    static Lanes forWork(long evaluations) {
        return ASKED.get() < WORTHWHILE && ASKED.addAndGet(evaluations) < WORTHWHILE ? PLAIN : Fastest.LANES;
    }

    /** Loads on first use, and by name, so that the rest compiles and runs without the incubator module. */
    static final class Fastest {
        static final Lanes LANES = load();

        private Fastest() {}

        private static Lanes load() {
            if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
                return PLAIN;
            }
            try {
                return Class.forName("org.slabcheck.solver.VectorLanes")
                        .asSubclass(Lanes.class)
                        .getDeclaredConstructor()
                        .newInstance();
            } catch (ReflectiveOperationException | LinkageError e) {
                // An incubating interface may change in any JDK. The plain code gives the same results.
                return PLAIN;
            }
        }
    }
}
