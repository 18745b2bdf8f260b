package org.slabcheck.runner.faults;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Boundary;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.Reconstruction;
import org.slabcheck.solver.Scheme;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.Slab;
import org.slabcheck.solver.WarmStart;

/** The second-order scheme for one run, with a limiter of the caller's choice. */
final class OwnSlopes implements Scheme {
    private static final int HALO = 2;

    /** The change across a cell, from the differences to its neighbours. All three are taken along the flow. */
    interface Limiter {
        double slope(double behind, double ahead, double mu);
    }

    private final Problem problem;
    private final Limiter limiter;
    private final WarmStart[] starts;

    private OwnSlopes(Simulation simulation, Limiter limiter) {
        problem = simulation.problem();
        this.limiter = limiter;
        starts = new WarmStart[problem.grid().cells() + 2 * HALO];
        Arrays.setAll(starts, i -> new WarmStart(simulation.closure()));
    }

    static UnaryOperator<Simulation> with(Limiter limiter) {
        return simulation -> simulation.reconstruction() == Reconstruction.LINEAR
                        && simulation.scheme().equals(Scheme.STRANG)
                ? simulation.withScheme(new OwnSlopes(simulation, limiter))
                : simulation;
    }

    static double monotonisedCentral(double behind, double ahead, double mu) {
        return Math.signum(behind) == Math.signum(ahead) ? leastOfThree(behind, ahead) : 0;
    }

    static double leastOfThree(double behind, double ahead) {
        double central = (behind + ahead) / 2;
        return Math.copySign(Math.min(Math.abs(central), 2 * Math.min(Math.abs(behind), Math.abs(ahead))), central);
    }

    @Override
    public void step(Slab slab, double t, double dt) {
        slab.exactSources(t + dt / 4, dt / 2);
        Slab.Snapshot start = slab.snapshot();
        transport(slab, t, dt);
        transport(slab, t + dt, dt);
        slab.averageWith(start);
        slab.exactSources(t + 3 * dt / 4, dt / 2);
    }

    private void transport(Slab slab, double t, double dt) {
        Atoms[] ansatz = new Atoms[starts.length];
        Arrays.setAll(ansatz, i -> starts[i].ansatz(moments(slab, i - HALO, t)).atoms());
        double[] nodes = new double[ansatz[0].size()];
        Arrays.setAll(nodes, ansatz[0]::direction);
        double[] masses = new double[nodes.length];
        for (int i = HALO; i < ansatz.length - HALO; i++) {
            for (int q = 0; q < nodes.length; q++) {
                int flow = nodes[q] > 0 ? 1 : -1;
                double share = Math.abs(nodes[q]) * dt / slab.grid().width();
                masses[q] =
                        ansatz[i].mass(q) - share * face(ansatz, i, flow, q) + share * face(ansatz, i - flow, flow, q);
            }
            slab.setMoments(
                    i - HALO, Atoms.of(nodes, masses).moments(slab.closure().basis()));
        }
    }

    private double face(Atoms[] ansatz, int i, int flow, int q) {
        double here = ansatz[i].mass(q);
        double behind = here - ansatz[i - flow].mass(q);
        double ahead = ansatz[i + flow].mass(q) - here;
        return here + limiter.slope(behind, ahead, ansatz[i].direction(q)) / 2;
    }

    private double[] moments(Slab slab, int cell, double t) {
        int cells = slab.grid().cells();
        Boundary end = cell < 0 ? problem.left() : problem.right();
        if ((cell >= 0 && cell < cells) || end instanceof Boundary.Periodic) {
            return slab.moments(Math.floorMod(cell, cells));
        }
        if (end instanceof Boundary.Mirror) {
            return slab.closure().basis().mirror(slab.moments(Math.floorMod(-1 - cell, cells)));
        }
        return cell < 0 ? slab.leftGhost(t) : slab.rightGhost(t);
    }
}
