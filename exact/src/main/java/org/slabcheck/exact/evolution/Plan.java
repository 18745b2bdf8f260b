package org.slabcheck.exact.evolution;

import static org.slabcheck.exact.evolution.Cell.NODES;

import java.util.HashSet;
import java.util.List;

/**
 * Whether steps of one length are solved directly or by iterating on the gain, and what that costs. The work is that of
 * both resolvents together.
 *
 * @param contraction bounds the factor by which a pass shrinks the error of the gain
 * @param setup the work of making the resolvents
 * @param memory in doubles
 */
record Plan(boolean direct, double contraction, double setup, double pass, double memory) {
    /** Beyond this an iteration is too slow, and its last change says too little of its error. */
    private static final double SLOWEST = 0.75;

    static Plan choose(
            Rays rays, List<Resolvent.Kind> kinds, double dt, double steps, double threshold, int fewestPasses) {
        double n = rays.size();
        double rank = rays.rank();
        double cells = kinds.size();
        double distinct = new HashSet<>(kinds).size();
        double contraction = 0;
        for (Resolvent.Kind kind : kinds) {
            for (Rates rates : kind.rates()) {
                double gain = rank == 0 ? 0 : rays.radius * rates.scattering() + rates.multiplication();
                contraction = Math.max(contraction, gain / (Radau.DAMPING / dt + rates.loss(1, 0)));
            }
        }
        // Each loop over the directions costs as much to start as this many more of them.
        double row = n + 24;
        double modes = NODES * rank;
        double state = cells * n * (6 * NODES + 8) + distinct * n * 2 * NODES * (NODES + 1);
        Plan sweeps =
                new Plan(false, contraction, 2 * distinct * 2000 * row, 2 * cells * row * (300 + 4 * modes), 2 * state);
        if (contraction == 0) {
            return sweeps;
        }
        Plan direct = new Plan(
                true,
                0,
                sweeps.setup
                        + 2 * distinct * 4 * (modes + 24) * (modes * modes + 2 * modes * n + 2 * n * n)
                        + 2 * cells * 6 * n * n * (n + 48),
                2 * cells * (row * (500 + 10 * modes) + 6 * modes * (modes + 24) + 9 * n * (n + 48)),
                2 * (state + distinct * 2 * (modes * modes + modes * n + n * n) + cells * 2.5 * n * n));
        if (contraction > SLOWEST) {
            return direct;
        }
        double iterated = sweeps.setup + steps * sweeps.pass * Math.max(fewestPasses, sweeps.passes(threshold));
        return direct.memory < Work.MEMORY && direct.setup + steps * direct.pass * fewestPasses < iterated
                ? direct
                : sweeps;
    }

    /** As many as a step is expected to take, from a first guess that is right to 1e-3. */
    double passes(double threshold) {
        return contraction == 0
                ? 1
                : Math.max(2, Math.ceil(StrictMath.log(1e3 * threshold) / StrictMath.log(contraction / 2)));
    }
}
