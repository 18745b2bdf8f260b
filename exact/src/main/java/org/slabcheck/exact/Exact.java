package org.slabcheck.exact;

import org.slabcheck.cases.CaseFile;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.closed.Nonlinear;
import org.slabcheck.exact.evolution.Evolution;
import org.slabcheck.exact.request.Model;
import org.slabcheck.exact.request.Places;
import org.slabcheck.exact.request.Request;
import org.slabcheck.exact.request.Solution;
import org.slabcheck.exact.steady.Steady;
import org.slabcheck.files.InputException;

/** The converged solution of a case, with an error bar. It runs on the caller's fork-join pool. */
public final class Exact {
    private Exact() {}

    /**
     * A tolerance that is out of reach is no exception: ask the solution whether it {@link Solution#meets} it.
     *
     * @throws InputException with the cause, if the model has no solution of this case that could be called exact
     * @throws org.slabcheck.solver.ComputationException if the limit of work allows not even an error bar
     */
    public static Solution solve(CaseFile file, Request request) {
        return solve(file, request, 0);
    }

    /**
     * For a caller that uses only smooth sums of the rows, which converge much sooner than the rows beside a front.
     *
     * @param cosines if positive, the errors need not bound the rows. Their mean bounds the error of the mean of each
     *     moment times cos(kπs) for all k below this number, where s runs from 0 to 1 across the slab
     */
    public static Solution solve(CaseFile file, Request request, int cosines) {
        SlabProblem problem = file.description();
        try {
            check(problem, request);
            if (!request.model().isLinear()) {
                return Nonlinear.solve(problem, request);
            }
            return problem.isSteady() ? Steady.solve(problem, request) : Evolution.solve(problem, request, cosines);
        } catch (IllegalArgumentException e) {
            // A parallel stream wraps what another thread threw.
            throw file.locate(e.getCause() instanceof IllegalArgumentException cause ? cause : e);
        }
    }

    private static void check(SlabProblem problem, Request request) {
        Places places = request.places();
        for (int row = 0; row < places.size(); row++) {
            if (!(places.from(row) >= problem.left() && places.to(row) <= problem.right())) {
                throw new IllegalArgumentException("x = " + places.x(row) + " lies outside the slab [" + problem.left()
                        + ", " + problem.right() + "]");
            }
        }
        Model model = request.model();
        if (model.family().compareTo(Model.Family.P) < 0) {
            return;
        }
        if (request.moments() > model.order() + 1) {
            throw new IllegalArgumentException(
                    model + " has only the " + (model.order() + 1) + " moments u0 to u" + model.order());
        }
        if (problem.leftEnd() instanceof SlabProblem.Beam || problem.rightEnd() instanceof SlabProblem.Beam) {
            throw new IllegalArgumentException(
                    "moment models agree on no condition for a beam; take kinetic, S_N or DS_N");
        }
    }
}
