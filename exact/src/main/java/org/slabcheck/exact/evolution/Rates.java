package org.slabcheck.exact.evolution;

import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.request.Medium;

/** σa, σs and ν at one time and place, or a difference of two such. */
record Rates(double absorption, double scattering, double multiplication) {
    static Rates at(SlabProblem problem, double t, double x) {
        Medium medium = Medium.at(problem, t, x);
        return new Rates(medium.absorption(), medium.scattering(), medium.multiplication());
    }

    Rates plus(double factor, Rates other) {
        return new Rates(
                absorption + factor * other.absorption,
                scattering + factor * other.scattering,
                multiplication + factor * other.multiplication);
    }

    /** See {@link Rays}. */
    double loss(double leaving, double reborn) {
        return absorption + leaving * scattering - reborn * multiplication;
    }
}
