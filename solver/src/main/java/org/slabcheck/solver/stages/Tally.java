package org.slabcheck.solver.stages;

import java.util.List;
import org.slabcheck.solver.Ansatz;
import org.slabcheck.solver.State;

/** The closure's work on some cells. */
public final class Tally {
    public long iterations;
    public long regularisations;
    public double largestRegularisation;

    public void count(Ansatz ansatz) {
        iterations += ansatz.iterations();
        if (ansatz.regularisation() > 0) {
            regularisations++;
            largestRegularisation = Math.max(largestRegularisation, ansatz.regularisation());
        }
    }

    public static State.Effort total(List<Tally> tallies) {
        return new State.Effort(
                tallies.stream().mapToLong(tally -> tally.iterations).sum(),
                tallies.stream().mapToLong(tally -> tally.regularisations).sum(),
                tallies.stream()
                        .mapToDouble(tally -> tally.largestRegularisation)
                        .reduce(0, Math::max));
    }
}
