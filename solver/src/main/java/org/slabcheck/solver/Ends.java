package org.slabcheck.solver;

import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.Distribution.Variable;

/** The two ghost cells, and the mass that has crossed the ends, in units of Δx. */
final class Ends {
    final End left;
    final End right;
    final Tally tally = new Tally();
    double inflow;
    double outflow;

    private final Cells cells;

    Ends(Problem problem, Cells cells) {
        this.cells = cells;
        int last = cells.grid.cells() - 1;
        left = new End("the left boundary data", problem.left(), -1, 0);
        right = new End("the right boundary data", problem.right(), last + 1, last);
    }

    /** One end of the slab. */
    final class End {
        final Boundary boundary;
        private final String name;
        private final int ghost;
        private final int inner;
        private final WarmStart warmStart = new WarmStart(cells.closure, tally);
        private @Nullable Atoms ansatz;

        private End(String name, Boundary boundary, int ghost, int inner) {
            this.name = name;
            this.boundary = boundary;
            this.ghost = ghost;
            this.inner = inner;
        }

        double[] ghostMoments(double t) {
            if (boundary instanceof Boundary.Inflow data) {
                return cells.ownWorkspace().projection.moments(name, data.psi(), t, ghost, true);
            }
            return boundary instanceof Boundary.Mirror
                    ? cells.closure.basis().mirror(cells.get(inner))
                    : cells.get(cells.grid.cells() - 1 - inner);
        }

        /** The ansatz of an inflow's ghost cell: the same object for as long as the data cannot change. */
        Atoms ghostAnsatz(Boundary.Inflow data, double t) {
            if (ansatz == null || data.psi().varies(Variable.T)) {
                try {
                    ansatz = warmStart.ansatz(ghostMoments(t)).atoms();
                } catch (ComputationException e) {
                    throw e.in(cells.grid.describe(ghost, t));
                }
            }
            return ansatz;
        }

        /** Books what crossed this end. Nothing enters or leaves at a mirror or a periodic end. */
        void count(double in, double out) {
            if (boundary instanceof Boundary.Inflow) {
                inflow += in;
                outflow += out;
            }
        }
    }
}
