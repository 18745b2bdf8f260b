package org.slabcheck.features.steps.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.slabcheck.solver.Scheme;
import org.slabcheck.solver.Slab;
import org.slabcheck.solver.WarmStart;

/** Before each step of one run, regularises the cells that need it with other values of r than the closure's. Full moments only. */
final class OwnRegularisation implements Scheme {
    private final Scheme scheme;
    private final double[] shares;
    private final Map<Integer, WarmStart> starts = new HashMap<>();

    OwnRegularisation(Scheme scheme, double[] shares) {
        this.scheme = scheme;
        this.shares = shares.clone();
    }

    @Override
    public void step(Slab slab, double t, double dt) {
        for (int cell = 0; cell < slab.grid().cells(); cell++) {
            WarmStart start = starts.computeIfAbsent(cell, key -> new WarmStart(slab.closure()));
            double[] u = slab.moments(cell);
            double[] mixed = u.clone();
            for (int i = 0; i < shares.length && start.ansatz(mixed).regularisation() > 0; i++) {
                double kept = 1 - shares[i];
                // The isotropic state has no Legendre moment but its density.
                Arrays.setAll(mixed, k -> k == 0 ? u[0] : kept * u[k]);
            }
            slab.setMoments(cell, mixed);
        }
        scheme.step(slab, t, dt);
    }
}
