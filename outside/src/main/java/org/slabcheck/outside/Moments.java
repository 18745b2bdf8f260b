package org.slabcheck.outside;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.slabcheck.solver.Basis;

/** Between the moments ⟨μᵏψ⟩ and ⟨Pₖψ⟩, which are the same up to k = 1. */
public final class Moments {
    private static final Map<Integer, Basis> BASES = new ConcurrentHashMap<>();

    private Moments() {}

    public static double[] fromLegendre(double[] legendre) {
        return legendre.length < 3 ? legendre.clone() : basis(legendre.length).toStandard(legendre);
    }

    public static double[] toLegendre(double[] monomial) {
        return monomial.length < 3 ? monomial.clone() : basis(monomial.length).fromStandard(monomial);
    }

    private static Basis basis(int size) {
        return BASES.computeIfAbsent(size, key -> Basis.of(Basis.Kind.FULL, key - 1));
    }
}
