package org.slabcheck.solver.stages;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Boundary;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.Provider;
import org.slabcheck.solver.Reconstruction;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.State;
import org.slabcheck.solver.WarmStart;
import org.slabcheck.solver.numerics.Vectors;
import org.slabcheck.solver.projection.Coefficients;
import org.slabcheck.solver.projection.Projection;
import org.slabcheck.solver.projection.RunData;

/**
 * The stages of a {@code Scheme}, one cell after the other and with no shortcut: {@link KineticFlux} for transport, and
 * {@link SourceSteps} for the rest. A property test holds the fast stages of the package {@code lanes} to these.
 */
public final class PlainStages implements Provider.Stages {
    private final Simulation simulation;
    private final Grid grid;
    private final Projection projection;
    private final RunData data;
    private final Ends ends;
    private final SourceSteps sources;
    private final Tally tally = new Tally();

    // For each cell: its moments, its last ansatz, and σa, σs and ⟨bQ⟩.
    private final double[][] u;
    private final WarmStart[] starts;
    private final Coefficients[] coefficients;

    public PlainStages(Simulation simulation) {
        Problem problem = simulation.problem();
        Closure closure = simulation.closure();
        this.simulation = simulation;
        grid = problem.grid();
        projection = new Projection(closure.basis(), grid);
        u = projection.initial(problem);
        data = new RunData(simulation);
        ends = new Ends(problem, closure, data, projection, this::get);
        sources = new SourceSteps(problem.medium().collision().on(closure));
        starts = new WarmStart[u.length];
        Arrays.setAll(starts, j -> new WarmStart(closure, tally::count));
        coefficients = new Coefficients[u.length];
        Arrays.setAll(coefficients, j -> new Coefficients(data, j, 1, 1));
    }

    @Override
    public void during(double from, double to) {
        data.during(from, to);
    }

    @Override
    public void transport(int stage, double t, double courant) {
        if (simulation.reconstruction() == Reconstruction.LINEAR) {
            KineticFlux.requireNodes(simulation.closure());
        }
        int n = u.length;
        Atoms[] psi = new Atoms[n];
        inEachCell(t, j -> psi[j] = starts[j].ansatz(u[j]).atoms());
        Atoms[] padded = new Atoms[n + 4];
        Arrays.setAll(padded, i -> withGhosts(psi, i - 2, t));
        KineticFlux flux =
                new KineticFlux(simulation.closure().basis(), simulation.reconstruction(), j -> padded[j + 2], courant);
        Arrays.setAll(u, flux::next);
        ends.left.count(flux.leaving(-1, 1)[0], flux.leaving(0, -1)[0]);
        ends.right.count(flux.leaving(n, -1)[0], flux.leaving(n - 1, 1)[0]);
    }

    @Override
    public void implicitSources(double t, double dt) {
        inEachCell(t, j -> u[j] = sources.implicit(u[j], cell(j, t), dt));
    }

    @Override
    public void exactSources(double t, double dt) {
        inEachCell(t, j -> u[j] = sources.exact(u[j], cell(j, t), dt));
    }

    @Override
    public void explicitSources(double[][] saved, double t, double dt) {
        inEachCell(t, j -> u[j] = Vectors.plus(u[j], 1, sources.explicit(saved[j], cell(j, t), dt)));
    }

    @Override
    public void averageWith(double[][] saved, Provider.Flows then) {
        Arrays.setAll(u, j -> Vectors.times(0.5, Vectors.plus(u[j], 1, saved[j])));
        ends.averageWith(then);
    }

    /** ψ̂_j, where a ghost cell has the boundary data, the mirror image of a cell, or a cell of the other end. */
    private Atoms withGhosts(Atoms[] psi, int j, double t) {
        if (j >= 0 && j < psi.length) {
            return psi[j];
        }
        Ends.End end = j < 0 ? ends.left : ends.right;
        if (end.boundary instanceof Boundary.Inflow data) {
            return end.ghostAnsatz(data, t);
        }
        if (end.boundary instanceof Boundary.Periodic) {
            return psi[Math.floorMod(j, psi.length)];
        }
        Atoms image = withGhosts(psi, (j < 0 ? 0 : 2 * psi.length) - 1 - j, t);
        double[] directions = new double[image.size()];
        double[] masses = new double[image.size()];
        Arrays.setAll(directions, i -> -image.direction(image.size() - 1 - i));
        Arrays.setAll(masses, i -> image.mass(image.size() - 1 - i));
        return Atoms.of(directions, masses);
    }

    private SourceSteps.Cell cell(int j, double t) {
        coefficients[j].update(t, projection);
        return SourceSteps.Cell.of(coefficients[j], 0, starts[j]);
    }

    private void inEachCell(double t, IntConsumer work) {
        for (int j = 0; j < u.length; j++) {
            try {
                work.accept(j);
            } catch (ComputationException e) {
                throw e.in(grid.describe(j, t));
            }
        }
    }

    @Override
    public double[][] save() {
        // A stage replaces a cell's array, and never writes into it.
        return u.clone();
    }

    @Override
    public double[] get(int cell) {
        return u[cell].clone();
    }

    @Override
    public double density(int cell) {
        return u[cell][0];
    }

    @Override
    public void set(int cell, double[] moments) {
        u[cell] = moments.clone();
    }

    @Override
    public double[] ghost(boolean left, double t) {
        return (left ? ends.left : ends.right).ghostMoments(t);
    }

    @Override
    public Provider.Flows flows() {
        return ends.flows(List.of(sources));
    }

    @Override
    public State.Effort effort() {
        return Tally.total(List.of(tally, ends.tally));
    }
}
