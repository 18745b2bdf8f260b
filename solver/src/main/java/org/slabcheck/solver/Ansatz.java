package org.slabcheck.solver;

/** What a closure makes of one moment vector, ψ̂, and what that took. */
public final class Ansatz {
    private final double[] multipliers;
    private final Atoms atoms;
    private final int iterations;
    private final double regularisation;

    private Ansatz(Atoms atoms, double[] multipliers, int iterations, double regularisation) {
        this.atoms = atoms;
        this.multipliers = multipliers;
        this.iterations = iterations;
        this.regularisation = regularisation;
    }

    /** The ansatz of a closure that needs no optimisation. */
    public static Ansatz of(Atoms atoms) {
        return new Ansatz(atoms, new double[0], 0, 0);
    }

    /** The ansatz that an optimiser found. */
    public static Ansatz of(Atoms atoms, double[] multipliers, int iterations, double regularisation) {
        return new Ansatz(atoms, multipliers.clone(), iterations, regularisation);
    }

    public Atoms atoms() {
        return atoms;
    }

    /** α in ψ̂ = u₀·exp(bᵀα) for an entropy closure; otherwise, and for an empty cell, an empty array. */
    public double[] multipliers() {
        return multipliers.clone();
    }

    /** Newton iterations, failed attempts included. */
    public int iterations() {
        return iterations;
    }

    /** The r for which this is the ansatz of (1 − r)u + r·u_iso; 0 if u itself could be closed. */
    public double regularisation() {
        return regularisation;
    }
}
