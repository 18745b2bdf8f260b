package org.slabcheck.solver.stages;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Boundary;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.Distribution.Variable;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.Provider;
import org.slabcheck.solver.WarmStart;
import org.slabcheck.solver.numerics.Sum;
import org.slabcheck.solver.projection.Datum;
import org.slabcheck.solver.projection.Projection;
import org.slabcheck.solver.projection.RunData;

/** The two ghost cells, and the mass that has crossed the ends, in units of Δx. */
public final class Ends {
    public final End left;
    public final End right;
    public final Tally tally = new Tally();

    private double inflow;
    private double outflow;
    private final Grid grid;
    private final Closure closure;
    private final RunData runData;
    private final Projection projection;
    private final IntFunction<double[]> cells;

    /** {@code cells} gives the moments of a cell. */
    public Ends(Problem problem, Closure closure, RunData runData, Projection projection, IntFunction<double[]> cells) {
        grid = problem.grid();
        this.closure = closure;
        this.runData = runData;
        this.projection = projection;
        this.cells = cells;
        int last = grid.cells() - 1;
        left = new End("the left boundary data", problem.left(), -1, 0);
        right = new End("the right boundary data", problem.right(), last + 1, last);
    }

    /** The accounts of a run with these sources. */
    public Provider.Flows flows(List<SourceSteps> sources) {
        Sum emitted = new Sum();
        Sum absorbed = new Sum();
        for (SourceSteps some : sources) {
            emitted.add(some.emitted.value());
            absorbed.add(some.absorbed.value());
        }
        return new Provider.Flows(inflow, outflow, emitted.value(), absorbed.value());
    }

    /** When the moments are averaged with earlier ones, so is what has crossed the ends. */
    public void averageWith(Provider.Flows then) {
        inflow = (inflow + then.inflow()) / 2;
        outflow = (outflow + then.outflow()) / 2;
    }

    /** One end of the slab. */
    public final class End {
        public final Boundary boundary;
        private final @Nullable Datum datum;
        private final int ghost;
        private final int inner;
        private final WarmStart warmStart = new WarmStart(closure, tally::count);
        private @Nullable Atoms ansatz;

        private End(String name, Boundary boundary, int ghost, int inner) {
            datum = boundary instanceof Boundary.Inflow data ? runData.datum(name, data.psi()) : null;
            this.boundary = boundary;
            this.ghost = ghost;
            this.inner = inner;
        }

        public double[] ghostMoments(double t) {
            if (datum != null) {
                return runData.ghost(datum, t, ghost, projection);
            }
            return boundary instanceof Boundary.Mirror
                    ? closure.basis().mirror(cells.apply(inner))
                    : cells.apply(grid.cells() - 1 - inner);
        }

        /** The ansatz of an inflow's ghost cell: the same object for as long as the data cannot change. */
        public Atoms ghostAnsatz(Boundary.Inflow data, double t) {
            if (ansatz == null || data.psi().varies(Variable.T)) {
                try {
                    ansatz = warmStart.ansatz(ghostMoments(t)).atoms();
                } catch (ComputationException e) {
                    throw e.in(grid.describe(ghost, t));
                }
            }
            return ansatz;
        }

        /** Books what crossed this end. Nothing enters or leaves at a mirror or a periodic end. */
        public void count(double in, double out) {
            if (boundary instanceof Boundary.Inflow) {
                inflow += in;
                outflow += out;
            }
        }
    }
}
