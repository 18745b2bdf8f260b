package org.slabcheck.solver.provider;

import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.ClosureOptions;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.Distribution;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Provider;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.closure.Models;
import org.slabcheck.solver.collision.DiagonalOperator;
import org.slabcheck.solver.collision.Kernel;
import org.slabcheck.solver.collision.LaplaceBeltrami;
import org.slabcheck.solver.lanes.BlockStages;
import org.slabcheck.solver.projection.Projection;
import org.slabcheck.solver.stages.PlainStages;

/** Joins the public types to the rooms that implement them. */
public final class Rooms implements Provider {
    @Override
    public Closure closure(String model, ClosureOptions options) {
        return Models.closure(model, options);
    }

    @Override
    public Collision isotropic() {
        return closure -> new DiagonalOperator(closure.basis().size(), k -> k == 0 ? 0 : 1);
    }

    @Override
    public Collision laplaceBeltrami(double factor) {
        return closure -> LaplaceBeltrami.on(closure, factor);
    }

    @Override
    public Collision kernel(Field kernel) {
        return new Kernel(kernel);
    }

    @Override
    public double[][] averages(Distribution psi, double t, Basis basis, Grid grid) {
        return new Projection(basis, grid).ofAllCells("the distribution", psi, t);
    }

    @Override
    public Stages stages(Simulation simulation, boolean plain, int threads) {
        return plain ? new PlainStages(simulation) : new BlockStages(simulation, threads);
    }
}
