/**
 * Moment models of ∂tψ + μ∂xψ + σaψ = σs C(ψ) + Q in a slab, and realizability-preserving schemes for them, after F.
 * Schneider, <i>Implicit-explicit, realizability-preserving first-order scheme for moment models with
 * Lipschitz-continuous source terms</i>.
 *
 * <p>A {@link org.slabcheck.solver.Simulation} advances a {@link org.slabcheck.solver.Problem} with a {@link
 * org.slabcheck.solver.Closure} and a {@link org.slabcheck.solver.Scheme}; read {@code Scheme} first. ⟨·⟩ integrates
 * over μ in [−1, 1], without a factor ½. Bad data raises {@link java.lang.IllegalArgumentException}, and a computation
 * that cannot go on raises {@link org.slabcheck.solver.ComputationException}.
 *
 * <p>This package and {@code exact} are the library's interface. The other packages are its rooms, and may change.
 */
@NullMarked
package org.slabcheck.solver;

import org.jspecify.annotations.NullMarked;
