package org.slabcheck.exact.evolution;

import java.util.Map;
import org.slabcheck.cases.Expression;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.algebra.ComplexVector;
import org.slabcheck.exact.request.Model;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/** All that drives a problem, but for the pulse, on one set of rays. */
record Data(SlabProblem problem, Rays rays, Datum source, Datum initial, Datum left, Datum right) {
    static final Expression NOTHING = Expression.parse("0", Map.of());

    static Data of(SlabProblem problem, Model model, Rays rays) {
        Box all = Layout.box(problem);
        return new Data(
                problem,
                rays,
                new Datum("source", problem.source(), all, model, rays),
                new Datum("initial state", problem.initial(), all.with(Variable.T, 0), model, rays),
                new Datum("left boundary", given(problem.leftEnd()), all.with(Variable.X, problem.left()), model, rays),
                new Datum(
                        "right boundary",
                        given(problem.rightEnd()),
                        all.with(Variable.X, problem.right()),
                        model,
                        rays));
    }

    /** The ψ(t, μ) beyond an end, which is 0 for every other kind of end. */
    static Expression given(SlabProblem.End end) {
        return end instanceof SlabProblem.Inflow inflow ? inflow.psi() : NOTHING;
    }

    /** The problem of those particles that have not yet been scattered, with or without those of the source. */
    Data free(Model model, boolean sourced) {
        Rays free = rays.free(model.family() != Model.Family.KINETIC);
        return new Data(
                problem,
                free,
                sourced ? source : new Datum("source", NOTHING, Layout.box(problem), model, free),
                initial,
                left,
                right);
    }

    /** For each direction, what is given at the end where it enters. */
    double[] inflow(double t) {
        double[] values = left.at(t, problem.left());
        addBeam(problem.leftEnd(), 1, values);
        double[] leftward = right.at(t, problem.right());
        addBeam(problem.rightEnd(), -1, leftward);
        System.arraycopy(leftward, 0, values, 0, rays.half());
        return values;
    }

    /** Entry j of {@link #inflow}. */
    double inflow(double t, int j) {
        if (rays.isBeam(j)) {
            SlabProblem.End end = j < rays.half() ? problem.rightEnd() : problem.leftEnd();
            return end instanceof SlabProblem.Beam beam && beam.cosine() == Math.abs(rays.mu[j])
                    ? beam.current() / beam.cosine()
                    : 0;
        }
        return j < rays.half() ? right.at(t, problem.right(), j) : left.at(t, problem.left(), j);
    }

    /** Laplace-Beltrami spreads a beam at once, so there it has no ray of its own and is projected. */
    private void addBeam(SlabProblem.End end, int sign, double[] values) {
        if (!(end instanceof SlabProblem.Beam beam)) {
            return;
        }
        if (rays.beams == 0) {
            ComplexVector.add(values, beam.current() / beam.cosine(), rays.directions.delta(sign * beam.cosine()));
        }
        for (int b = 0; b < rays.beams; b++) {
            int j = sign < 0 ? b : rays.size() - 1 - b;
            values[j] = inflow(0, j);
        }
    }
}
