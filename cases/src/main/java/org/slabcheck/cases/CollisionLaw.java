package org.slabcheck.cases;

import java.util.ArrayList;
import java.util.List;

/** A collision operator as the case states it, before anything is discretised. */
public sealed interface CollisionLaw {
    CollisionLaw ISOTROPIC = new Series(List.of(1.0));

    /** C(ψ) = ½ ∂μ((1 − μ²) ∂μψ). */
    record LaplaceBeltrami() implements CollisionLaw {}

    /** C(ψ)(μ) = ∫K(μ, ν)ψ(ν)dν − ψ(μ), with K(μ, ν) = {@code kernel.at(0, ν, μ)}. */
    record Kernel(Expression kernel) implements CollisionLaw {}

    /** The kernel K(μ, ν) = Σ βₗ Pₗ(μ) Pₗ(ν)/2, with β₀ = 1. */
    record Series(List<Double> beta) implements CollisionLaw {
        /** βₗ = (2l + 1) gˡ, up to the term from which the sum no longer changes in doubles. */
        static Series henyeyGreenstein(double g) {
            List<Double> beta = new ArrayList<>();
            for (double power = 1; Math.abs(power) * (2 * beta.size() + 1) > 1e-17; power *= g) {
                beta.add(power * (2 * beta.size() + 1));
            }
            return new Series(List.copyOf(beta));
        }

        public double at(double mu, double nu) {
            double sum = 0;
            double p = 1;
            double q = 1;
            double pBefore = 0;
            double qBefore = 0;
            for (int l = 0; l < beta.size(); l++) {
                sum += beta.get(l) * (p * q);
                double pNext = ((2 * l + 1) * mu * p - l * pBefore) / (l + 1);
                double qNext = ((2 * l + 1) * nu * q - l * qBefore) / (l + 1);
                pBefore = p;
                qBefore = q;
                p = pNext;
                q = qNext;
            }
            return sum / 2;
        }
    }
}
