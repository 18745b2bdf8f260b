package org.slabcheck.solver.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.Provider;
import org.slabcheck.solver.Reconstruction;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.State;
import org.slabcheck.solver.projection.RunData;
import org.slabcheck.solver.stages.Ends;
import org.slabcheck.solver.stages.SourceSteps;
import org.slabcheck.solver.stages.Tally;

/** {@code PlainStages} in blocks of cells, on several threads. */
public final class BlockStages implements Provider.Stages {
    private final Reconstruction reconstruction;
    private final Collision.Operator operator;
    private final Cells cells;
    private final RunData data;
    private final Ends ends;
    private final List<Sources> sources = new ArrayList<>();
    /** One for each transport stage of a step, since each predicts its multipliers from its own past. */
    private final List<Transport> transports = new ArrayList<>();

    public BlockStages(Simulation simulation, int threads) {
        Problem problem = simulation.problem();
        Closure closure = simulation.closure();
        reconstruction = simulation.reconstruction();
        operator = problem.medium().collision().on(closure);
        data = new RunData(simulation);
        cells = new Cells(problem, closure, threads, simulation.timing().count(problem.grid()));
        ends = new Ends(problem, closure, data, cells.ownWorkspace().projection, cells::get);
        for (Block block : cells.blocks) {
            sources.add(new Sources(data, operator, block));
        }
    }

    @Override
    public void during(double from, double to) {
        data.during(from, to);
    }

    @Override
    public void transport(int stage, double t, double courant) {
        if (stage == transports.size()) {
            transports.add(
                    reconstruction == Reconstruction.NONE
                            ? new UpwindTransport(cells, ends)
                            : new LinearTransport(cells, ends));
        }
        cells.time = t;
        transports.get(stage).advance(t, courant);
    }

    @Override
    public void implicitSources(double t, double dt) {
        double[] rates = operator.decayRates().orElse(null);
        cells.time = t;
        cells.forEach((block, workspace) -> {
            if (rates == null) {
                sources.get(block.index).nonlinearStep(t, dt, workspace);
            } else {
                sources.get(block.index).diagonalStep(rates, false, t, dt, workspace);
            }
        });
    }

    @Override
    public void exactSources(double t, double dt) {
        double[] rates = SourceSteps.requireRates(operator);
        cells.forEach((block, workspace) -> sources.get(block.index).diagonalStep(rates, true, t, dt, workspace));
    }

    @Override
    public void explicitSources(double[][] saved, double t, double dt) {
        cells.time = t;
        cells.forEach(
                (block, workspace) -> sources.get(block.index).explicitStep(saved[block.index], t, dt, workspace));
    }

    @Override
    public double[][] save() {
        double[][] saved = new double[cells.blocks.length][];
        cells.forEach((block, workspace) -> saved[block.index] = block.moments.clone());
        return saved;
    }

    @Override
    public void averageWith(double[][] saved, Provider.Flows then) {
        cells.forEach((block, workspace) ->
                workspace.lanes.combine(0.5, block.moments, 0.5, saved[block.index], block.moments));
        ends.averageWith(then);
    }

    @Override
    public double[] get(int cell) {
        return cells.get(cell);
    }

    @Override
    public double density(int cell) {
        return cells.density(cell);
    }

    @Override
    public void set(int cell, double[] moments) {
        cells.set(cell, moments);
    }

    @Override
    public double[] ghost(boolean left, double t) {
        return (left ? ends.left : ends.right).ghostMoments(t);
    }

    @Override
    public Provider.Flows flows() {
        return ends.flows(sources.stream().map(block -> block.steps).toList());
    }

    @Override
    public State.Effort effort() {
        List<Tally> tallies = new ArrayList<>(List.of(ends.tally));
        Arrays.stream(cells.blocks).forEach(block -> tallies.add(block.tally));
        return Tally.total(tallies);
    }

    @Override
    public void close() {
        cells.close();
        transports.clear();
    }
}
