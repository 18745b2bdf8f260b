package org.slabcheck.outside.limit;

import java.util.function.DoubleFunction;

/**
 * A way in which a solver might be wrong.
 *
 * @param detail narrows the term down, or is empty
 * @param scalable whether it has a factor; if not, the solution ignores the one that it is given
 * @param solution what a solver that is wrong by this factor would converge to
 */
record Cause(String term, String detail, boolean scalable, DoubleFunction<Profile> solution) {
    String name() {
        return detail.isEmpty() ? term : term + " " + detail;
    }
}
