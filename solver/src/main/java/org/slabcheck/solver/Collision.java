package org.slabcheck.solver;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.slabcheck.solver.numerics.Require;

/** A collision operator C(ψ). */
public interface Collision {
    /** C(ψ) = ½⟨ψ⟩ − ψ. */
    static Collision isotropic() {
        return Provider.ROOMS.isotropic();
    }

    /** C(ψ) = ½ ∂μ((1 − μ²) ∂μψ), as the paper defines it. */
    static Collision laplaceBeltrami() {
        return laplaceBeltrami(0.5);
    }

    /** C(ψ) = factor · ∂μ((1 − μ²) ∂μψ). */
    static Collision laplaceBeltrami(double factor) {
        Require.positive("the factor of the Laplace-Beltrami operator", factor);
        return Provider.ROOMS.laplaceBeltrami(factor);
    }

    /**
     * C(ψ)(μ) = ∫K(μ, ν)ψ(ν)dν − ψ(μ). The kernel must be thread-safe.
     *
     * @throws IllegalArgumentException with the value and place, unless K is not negative, and to 1e-6 both symmetric
     *     and of integral 1 over μ. This is sampled 0.02 apart.
     */
    static Collision kernel(DoubleBinaryOperator kernel) {
        return kernelOf((t, nu, mu) -> kernel.applyAsDouble(mu, nu));
    }

    /** The same for K(μ, ν) = {@code kernel.at(0, ν, μ)}. A {@link Field.Piecewise} one may be as narrow as it likes. */
    static Collision kernelOf(Field kernel) {
        return Provider.ROOMS.kernel(kernel);
    }

    /** The share by which the operator's rates are known to be off with this closure, whose nodes are too far apart. */
    default double quadratureError(Closure closure) {
        return 0;
    }

    /**
     * The operator as it acts on the moments of a closure.
     *
     * @throws IllegalArgumentException with the reason, if the two do not go together
     */
    Operator on(Closure closure);

    /** u ↦ ⟨b C(ψ̂_u)⟩. Thread-safe; an operator that needs an ansatz takes it from the cell's {@link WarmStart}. */
    interface Operator {
        double[] apply(double[] moments, WarmStart cell);

        /**
         * Backward Euler: the v with v = u + step·apply(v).
         *
         * @throws ComputationException if a nonlinear solve fails
         */
        double[] implicitStep(double[] moments, double step, WarmStart cell);

        /** The κ_k, if the operator is u_k ↦ −κ_k u_k. The exact source step and the tuned path need this form. */
        default Optional<double[]> decayRates() {
            return Optional.empty();
        }
    }
}
