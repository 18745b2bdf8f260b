package org.slabcheck.solver.collision;

import org.slabcheck.solver.numerics.Exponential;
import org.slabcheck.solver.numerics.Legendre;

/** Kernels that are positive, symmetric and normalised by construction. */
public final class Kernels {
    private Kernels() {}

    /** Diagonal in the Legendre basis, with the eigenvalues 1, 0.3 and then 0. */
    static double linear(double mu, double nu) {
        return 0.5 + 0.45 * mu * nu;
    }

    /** Couples P₁ and P₃, so that below order 3 the operator needs the ansatz. */
    public static double coupling(double mu, double nu) {
        return 0.5 + 0.2 * (mu * Legendre.at(nu, 3)[3] + nu * Legendre.at(mu, 3)[3]);
    }

    /** A Gaussian of width 0.05 that is reflected at ±1, over a floor. Its slowest mode loses 0.3 % a collision. */
    static double peaked(double mu, double nu) {
        return 0.5e-6 + (1 - 1e-6) * (gaussian(mu - nu) + gaussian(mu + nu - 2) + gaussian(mu + nu + 2));
    }

    private static double gaussian(double z) {
        return Exponential.of(-200 * z * z) * Math.sqrt(200 / Math.PI);
    }
}
