package org.slabcheck.exact.steady;

/** A slab that is critical or above, as one rung sees it. */
final class NoSolution extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    NoSolution(String message) {
        super(message);
    }
}
