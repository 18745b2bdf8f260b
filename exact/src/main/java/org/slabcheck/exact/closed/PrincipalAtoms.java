package org.slabcheck.exact.closed;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.slabcheck.exact.angle.Gauss;
import org.slabcheck.exact.request.Model;

/**
 * QMOM is the lower principal representation of the moments. Kershaw's closure mixes it with the upper one, in the
 * proportion that is right for the isotropic state.
 *
 * <p>A principal representation is the Gauss, Radau or Lobatto rule of any measure with these moments. With ω the product
 * of |μ − e| over the ends e that carry an atom, its other atoms are the eigenvalues of ⟨μωPᵢPⱼψ⟩ against ⟨ωPᵢPⱼψ⟩.
 */
final class PrincipalAtoms implements Ansatz {
    private final Basis basis;
    private final double[] lowerEnds;
    private final double[] upperEnds;
    private final double upperShare;

    PrincipalAtoms(Basis basis) {
        this.basis = basis;
        int order = basis.model.order();
        lowerEnds = order % 2 == 0 ? new double[] {-1} : new double[0];
        upperEnds = order % 2 == 0 ? new double[] {1} : new double[] {-1, 1};
        double[] isotropic = new double[order + 1];
        isotropic[0] = 1;
        double[] next = Arrays.stream(basis.directions.mu)
                .map(mu -> Gauss.legendre(mu, order + 1)[order + 1])
                .toArray();
        double least = basis.mean(next, atoms(isotropic, lowerEnds));
        double most = basis.mean(next, atoms(isotropic, upperEnds));
        upperShare = basis.model.family() == Model.Family.QMOM ? 0 : least / (least - most);
    }

    @Override
    public Optional<double[]> of(double[] moments) {
        if (!(moments[0] > 0) || !Arrays.stream(moments).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        try {
            double[] lower = atoms(moments, lowerEnds);
            double[] upper = atoms(moments, upperEnds);
            Arrays.setAll(lower, i -> (1 - upperShare) * lower[i] + upperShare * upper[i]);
            return Optional.of(lower);
        } catch (MathIllegalArgumentException notPositiveDefinite) {
            return Optional.empty();
        }
    }

    private double[] atoms(double[] moments, double[] ends) {
        double[] atoms = DoubleStream.concat(Arrays.stream(ends), Arrays.stream(inner(moments, ends)))
                .toArray();
        RealMatrix values = MatrixUtils.createRealMatrix(atoms.length, atoms.length);
        for (int a = 0; a < atoms.length; a++) {
            values.setColumn(a, Gauss.legendre(atoms[a], atoms.length - 1));
        }
        double[] masses = new LUDecomposition(values)
                .getSolver()
                .solve(new ArrayRealVector(moments, 0, atoms.length))
                .toArray();
        double[] psi = new double[basis.directions.size()];
        for (int a = 0; a < atoms.length; a++) {
            double[] delta = basis.directions.delta(atoms[a]);
            for (int i = 0; i < psi.length; i++) {
                psi[i] += masses[a] * delta[i];
            }
        }
        return psi;
    }

    private double[] inner(double[] moments, double[] ends) {
        int count = (moments.length - ends.length) / 2;
        if (count == 0) {
            return new double[0];
        }
        double[][] gram = new double[count][count];
        double[][] shifted = new double[count][count];
        for (int i = 0; i < basis.directions.size(); i++) {
            double mu = basis.directions.mu[i];
            double mass = 0;
            for (int k = 0; k < moments.length; k++) {
                mass += (k + 0.5) * moments[k] / moments[0] * basis.values[k][i] * basis.directions.weight[i];
            }
            for (double end : ends) {
                mass *= Math.abs(mu - end);
            }
            for (int k = 0; k < count; k++) {
                for (int l = 0; l < count; l++) {
                    double term = mass * (basis.values[k][i] * basis.values[l][i]);
                    gram[k][l] += term;
                    shifted[k][l] += mu * term;
                }
            }
        }
        RealMatrix inverse =
                MatrixUtils.inverse(new CholeskyDecomposition(MatrixUtils.createRealMatrix(gram), 1, 0).getL());
        RealMatrix jacobi =
                inverse.multiply(MatrixUtils.createRealMatrix(shifted)).multiplyTransposed(inverse);
        return new EigenDecompositionSymmetric(jacobi.add(jacobi.transpose()).scalarMultiply(0.5)).getEigenvalues();
    }
}
