package org.slabcheck.solver.closure;

import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.Ansatz;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.ClosureOptions;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.numerics.Quadrature;
import org.slabcheck.solver.numerics.Require;
import org.slabcheck.solver.numerics.Vectors;

/** P_N: the polynomial with the given moments, ψ̂ = Σ (k + ½) u_k P_k. It can be negative. */
public final class PolynomialClosure implements NodalClosure {
    /** Row q takes the moments to the ansatz at node q. */
    public final double[][] series;

    private final Basis basis;
    private final Quadrature rule;

    PolynomialClosure(int order, ClosureOptions options) {
        // The half-range fluxes have degree 2N + 1. With fewer nodes than integrate that, the scheme is unstable.
        int nodes = options.nodesFor(order);
        Require.between("the number of quadrature nodes for P" + order, nodes, order + 1, ClosureOptions.MAX_NODES);
        basis = Basis.of(Basis.Kind.FULL, order);
        rule = Quadrature.gauss(nodes).onBothHalves();
        series = new double[rule.size()][];
        for (int q = 0; q < series.length; q++) {
            series[q] = basis.at(rule.nodes[q]);
            for (int k = 0; k <= order; k++) {
                series[q][k] *= k + 0.5;
            }
        }
    }

    @Override
    public Basis basis() {
        return basis;
    }

    @Override
    public boolean isRealizable() {
        return false;
    }

    @Override
    public Ansatz ansatz(double[] moments, @Nullable Ansatz guess) {
        basis.requireSize(moments);
        double[] masses = Vectors.times(series, moments);
        if (!Double.isFinite(masses[0])) {
            throw ComputationException.unrealizable(basis, moments);
        }
        for (int q = 0; q < masses.length; q++) {
            masses[q] *= rule.weights[q];
        }
        return Ansatz.of(Atoms.of(rule.nodes, masses));
    }

    @Override
    public Quadrature quadrature() {
        return rule;
    }
}
