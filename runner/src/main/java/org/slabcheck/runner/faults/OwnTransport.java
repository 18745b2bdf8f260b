package org.slabcheck.runner.faults;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Scheme;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.Slab;
import org.slabcheck.solver.WarmStart;

/**
 * A first-order transport stage for one run, open to change. The flux through a face is ⟨b w(μ) ψ̂_left⟩ − ⟨b w(−μ)
 * ψ̂_right⟩, so one function w of μ and the Courant number gives the upwind, central or Lax-Friedrichs flux.
 */
class OwnTransport implements Scheme {
    static final DoubleBinaryOperator UPWIND = (mu, courant) -> Math.max(mu, 0);

    private final DoubleBinaryOperator flux;
    private WarmStart[] starts = new WarmStart[0];

    OwnTransport(DoubleBinaryOperator flux) {
        this.flux = flux;
    }

    static UnaryOperator<Simulation> with(DoubleBinaryOperator flux) {
        return simulation -> Rebuild.transport(simulation, new OwnTransport(flux));
    }

    @Override
    public void step(Slab slab, double t, double dt) {
        int cells = slab.grid().cells();
        Basis basis = slab.closure().basis();
        double courant = dt / slab.grid().width();
        Atoms[] ansatz = new Atoms[cells + 2];
        Arrays.setAll(ansatz, i -> close(slab, i - 1, moments(slab, i - 1, t)));
        for (int cell = 0; cell < cells; cell++) {
            double[] next = ansatz[cell + 1].moments(basis, mu -> 1 - share(mu, courant) - share(-mu, courant));
            double[] fromLeft = ansatz[cell].moments(basis, mu -> share(mu, courant));
            double[] fromRight = ansatz[cell + 2].moments(basis, mu -> share(-mu, courant));
            Arrays.setAll(next, k -> next[k] + fromLeft[k] + fromRight[k]);
            slab.setMoments(cell, next);
            ansatz[cell + 1] = forNextCell(slab, cell, ansatz[cell + 1]);
        }
    }

    /** The ghost cells are −1 and n. */
    double[] moments(Slab slab, int cell, double t) {
        if (cell < 0) {
            return slab.leftGhost(t);
        }
        return cell < slab.grid().cells() ? slab.moments(cell) : slab.rightGhost(t);
    }

    Atoms close(Slab slab, int cell, double[] moments) {
        if (starts.length == 0) {
            starts = new WarmStart[slab.grid().cells() + 2];
            Arrays.setAll(starts, i -> new WarmStart(slab.closure()));
        }
        return starts[cell + 1].ansatz(moments).atoms();
    }

    /** What the next cell sees of one that has just been updated. */
    Atoms forNextCell(Slab slab, int cell, Atoms before) {
        return before;
    }

    private double share(double mu, double courant) {
        return courant * flux.applyAsDouble(mu, courant);
    }
}
