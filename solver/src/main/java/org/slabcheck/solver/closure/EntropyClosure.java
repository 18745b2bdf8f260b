package org.slabcheck.solver.closure;

import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.Ansatz;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.ClosureOptions;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.Realizability;
import org.slabcheck.solver.numerics.Quadrature;
import org.slabcheck.solver.numerics.Require;
import org.slabcheck.solver.numerics.Vectors;

/** The Maxwell-Boltzmann minimum-entropy closure ψ̂ = exp(bᵀα), in any basis. */
public final class EntropyClosure implements NodalClosure {
    private static final int MAX_ORDER = 50;
    /** Moments that the quadrature cannot represent are mixed with this much of the isotropic state, in turn. */
    private static final double[] REGULARISATIONS = {0, 1e-8, 1e-6, 1e-4, 1e-2, 0.1, 0.5};

    public final ClosureOptions options;
    /** Row k holds b_k at the nodes. */
    public final double[][] table;

    private final Basis basis;
    private final Quadrature rule;

    EntropyClosure(Basis basis, ClosureOptions options) {
        int order = basis.order();
        int nodes = options.nodesFor(order);
        Require.between("the order of an entropy model", order, 1, MAX_ORDER);
        Require.between(
                "the number of quadrature nodes for order " + order, nodes, order + 2, ClosureOptions.MAX_NODES);
        this.basis = basis;
        this.options = options;
        rule = Quadrature.lobatto(nodes).onBothHalves();
        table = rule.tabulate(basis::at);
    }

    @Override
    public Basis basis() {
        return basis;
    }

    @Override
    public Ansatz ansatz(double[] moments, @Nullable Ansatz guess) {
        return solve(moments, guess == null ? new double[0] : guess.multipliers());
    }

    /** Starts from the multipliers {@code start}, unless that array is empty. */
    public Ansatz solve(double[] moments, double[] start) {
        basis.requireSize(moments);
        if (Realizability.isVacuum(moments)) {
            return Ansatz.of(Atoms.of(rule.nodes, new double[rule.size()]));
        }
        if (!(moments[0] > 0 && moments[0] <= Double.MAX_VALUE)) {
            throw ComputationException.unrealizable(basis, moments);
        }
        DualNewton newton = new DualNewton(table, rule.weights, options);
        for (double r : REGULARISATIONS) {
            double[] target = Vectors.times((1 - r) / moments[0], moments);
            target[0] = 1;
            if ((start.length > 0 && newton.solve(target, start)) || newton.solve(target, isotropicMultipliers())) {
                Atoms atoms = Atoms.of(rule.nodes, newton.masses(moments[0]));
                return Ansatz.of(atoms, newton.multipliers(), newton.iterations(), r);
            }
            // Regularisation would mend moments outside the set too, and so hide a scheme that leaves it.
            if (r == 0 && !Realizability.of(basis).holds(moments)) {
                throw ComputationException.unrealizable(basis, moments);
            }
        }
        throw new ComputationException("the entropy closure did not reach the tolerance " + options.tolerance()
                + " in " + options.iterations() + " Newton iterations, even with regularisation, for the moments "
                + basis.describe(moments));
    }

    public double[] isotropicMultipliers() {
        double[] multipliers = new double[basis.size()];
        multipliers[0] = StrictMath.log(0.5);
        return multipliers;
    }

    @Override
    public Quadrature quadrature() {
        return rule;
    }
}
