package org.slabcheck.features.steps.vectors;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.solver.Basis;

/** Derivatives of the moment system at a state, by central differences of the solver's closure and operator. */
public final class DerivativeQuantities {
    private final CurrentVectors current;

    public DerivativeQuantities(CurrentVectors current) {
        this.current = current;
    }

    @Quantity(
            name = "asymmetry of the system in the multipliers",
            meaning = "How far du/dalpha and dF/dalpha of an entropy closure are from symmetric, scaled to a diagonal"
                    + " of 1 in the first.")
    public double asymmetry(MomentVector u) {
        return List.<DoubleUnaryOperator>of(mu -> 1, mu -> mu).stream()
                .map(weight -> inMultipliers(u, weight))
                .mapToDouble(matrix -> matrix.subtract(matrix.transpose()).getFrobeniusNorm())
                .max()
                .orElseThrow();
    }

    @Quantity(
            name = "least eigenvalue of the symmetriser",
            meaning = "Of du/dalpha for an entropy closure, scaled to a diagonal of 1. Symmetric hyperbolicity needs it"
                    + " positive.")
    public double leastEigenvalue(MomentVector u) {
        RealMatrix matrix = inMultipliers(u, mu -> 1);
        return AnsatzQuantities.realEigenvalues(matrix.add(matrix.transpose()).scalarMultiply(0.5), u)[0];
    }

    @Quantity(
            name = "slope of the collision operator",
            meaning = "The maximum norm of the Jacobian of C(u) in the paper's moments. A Lipschitz constant bounds it"
                    + " at every state.")
    public double slope(MomentVector u) {
        Basis basis = u.basis;
        int n = basis.size();
        RealMatrix moments = MatrixUtils.createRealMatrix(n, n);
        RealMatrix rates = MatrixUtils.createRealMatrix(n, n);
        var field = current.operator().field();
        for (int k = 0; k < n; k++) {
            List<double[]> sides = AnsatzQuantities.sides(u, k);
            moments.setColumn(k, basis.toStandard(MomentVector.plus(sides.get(1), -1, sides.get(0))));
            rates.setColumn(
                    k, basis.toStandard(MomentVector.plus(field.apply(sides.get(1)), -1, field.apply(sides.get(0)))));
        }
        return rates.multiply(MatrixUtils.inverse(moments)).getNormInfty();
    }

    /**
     * Δαᵀ·Δ⟨wbψ̂⟩ for a change of each moment. It is congruent to ∂⟨wbψ̂⟩/∂α, so it is symmetric or definite just if that
     * is, and it needs no inverse.
     */
    private RealMatrix inMultipliers(MomentVector u, DoubleUnaryOperator weight) {
        List<Change> changes = IntStream.range(0, u.values.length)
                .mapToObj(k -> AnsatzQuantities.sides(u, k))
                .map(sides -> new Change(ansatz(sides.get(0)), ansatz(sides.get(1)), u.basis))
                .toList();
        double[] scales = changes.stream()
                .mapToDouble(change -> Math.sqrt(Math.abs(change.multipliersTimes(change.moments(mu -> 1)))))
                .toArray();
        RealMatrix matrix = MatrixUtils.createRealMatrix(scales.length, scales.length);
        for (int k = 0; k < scales.length; k++) {
            double[] column = changes.get(k).moments(weight);
            for (int j = 0; j < scales.length; j++) {
                matrix.setEntry(j, k, changes.get(j).multipliersTimes(column) / (scales[j] * scales[k]));
            }
        }
        return matrix;
    }

    private EntropyAnsatz ansatz(double[] moments) {
        return new EntropyAnsatz(current.closure(), moments);
    }

    private record Change(EntropyAnsatz from, EntropyAnsatz to, Basis basis) {
        double[] moments(DoubleUnaryOperator weight) {
            return MomentVector.plus(to.atoms.moments(basis, weight), -1, from.atoms.moments(basis, weight));
        }

        double multipliersTimes(double[] v) {
            return to.multipliersTimes(v) - from.multipliersTimes(v);
        }
    }
}
