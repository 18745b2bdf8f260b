package org.slabcheck.solver;

import java.util.function.DoubleUnaryOperator;
import org.slabcheck.solver.numerics.Require;
import org.slabcheck.solver.numerics.Vectors;

/**
 * A discrete measure Σ m_i δ(μ − μ_i). It is the form of every ansatz: a density appears as its values at the
 * quadrature nodes, times their weights. Masses are negative only where a closure is not realizable.
 */
public final class Atoms {
    public static final Atoms NONE = new Atoms(new double[0], new double[0]);

    private final double[] directions;
    private final double[] masses;

    private Atoms(double[] directions, double[] masses) {
        this.directions = directions;
        this.masses = masses;
    }

    public static Atoms of(double[] directions, double[] masses) {
        Require.that(directions.length == masses.length, "each atom needs one direction and one mass");
        for (double mu : directions) {
            if (!(Math.abs(mu) <= 1)) {
                throw new IllegalArgumentException("an atom's direction is " + mu + "; it must lie in [-1, 1]");
            }
        }
        return new Atoms(directions.clone(), masses.clone());
    }

    public int size() {
        return masses.length;
    }

    public double direction(int atom) {
        return directions[atom];
    }

    public double mass(int atom) {
        return masses[atom];
    }

    public double[] masses() {
        return masses.clone();
    }

    /** ⟨bψ⟩. */
    public double[] moments(Basis basis) {
        return moments(basis, mu -> 1);
    }

    /** ⟨w bψ⟩ for a weight w(μ); max(μ, 0) gives the half-range flux to the right. */
    public double[] moments(Basis basis, DoubleUnaryOperator weight) {
        double[] moments = new double[basis.size()];
        for (int i = 0; i < size(); i++) {
            double mass = weight.applyAsDouble(directions[i]) * masses[i];
            if (mass != 0) {
                Vectors.add(moments, mass, basis.at(directions[i]));
            }
        }
        return moments;
    }
}
