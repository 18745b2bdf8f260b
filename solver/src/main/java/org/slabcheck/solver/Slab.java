package org.slabcheck.solver;

import org.slabcheck.solver.numerics.Sum;

/** The moments of all cells during a run, and the stages that a {@link Scheme} applies to them. */
public final class Slab implements State {
    private final Simulation simulation;
    private final Provider.Stages stages;
    private final Observer observer;
    private final double initialMass;
    private final int steps;
    private int step;
    private int transportStage;
    private double time;

    Slab(Simulation simulation, Provider.Stages stages, Observer observer) {
        this.simulation = simulation;
        this.stages = stages;
        this.observer = observer;
        steps = simulation.timing().count(grid());
        initialMass = content();
    }

    /** Forward Euler for ∂tu + ∂xF(u) = 0 with the kinetic flux, and boundary data from time t. */
    public void transport(double t, double dt) {
        // At the limit, one ulp too much would take more out of a cell than it holds.
        double cfl = simulation.timing().cfl();
        double courant = dt / grid().width();
        boolean rounded = courant <= cfl * (1 + 2 * Timing.ROUNDING);
        standFor(t, dt);
        stages.transport(transportStage++, t, rounded ? Math.min(courant, cfl) : courant);
        observer.afterStage(this);
    }

    /** Backward Euler for ∂tu = s(u), with σa, σs and Q from time t. */
    public void implicitSources(double t, double dt) {
        standFor(t, dt);
        stages.implicitSources(t, dt);
        observer.afterStage(this);
    }

    /** The exact solution of ∂tu = s(u), with σa, σs and Q frozen at time t. It needs a diagonal collision operator. */
    public void exactSources(double t, double dt) {
        standFor(t, dt);
        stages.exactSources(t, dt);
        observer.afterStage(this);
    }

    /** Adds dt·s(u), for the u of the snapshot and with σa, σs and Q from time t. */
    public void explicitSources(Snapshot from, double t, double dt) {
        standFor(t, dt);
        stages.explicitSources(from.moments, t, dt);
        observer.afterStage(this);
    }

    public Snapshot snapshot() {
        return new Snapshot(stages.save(), stages.flows());
    }

    /** Replaces the moments by their mean with those from before some transport stages. */
    public void averageWith(Snapshot earlier) {
        stages.averageWith(earlier.moments, earlier.flows);
        observer.afterStage(this);
    }

    /** The moments of the ghost cell left of the slab, for a stage of the caller's own. */
    public double[] leftGhost(double t) {
        standFor(t, 0);
        return stages.ghost(true, t);
    }

    public double[] rightGhost(double t) {
        standFor(t, 0);
        return stages.ghost(false, t);
    }

    /** Overwrites a cell, for a stage of the caller's own. The mass balance shows any change of mass as a defect. */
    public void setMoments(int cell, double[] moments) {
        closure().basis().requireSize(moments);
        stages.set(cell, moments);
    }

    /** A stage stands for that part of the step, of length dt, in which its time t lies. */
    private void standFor(double t, double dt) {
        double from = dt > 0 ? time + dt * Math.max(0, Math.ceil((t - time) / dt - 0.25) - 1) : t;
        stages.during(from, from + dt);
    }

    void finishStep(double end) {
        step++;
        time = end;
        transportStage = 0;
    }

    @Override
    public Grid grid() {
        return simulation.problem().grid();
    }

    @Override
    public Closure closure() {
        return simulation.closure();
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
        return stages.get(cell);
    }

    @Override
    public double density(int cell) {
        return stages.density(cell);
    }

    @Override
    public MassBalance mass() {
        double dx = grid().width();
        Provider.Flows flows = stages.flows();
        return new MassBalance(
                initialMass,
                dx * flows.inflow(),
                dx * flows.outflow(),
                dx * flows.emitted(),
                dx * flows.absorbed(),
                content());
    }

    @Override
    public Effort effort() {
        return stages.effort();
    }

    private double content() {
        Sum sum = new Sum();
        for (int cell = 0; cell < grid().cells(); cell++) {
            sum.add(density(cell));
        }
        return sum.value() * grid().width();
    }

    /** The moments at one moment of a step. */
    public static final class Snapshot {
        private final double[][] moments;
        private final Provider.Flows flows;

        private Snapshot(double[][] moments, Provider.Flows flows) {
            this.moments = moments;
            this.flows = flows;
        }
    }
}
