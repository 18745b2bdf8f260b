package org.slabcheck.solver;

/** The closure's work on some cells. */
final class Tally {
    long iterations;
    long regularisations;
    double largestRegularisation;

    void count(Ansatz ansatz) {
        iterations += ansatz.iterations();
        if (ansatz.regularisation() > 0) {
            regularisations++;
            largestRegularisation = Math.max(largestRegularisation, ansatz.regularisation());
        }
    }

    void add(Tally other) {
        iterations += other.iterations;
        regularisations += other.regularisations;
        largestRegularisation = Math.max(largestRegularisation, other.largestRegularisation);
    }
}
