package org.slabcheck.runner.faults;

import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Medium;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.Reconstruction;
import org.slabcheck.solver.Scheme;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.Slab;

/** Copies of a simulation with one part changed; the simulation itself where nothing changes. */
final class Rebuild {
    private Rebuild() {}

    static Simulation problem(Simulation simulation, UnaryOperator<Problem> change) {
        Problem changed = change.apply(simulation.problem());
        return changed.equals(simulation.problem()) ? simulation : copy(simulation, changed, simulation.closure());
    }

    static Simulation medium(Simulation simulation, UnaryOperator<Medium> change) {
        return problem(
                simulation, p -> new Problem(p.grid(), change.apply(p.medium()), p.initial(), p.left(), p.right()));
    }

    static Simulation closure(Simulation simulation, Closure closure) {
        return copy(simulation, simulation.problem(), closure);
    }

    /** Replaces the transport stage of the paper's scheme. Any other scheme stays as it is. */
    static Simulation transport(Simulation simulation, Scheme stage) {
        if (!isFirstOrderImex(simulation)) {
            return simulation;
        }
        boolean lagged = simulation.scheme().equals(Scheme.IMEX_LAGGED);
        return simulation.withScheme((slab, t, dt) -> {
            stage.step(slab, t, dt);
            slab.implicitSources(lagged ? t : t + dt, dt);
        });
    }

    /** Replaces the whole step, where the simulation has this one. */
    static UnaryOperator<Simulation> scheme(Scheme right, Scheme wrong) {
        return simulation -> simulation.scheme().equals(right) ? simulation.withScheme(wrong) : simulation;
    }

    /** Changes each cell's moments after every step. */
    static UnaryOperator<Simulation> everyCell(BiFunction<Slab, double[], double[]> change) {
        return simulation -> simulation.withScheme((slab, t, dt) -> {
            simulation.scheme().step(slab, t, dt);
            for (int cell = 0; cell < slab.grid().cells(); cell++) {
                slab.setMoments(cell, change.apply(slab, slab.moments(cell)));
            }
        });
    }

    static boolean isFirstOrderImex(Simulation simulation) {
        return simulation.reconstruction() == Reconstruction.NONE
                && (simulation.scheme().equals(Scheme.IMEX)
                        || simulation.scheme().equals(Scheme.IMEX_LAGGED));
    }

    private static Simulation copy(Simulation simulation, Problem problem, Closure closure) {
        // A simulation does not tell whether it may exceed the CFL limit, so a copy could not be faithful there.
        if (simulation.timing().cfl() > simulation.reconstruction().largestCfl()) {
            return simulation;
        }
        return Simulation.of(problem, closure, simulation.timing())
                .withScheme(simulation.scheme())
                .withReconstruction(simulation.reconstruction());
    }
}
