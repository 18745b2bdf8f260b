package org.slabcheck.solver;

import org.jspecify.annotations.Nullable;

/** P_N: the polynomial with the given moments, ψ̂ = Σ (k + ½) u_k P_k. It can be negative. */
final class PolynomialClosure implements NodalClosure {
    private final Basis basis;
    private final Quadrature rule;
    private final double[][] series;
    private final Matrix blockSeries;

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
        blockSeries = new Matrix(series.length, basis.size(), (q, k) -> series[q][k]);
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
        return Ansatz.of(new Atoms(rule.nodes, masses));
    }

    @Override
    public Quadrature quadrature() {
        return rule;
    }

    @Override
    public BlockClosure forBlock() {
        return (block, psi, workspace) -> workspace.lanes.multiply(blockSeries, block.moments, psi);
    }
}
