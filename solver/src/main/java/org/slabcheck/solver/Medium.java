package org.slabcheck.solver;

import org.slabcheck.solver.numerics.Require;

/**
 * The right-hand side σs C(ψ) + Q − σaψ. The solver takes cell averages by the five-point Gauss rule, so a jump should
 * lie on a cell's edge.
 *
 * @param absorption σa(t, x)
 * @param scattering σs(t, x)
 * @param source Q(t, x, μ)
 */
public record Medium(Collision collision, Field absorption, Field scattering, Distribution source) {
    /** Constant coefficients and no source. */
    public static Medium uniform(Collision collision, double absorption, double scattering) {
        Require.nonNegative("the absorption", absorption);
        Require.nonNegative("the scattering", scattering);
        return new Medium(collision, Field.constant(absorption), Field.constant(scattering), Field.constant(0));
    }
}
