package org.slabcheck.solver.stages;

import java.util.function.IntFunction;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Reconstruction;
import org.slabcheck.solver.closure.NodalClosure;
import org.slabcheck.solver.numerics.Limiter;
import org.slabcheck.solver.numerics.Vectors;

/**
 * Forward Euler for transport with the kinetic upwind flux, in the form of the paper's proof. With λ = Δt/Δx,
 *
 * <pre>u_j ← ⟨b (ψ̂_j − λ|μ| f_j)⟩ + λ⟨b μ f_{j−1}⟩₊ + λ⟨b |μ| f_{j+1}⟩₋,</pre>
 *
 * where f_j is the ansatz at the face through which μ leaves cell j. In the paper f_j = ψ̂_j, and for λ ≤ 1 each term is a
 * moment of a non-negative measure. So the result is realizable to the round-off of its own density, even in a cell that
 * all its mass leaves; a difference of fluxes would leave the optimiser's residual there. With linear reconstruction
 * 0 ≤ f_j ≤ 2ψ̂_j, and the same holds for λ ≤ ½.
 */
public final class KineticFlux {
    private final Basis basis;
    private final Reconstruction reconstruction;
    private final IntFunction<Atoms> ansatz;
    private final double courant;

    /** {@code ansatz} gives ψ̂_j, also for the two ghost cells beyond each end. */
    KineticFlux(Basis basis, Reconstruction reconstruction, IntFunction<Atoms> ansatz, double courant) {
        this.basis = basis;
        this.reconstruction = reconstruction;
        this.ansatz = ansatz;
        this.courant = courant;
    }

    double[] next(int j) {
        Atoms psi = ansatz.apply(j);
        double[] u = new double[basis.size()];
        for (int i = 0; i < psi.size(); i++) {
            Vectors.add(u, psi.mass(i) - leavingMass(j, i), basis.at(psi.direction(i)));
        }
        Vectors.add(u, 1, leaving(j - 1, 1));
        Vectors.add(u, 1, leaving(j + 1, -1));
        return u;
    }

    /** λ⟨b |μ| f_j⟩ over the directions of this sign. */
    double[] leaving(int j, int sign) {
        Atoms psi = ansatz.apply(j);
        double[] moments = new double[basis.size()];
        for (int i = 0; i < psi.size(); i++) {
            if (sign * psi.direction(i) > 0) {
                Vectors.add(moments, leavingMass(j, i), basis.at(psi.direction(i)));
            }
        }
        return moments;
    }

    /** λ|μ| f_j for the i-th atom. */
    private double leavingMass(int j, int i) {
        double mu = ansatz.apply(j).direction(i);
        double face = ansatz.apply(j).mass(i);
        if (reconstruction == Reconstruction.LINEAR) {
            int sign = mu > 0 ? 1 : -1;
            face = Limiter.face(
                    ansatz.apply(j - sign).mass(i), face, ansatz.apply(j + sign).mass(i));
        }
        return share(courant, mu) * face;
    }

    /** λ|μ|, rounded so that it and the share that stays add up to exactly 1. */
    public static double share(double courant, double mu) {
        return 1 - (1 - courant * Math.abs(mu));
    }

    public static NodalClosure requireNodes(Closure closure) {
        if (closure instanceof NodalClosure nodal) {
            return nodal;
        }
        throw new IllegalArgumentException("linear reconstruction needs an entropy model or P_N: it works at fixed"
                + " quadrature nodes, and this closure's atoms move from cell to cell");
    }
}
