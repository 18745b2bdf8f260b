package org.slabcheck.solver;

/** The solution at one time, with the accounts of the run so far. */
public interface State {
    Grid grid();

    Closure closure();

    double time();

    /** The steps taken. */
    int step();

    /** The steps of the whole run. */
    int steps();

    /** A copy of the cell's moments in the closure's {@link Basis}. */
    double[] moments(int cell);

    /** The cell's ⟨μᵏψ⟩ for k = 0 to N. */
    default double[] monomialMoments(int cell) {
        return closure().basis().toMonomial(moments(cell));
    }

    /** ⟨ψ⟩. */
    double density(int cell);

    MassBalance mass();

    Effort effort();

    /**
     * Where the mass ∫⟨ψ⟩dx came from and went. Each term is summed on its own, none as the rest of the others.
     *
     * @param inflow what came in through the ends
     * @param outflow what left through them
     */
    record MassBalance(double initial, double inflow, double outflow, double emitted, double absorbed, double current) {
        /** The mass that is not accounted for, relative to all that was ever there. */
        public double defect() {
            double gap = Math.abs(initial + inflow + emitted - outflow - absorbed - current);
            return gap == 0 ? 0 : gap / (initial + Math.abs(inflow) + emitted);
        }
    }

    /** The closure's work: Newton iterations, the number of regularised solves, and the largest r among them. */
    record Effort(long iterations, long regularisations, double largestRegularisation) {}
}
