package org.slabcheck.solver;

import java.util.Arrays;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.slabcheck.solver.numerics.Require;
import org.slabcheck.solver.numerics.Vectors;

/**
 * The angular basis b(μ). Every moment vector in this package is ⟨bψ⟩ in the solver's own, well-conditioned choice of b
 * for the space: b₀ = 1, and the other functions have mean 0 and size at most 1. So the first moment is the density,
 * and an isotropic state has no other. {@link #toStandard} and {@link #fromStandard} convert to and from the paper's
 * monomials.
 */
public abstract sealed class Basis permits FullBasis, SplitBasis {
    /** The highest order of any basis. */
    public static final int MAX_ORDER = 200;

    /** The space that a basis spans, with the order of its standard moments. */
    public enum Kind {
        /** Polynomials: u₀, …, u_N. */
        FULL,
        /** Polynomials on each half range: u₀₊, …, u_N₊, u₀₋, …, u_N₋. */
        HALF,
        /** The same, continuous at μ = 0: u₀, u₁₊, …, u_N₊, u₁₋, …, u_N₋. */
        MIXED
    }

    private final Kind kind;
    private final int order;
    /** Row i expands the i-th standard function in this basis. */
    private final double[][] standard;

    Basis(Kind kind, int order, double[][] standard) {
        this.kind = kind;
        this.order = order;
        this.standard = standard;
    }

    public static Basis of(Kind kind, int order) {
        Require.between("the order", order, 0, MAX_ORDER);
        return kind == Kind.FULL ? new FullBasis(order) : new SplitBasis(kind, order);
    }

    public final Kind kind() {
        return kind;
    }

    /** The highest power of μ, N. */
    public final int order() {
        return order;
    }

    /** The number of moments. */
    public final int size() {
        return standard.length;
    }

    /** The functions' values, which are the moments of a unit beam. −0.0 belongs to the left half range. */
    public abstract double[] at(double mu);

    /** The moments of ψ(−μ). */
    public abstract double[] mirror(double[] moments);

    /** The full-range moments ⟨μᵏψ⟩ for k = 0 to N, whatever the kind. */
    public abstract double[] toMonomial(double[] moments);

    /** The moments against the paper's monomials, in the order that {@link Kind} gives. */
    public final double[] toStandard(double[] moments) {
        requireSize(moments);
        return Vectors.times(standard, moments);
    }

    /** The inverse of {@link #toStandard}. It magnifies round-off by about 2.4ᴺ for full moments and 5.8ᴺ for others. */
    public final double[] fromStandard(double... moments) {
        requireSize(moments);
        return new LUDecomposition(MatrixUtils.createRealMatrix(standard), 0)
                .getSolver()
                .solve(new ArrayRealVector(moments))
                .toArray();
    }

    /** Throws an {@link IllegalArgumentException} unless there is one moment for each function. */
    public final void requireSize(double[] moments) {
        if (moments.length != size()) {
            throw new IllegalArgumentException("there are " + moments.length + " moments, but the basis has " + size());
        }
    }

    /** The standard moments, for a message. */
    public final String describe(double[] moments) {
        return Arrays.toString(toStandard(moments)).replace('[', '(').replace(']', ')');
    }
}
