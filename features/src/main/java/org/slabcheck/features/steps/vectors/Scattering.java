package org.slabcheck.features.steps.vectors;

import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.WarmStart;
import org.slabcheck.solver.exact.Fractions;

/**
 * A scenario's collision operator: the solver's, and beside it the definition in fractions where there is one.
 *
 * @param formula C(ψ), for messages
 * @param kernel K(μ, ν) of an integral operator, which is not stiff; null for Laplace-Beltrami
 * @param factor of Laplace-Beltrami; 0 for an integral operator
 */
record Scattering(
        String formula,
        Collision collision,
        @Nullable ExactOperator exact,
        @Nullable DoubleBinaryOperator kernel,
        double factor) {
    /** Relative to the largest moment: some thousand roundings, which covers the cancellation within a step. */
    private static final double ROUND_OFF = 1e-12;

    Scattering with(Collision other) {
        return new Scattering(formula, other, exact, kernel, factor);
    }

    Bound on(Closure closure) {
        return new Bound(this, closure, CurrentVectors.checked(() -> collision.on(closure)));
    }

    /** The operator on the moments of one closure. */
    record Bound(Scattering scattering, Closure closure, Collision.Operator operator) {
        /** u ↦ ⟨bC(ψ̂_u)⟩ for the stages of one state, each started from the one before. */
        UnaryOperator<double[]> field() {
            WarmStart cell = new WarmStart(closure);
            return u -> operator.apply(u, cell);
        }

        MomentVector rate(MomentVector u) {
            return both("the rate of change", u, field().apply(u.values), ExactOperator::apply);
        }

        MomentVector explicitStep(ExplicitMethod method, MomentVector u, BigFraction size) {
            return both(
                    "one " + method + " step of size " + Fractions.text(size),
                    u,
                    method.step(u.values, size, field(), ExplicitMethod.IN_DOUBLES),
                    (exact, v) -> method.step(v, size, exact::apply, ExactVector::plus));
        }

        MomentVector implicitStep(MomentVector u, BigFraction size) {
            return both(
                    "one implicit Euler step of size " + Fractions.text(size),
                    u,
                    operator.implicitStep(u.values, ExactVector.rounded(size), new WarmStart(closure)),
                    (exact, v) -> exact.implicitStep(v, size));
        }

        /** Joins the solver's result to the exact one, if there is one, and fails unless they agree. */
        private MomentVector both(
                String what,
                MomentVector from,
                double[] solved,
                BiFunction<ExactOperator, ExactVector, ExactVector> inFractions) {
            if (scattering.exact == null || from.exact == null) {
                return new MomentVector(from.basis, solved, null);
            }
            ExactVector exact = inFractions.apply(scattering.exact, from.exact);
            double[] expected = MomentVector.inSolverBasis(exact);
            double scale = Math.max(MomentVector.norm(from.values), MomentVector.norm(expected));
            if (!(MomentVector.norm(MomentVector.plus(solved, -1, expected)) <= ROUND_OFF * scale)) {
                throw new AssertionError("The solver's collision operator is not C(psi) = " + scattering.formula
                        + ". From the moments " + from + ", " + what + " comes out as "
                        + MomentVector.text(from.basis.toStandard(solved), 13) + " in the solver, but as "
                        + MomentVector.text(exact.rounded(), 13) + " by that formula.");
            }
            return new MomentVector(from.basis, solved, exact);
        }
    }
}
