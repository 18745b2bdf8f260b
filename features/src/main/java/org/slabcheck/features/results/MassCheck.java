package org.slabcheck.features.results;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.reference.Numbers;
import org.slabcheck.solver.Distribution.Variable;

/** Whether the mass on which a series of three or more grids settles is one that its case allows. */
public record MassCheck(boolean holds, String finding) {
    /** Relative: enough for tables with four digits. */
    private static final double FLOOR = 1e-4;
    /** Bounds that do not meet rest on a density that is not negative, which a P_N model only nearly has. */
    private static final double SIGNS = 0.03;

    public static MassCheck of(Refinement series, Limit limit) {
        SlabProblem problem = series.problem().description();
        if (problem.isSteady()) {
            return new MassCheck(true, "The mass was not checked: a steady case does not fix it.");
        }
        MassBounds bounds;
        try {
            bounds = MassBounds.of(problem);
        } catch (IllegalArgumentException tooFine) {
            return new MassCheck(true, "The mass was not checked: " + tooFine.getMessage() + ".");
        }
        if (!Double.isFinite(bounds.least() + bounds.most() + bounds.uncertainty())) {
            return new MassCheck(true, "The mass was not checked: the case's data give no bound on it.");
        }
        int finest = series.size() - 1;
        double[] masses = IntStream.rangeClosed(finest - 2, finest)
                .mapToDouble(i -> series.integral(i, series.density(i)))
                .toArray();
        double lastChange = masses[2] - masses[1];
        // Below order 1/2, and without a limit, the grids say too little of where the mass goes to extrapolate it far.
        double remainder = limit.exists() ? Math.min(limit.richardson().remainder(), 4) : 0;
        double mass = masses[2] + remainder * lastChange;
        // A jump that is sampled, not averaged, shifts the mass erratically, but by less than the density changes.
        double sampled =
                hasBreaks(problem) ? series.differences().get(finest - 1).l1() / 2 : 0;
        double allowed = Math.max(1, remainder) * (Math.abs(lastChange) + Math.abs(masses[1] - masses[0]) / 2 + sampled)
                + bounds.uncertainty()
                + FLOOR * Math.max(Math.abs(mass), bounds.most());
        boolean fixed = bounds.most() - bounds.least() <= 10 * FLOOR * bounds.most();
        double slack = allowed + (fixed ? 0 : SIGNS * bounds.most());
        String given = fixed
                ? "the case fixes it at " + Numbers.text(bounds.most(), 6)
                : "the case puts it between " + Numbers.text(bounds.least(), 4) + " and "
                        + Numbers.text(bounds.most(), 4);
        return mass >= bounds.least() - slack && mass <= bounds.most() + slack
                ? new MassCheck(
                        true,
                        "The mass settles on " + Numbers.text(mass, 6) + ", and " + given + "; a miss of "
                                + Numbers.text(slack, 2) + " would have failed.")
                : new MassCheck(
                        false,
                        "The mass settles on " + Numbers.text(mass, 6) + " +- " + Numbers.text(allowed, 2) + ", but "
                                + given + ".");
    }

    private static boolean hasBreaks(SlabProblem problem) {
        return Stream.of(problem.initial(), problem.source(), problem.absorption(), problem.multiplication())
                .anyMatch(datum -> Stream.of(Variable.X, Variable.T).anyMatch(along -> datum.breaksMove(along, along)));
    }
}
