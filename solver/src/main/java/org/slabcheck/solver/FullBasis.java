package org.slabcheck.solver;

import org.slabcheck.solver.numerics.Legendre;

/** Full moments, held as Legendre moments. */
final class FullBasis extends Basis {
    FullBasis(int order) {
        super(Kind.FULL, order, Legendre.powers(0, 1, order));
    }

    @Override
    public double[] at(double mu) {
        return Legendre.at(mu, order());
    }

    @Override
    public double[] mirror(double[] moments) {
        double[] mirrored = moments.clone();
        for (int k = 1; k < size(); k += 2) {
            mirrored[k] = -moments[k];
        }
        return mirrored;
    }

    @Override
    public double[] toMonomial(double[] moments) {
        return toStandard(moments);
    }
}
