package org.slabcheck.exact.evolution;

import java.util.stream.Stream;
import org.slabcheck.cases.CollisionLaw;
import org.slabcheck.cases.Expression;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.request.Model;
import org.slabcheck.solver.Distribution.Variable;

/**
 * What of a problem is taken from closed forms.
 *
 * @param uncollided whether the uncollided part is
 * @param patches the source belongs to that part if they are sourced
 * @param endless the parts of the start whose scattered particles are too
 * @param weight of the part of the pulse that lies in the slab
 */
record Singular(boolean uncollided, Patches patches, Endless endless, double weight) {
    /** Past this many crossings of a closed slab, following each particle costs more than it gains. */
    private static final double MOST_CROSSINGS = 100;

    static Singular of(Layout layout, Model model) {
        SlabProblem problem = layout.problem;
        double x = problem.pulse().position();
        boolean atEnd = !problem.isPeriodic() && (x == problem.left() || x == problem.right());
        double weight = problem.pulse().weight() * (atEnd ? 0.5 : 1);
        boolean kinetic = model.family() == Model.Family.KINETIC;
        // Laplace-Beltrami leaves nothing uncollided, and smooths the fronts itself.
        boolean smoothed =
                kinetic && problem.collision() instanceof CollisionLaw.LaplaceBeltrami && problem.finalTime() > 0;
        boolean traceable = (problem.isOpen() || problem.finalTime() < MOST_CROSSINGS * layout.length())
                && Stream.of(Layout.rates(problem), Layout.inflows(problem), Stream.of(problem.initial()))
                        .flatMap(data -> data)
                        .noneMatch(Singular::breaksMove);
        Patches patches = Patches.of(layout);
        boolean edged = patches.sourced && (problem.isOpen() || patches.places.length > 2);
        boolean uncollided = !smoothed && traceable && (weight != 0 || edged || hasFronts(layout));
        return new Singular(
                uncollided, patches, uncollided && kinetic ? Endless.of(layout, weight) : Endless.NOTHING, weight);
    }

    Singular withAllScatteringOnMeshes() {
        return new Singular(uncollided, patches, Endless.NOTHING, weight);
    }

    /** The weight that the meshes must carry. */
    double meshedWeight() {
        return endless.hasPulse() ? 0 : weight;
    }

    private static boolean breaksMove(Expression datum) {
        return datum.breaksMove(Variable.X, Variable.T)
                || datum.breaksMove(Variable.X, Variable.MU)
                || datum.breaksMove(Variable.T, Variable.MU);
    }

    /**
     * Whether the start or the inflow sends out a jump, or something nearly as sharp. If not, the uncollided part may well
     * be rougher than the whole, as with any manufactured solution.
     */
    private static boolean hasFronts(Layout layout) {
        SlabProblem problem = layout.problem;
        double time = problem.finalTime();
        Expression initial = problem.initial();
        double[] places = layout.cuts(Stream.of(initial), Variable.X);
        double[] times = layout.cuts(Layout.inflows(problem), Variable.T);
        if (problem.leftEnd() instanceof SlabProblem.Beam
                || problem.rightEnd() instanceof SlabProblem.Beam
                || isNarrow(places, layout.length())
                || isNarrow(times, time)) {
            return true;
        }
        double jump = 0;
        double size = 0;
        for (double mu : new double[] {0.06, 0.37, 0.71, 1, -0.06, -0.37, -0.71, -1}) {
            double near = mu > 0 ? problem.left() : problem.right();
            double far = mu > 0 ? problem.right() : problem.left();
            SlabProblem.End end = mu > 0 ? problem.leftEnd() : problem.rightEnd();
            double beyond = end instanceof SlabProblem.Mirror
                    ? initial.at(0, near, -mu)
                    : problem.isPeriodic()
                            ? initial.at(0, far, mu)
                            : Data.given(end).at(0, near, mu);
            jump = Math.max(jump, Math.abs(beyond - initial.at(0, near + 1e-12 * (far - near), mu)));
            size = Math.max(size, Math.abs(beyond));
            for (int i = 1; i < places.length - 1; i++) {
                double step = 1e-12 * layout.length() + 8 * Math.ulp(places[i]);
                jump = Math.max(
                        jump, Math.abs(initial.at(0, places[i] + step, mu) - initial.at(0, places[i] - step, mu)));
            }
            for (int i = 1; i < times.length - 1; i++) {
                Expression given = Data.given(end);
                jump = Math.max(
                        jump,
                        Math.abs(given.at(times[i] + 1e-12 * time, near, mu)
                                - given.at(times[i] - 1e-12 * time, near, mu)));
            }
            for (double share : Cell.RULE.nodes) {
                size = Math.max(size, Math.abs(initial.at(0, problem.left() + share * layout.length(), mu)));
            }
        }
        return jump > 1e-8 * size + 1e-10;
    }

    private static boolean isNarrow(double[] cuts, double range) {
        for (int i = 1; i < cuts.length; i++) {
            if (cuts[i] - cuts[i - 1] < range / 100) {
                return true;
            }
        }
        return false;
    }
}
