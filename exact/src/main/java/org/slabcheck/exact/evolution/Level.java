package org.slabcheck.exact.evolution;

/**
 * How fine a run is, in four ways that each count from 0.
 *
 * @param bulk the cells away from all jumps and narrow features
 * @param grading the cells beside them
 */
record Level(int bulk, int grading, int time, int angle) {
    static final int WAYS = 4;
    /** By how much each level multiplies the cells of the bulk, the steps and the directions. */
    static final double RATIO = 1.5;

    Level coarser() {
        return new Level(bulk - 1, grading - 1, time - 1, angle - 1);
    }

    /** @param way the index of a component */
    Level finer(int way) {
        return new Level(
                way == 0 ? bulk + 1 : bulk,
                way == 1 ? grading + 1 : grading,
                way == 2 ? time + 1 : time,
                way == 3 ? angle + 1 : angle);
    }
}
