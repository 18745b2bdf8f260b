package org.slabcheck.solver;

import java.util.ArrayList;
import java.util.List;

/** The moments of all cells during a run, and the stages that a {@link Scheme} applies to them. */
public final class Slab implements State {
    private final Simulation simulation;
    private final Cells cells;
    private final Observer observer;
    private final Ends ends;
    private final Sources sources;
    /** One for each transport stage of a step, since each predicts its multipliers from its own past. */
    private final List<Transport> transports = new ArrayList<>();

    private final double initialMass;
    private final int steps;
    private int step;
    private int transportStage;
    private double time;

    Slab(Simulation simulation, Cells cells, Observer observer) {
        this.simulation = simulation;
        this.cells = cells;
        this.observer = observer;
        ends = new Ends(simulation.problem(), cells);
        sources = new Sources(simulation.problem().medium(), cells);
        steps = simulation.timing().count(grid());
        initialMass = cells.mass();
    }

    /** Forward Euler for ∂tu + ∂xF(u) = 0 with the kinetic flux, and boundary data from time t. */
    public void transport(double t, double dt) {
        if (transportStage == transports.size()) {
            transports.add(
                    simulation.reconstruction() == Reconstruction.NONE
                            ? new UpwindTransport(cells, ends)
                            : new LinearTransport(cells, ends));
        }
        // At the limit, one ulp too much would take more out of a cell than it holds.
        double cfl = simulation.timing().cfl();
        double courant = dt / grid().width();
        cells.time = t;
        transports
                .get(transportStage++)
                .advance(t, courant <= cfl * (1 + 2 * Timing.ROUNDING) ? Math.min(courant, cfl) : courant);
        observer.afterStage(this);
    }

    /** Backward Euler for ∂tu = s(u), with σa, σs and Q from time t. */
    public void implicitSources(double t, double dt) {
        sources.implicitStep(t, dt);
        observer.afterStage(this);
    }

    /** The exact solution of ∂tu = s(u), with σa, σs and Q frozen at time t. It needs a diagonal collision operator. */
    public void exactSources(double t, double dt) {
        sources.exactStep(t, dt);
        observer.afterStage(this);
    }

    /** Adds dt·s(u), for the u of the snapshot and with σa, σs and Q from time t. */
    public void explicitSources(Snapshot from, double t, double dt) {
        sources.explicitStep(from.moments, t, dt);
        observer.afterStage(this);
    }

    public Snapshot snapshot() {
        return new Snapshot(cells.copy(), ends.inflow, ends.outflow);
    }

    /** Replaces the moments by their mean with those from before some transport stages. */
    public void averageWith(Snapshot earlier) {
        cells.averageWith(earlier.moments);
        ends.inflow = (ends.inflow + earlier.inflow) / 2;
        ends.outflow = (ends.outflow + earlier.outflow) / 2;
        observer.afterStage(this);
    }

    /** The moments of the ghost cell left of the slab, for a stage of the caller's own. */
    public double[] leftGhost(double t) {
        return ends.left.ghostMoments(t);
    }

    public double[] rightGhost(double t) {
        return ends.right.ghostMoments(t);
    }

    /** Overwrites a cell, for a stage of the caller's own. The mass balance shows any change of mass as a defect. */
    public void setMoments(int cell, double[] moments) {
        closure().basis().requireSize(moments);
        cells.set(cell, moments);
    }

    void finishStep(double end) {
        step++;
        time = end;
        transportStage = 0;
        if (step == steps) {
            // The result may be kept for long, and needs no warm starts.
            transports.clear();
        }
    }

    @Override
    public Grid grid() {
        return cells.grid;
    }

    @Override
    public Closure closure() {
        return cells.closure;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public int step() {
        return step;
    }

    @Override
    public int steps() {
        return steps;
    }

    @Override
    public double[] moments(int cell) {
        return cells.get(cell);
    }

    @Override
    public double density(int cell) {
        return cells.density(cell);
    }

    @Override
    public MassBalance mass() {
        double dx = grid().width();
        return new MassBalance(
                initialMass,
                dx * ends.inflow,
                dx * ends.outflow,
                dx * sources.emitted(),
                dx * sources.absorbed(),
                cells.mass());
    }

    @Override
    public Effort effort() {
        Tally total = new Tally();
        total.add(ends.tally);
        for (Block block : cells.blocks) {
            total.add(block.tally);
        }
        return new Effort(total.iterations, total.regularisations, total.largestRegularisation);
    }

    /** The moments at one moment of a step. */
    public static final class Snapshot {
        private final double[][] moments;
        private final double inflow;
        private final double outflow;

        private Snapshot(double[][] moments, double inflow, double outflow) {
            this.moments = moments;
            this.inflow = inflow;
            this.outflow = outflow;
        }
    }
}
