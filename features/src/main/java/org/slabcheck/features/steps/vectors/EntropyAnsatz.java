package org.slabcheck.features.steps.vectors;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.slabcheck.features.context.Expect;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Ansatz;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;

/** An ansatz as a density at the closure's quadrature nodes, with the entropy η(ψ) = ψ log ψ − ψ. */
final class EntropyAnsatz {
    final Atoms atoms;
    private final Basis basis;
    private final double[] multipliers;
    private final double[] logDensity;

    /** Takes the density from the ansatz's masses, not from its multipliers, so that its form is put to the test. */
    EntropyAnsatz(Closure closure, double[] moments) {
        basis = closure.basis();
        Ansatz ansatz = unregularised(closure, moments);
        atoms = ansatz.atoms();
        multipliers = ansatz.multipliers();
        if (multipliers.length == 0) {
            throw new InputException("This step needs an entropy closure (M, HM or MM) and a positive density.");
        }
        // The masses of ψ = 1 are the quadrature's weights.
        double[] one = new double[basis.size()];
        one[0] = 2;
        Atoms weights = closure.ansatz(one).atoms();
        logDensity = new double[atoms.size()];
        Arrays.setAll(logDensity, q -> atoms.mass(q) == 0 ? 0 : StrictMath.log(atoms.mass(q) / weights.mass(q)));
    }

    static Ansatz unregularised(Closure closure, double[] moments) {
        Ansatz ansatz = closure.ansatz(moments);
        Expect.that(
                ansatz.regularisation() == 0,
                "The moments %s could only be closed with a regularisation of %s.",
                MomentVector.text(closure.basis().toStandard(moments), 17),
                ansatz.regularisation());
        return ansatz;
    }

    /** α·v, with α the multipliers of the whole ansatz exp(bᵀα), its density included. */
    double multipliersTimes(double[] v) {
        return new ArrayRealVector(multipliers).dotProduct(new ArrayRealVector(v))
                + StrictMath.log(atoms.moments(basis)[0]) * v[0];
    }

    double largestMultiplier() {
        return MomentVector.norm(multipliers);
    }

    /** ⟨w(μ) η(ψ̂)⟩. */
    double entropy(DoubleUnaryOperator weight) {
        double sum = 0;
        for (int q = 0; q < logDensity.length; q++) {
            sum += weight.applyAsDouble(atoms.direction(q)) * atoms.mass(q) * (logDensity[q] - 1);
        }
        return sum;
    }

    /**
     * The least ⟨η(ψ)⟩ − ⟨η(ψ̂)⟩ over rivals ψ = (1 + g)ψ̂. Each g is a wave without its part in the span of the basis, so
     * that ψ keeps the moments, and has a size from 1e-4 to 1, so that an error of first order would show.
     */
    double leastExcess(int rivals, Random random) {
        int nodes = atoms.size();
        RealMatrix functions = MatrixUtils.createRealMatrix(nodes, basis.size());
        double[] roots = new double[nodes];
        for (int q = 0; q < nodes; q++) {
            functions.setRow(q, basis.at(atoms.direction(q)));
            roots[q] = Math.sqrt(atoms.mass(q));
        }
        RealMatrix weighting = MatrixUtils.createRealDiagonalMatrix(roots);
        var fit = new QRDecomposition(weighting.multiply(functions)).getSolver();
        double least = Double.POSITIVE_INFINITY;
        for (int rival = 0; rival < rivals; rival++) {
            double frequency = random.nextDouble(1, 4) * basis.size();
            double phase = random.nextDouble(2 * Math.PI);
            double[] wave = new double[nodes];
            Arrays.setAll(wave, q -> StrictMath.sin(frequency * atoms.direction(q) + phase));
            double[] inSpan = functions.operate(
                    fit.solve(new ArrayRealVector(weighting.operate(wave))).toArray());
            double[] g = MomentVector.plus(wave, -1, inSpan);
            double size = 0.99 * StrictMath.pow(1e-4, random.nextDouble()) / MomentVector.norm(g);
            double excess = 0;
            for (int q = 0; q < nodes; q++) {
                double change = size * g[q];
                excess += atoms.mass(q) * (change * (logDensity[q] - 1) + (1 + change) * StrictMath.log1p(change));
            }
            least = Math.min(least, excess);
        }
        return least;
    }
}
