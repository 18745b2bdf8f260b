package org.slabcheck.exact.closed;

import java.util.Optional;

/** The closure at one point. It may remember its last result, so each point has its own. */
interface Ansatz {
    /** ψ on the basis's directions; empty unless the moments are inside the realizable set. */
    Optional<double[]> of(double[] moments);
}
