package org.slabcheck.features.steps.vectors;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.slabcheck.cases.Expression;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Atoms;

/**
 * Holds the solver's collisions to the kinetic equation. The solver takes eigenvalues of Legendre moments where it can;
 * this side works on densities and monomials, and knows of no eigenvalue.
 */
public final class KineticQuantities {
    /** Of the coarser grid in μ. */
    private static final int CELLS = 200;
    /** Factor times time. The explicit steps of the finer grid then number 160,000. */
    private static final double LONGEST = 1;

    private static final GaussIntegrator HALF_RANGE = new GaussIntegratorFactory().legendre(40, 0, 1);

    private final CurrentVectors current;

    public KineticQuantities(CurrentVectors current) {
        this.current = current;
    }

    @Quantity(
            name = "gap to the operator's definition",
            meaning = "Between the solver's C(u) and the monomial moments of C applied to the ansatz, over the density."
                    + " A kernel is integrated on 40 nodes per half range.")
    public double toDefinition(MomentVector u) {
        Scattering.Bound operator = current.operator();
        double[] solver = current.fullBasis().toStandard(operator.field().apply(u.values));
        Atoms ansatz = EntropyAnsatz.unregularised(current.closure(), u.values).atoms();
        double[] defined = new double[solver.length];
        for (int q = 0; q < ansatz.size(); q++) {
            for (int k = 0; k < defined.length; k++) {
                defined[k] += ansatz.mass(q) * onBeam(operator.scattering(), k, ansatz.direction(q));
            }
        }
        return MomentVector.norm(MomentVector.plus(solver, -1, defined)) / u.values[0];
    }

    @Quantity(
            name = "gap to the kinetic solution",
            meaning =
                    "For the moments of a density that have followed Laplace-Beltrami: from those of the density itself,"
                            + " evolved by finite volumes of fourth order in mu. Over the density.")
    public double toSolution(MomentVector u) {
        Scattering scattering = current.operator().scattering();
        double time = scattering.factor() * current.time();
        if (current.density().isEmpty() || !(time > 0 && time <= LONGEST)) {
            throw new InputException("The kinetic solution needs the moments of a density, which have followed the"
                    + " reduced equation with the Laplace-Beltrami operator. Its factor times t must be above 0 and at"
                    + " most 1.");
        }
        Expression psi = Expression.parse(current.density(), Map.of(), "mu");
        double[] coarse = diffused(psi, time, CELLS, u.values.length);
        double[] fine = diffused(psi, time, 2 * CELLS, u.values.length);
        double[] limit = MomentVector.plus(fine, 1.0 / 3, MomentVector.plus(fine, -1, coarse));
        return MomentVector.norm(MomentVector.plus(u.standard(), -1, limit)) / u.values[0];
    }

    /** ⟨μᵏC(δ_ν)⟩. Laplace-Beltrami is self-adjoint, so there it is C(μᵏ) at ν. */
    private static double onBeam(Scattering scattering, int k, double nu) {
        DoubleBinaryOperator kernel = scattering.kernel();
        if (kernel == null) {
            double curvature = k < 2 ? 0 : k * (k - 1) * StrictMath.pow(nu, k - 2);
            return scattering.factor() * ((1 - nu * nu) * curvature - 2 * k * StrictMath.pow(nu, k));
        }
        return HALF_RANGE.integrate(mu -> kernel.applyAsDouble(mu, nu) * (StrictMath.pow(mu, k) - StrictMath.pow(nu, k))
                + kernel.applyAsDouble(-mu, nu) * (StrictMath.pow(-mu, k) - StrictMath.pow(nu, k)));
    }

    /**
     * The monomial moments after ∂tψ = ∂μ((1 − μ²)∂μψ). Euler's steps shrink with Δμ², so that the whole error is a
     * series in Δμ², whose first term two grids remove.
     */
    private static double[] diffused(Expression start, double time, int cells, int size) {
        double width = 2.0 / cells;
        long steps = (long) Math.ceil(time * CELLS * CELLS) * (cells / CELLS) * (cells / CELLS);
        double[] psi = new double[cells];
        Arrays.setAll(psi, j -> start.at(0, 0, (j + 0.5) * width - 1));
        for (long step = 0; step < steps; step++) {
            double entering = 0;
            for (int j = 0; j < cells; j++) {
                double edge = (j + 1) * width - 1;
                double leaving = j + 1 == cells ? 0 : (1 - edge * edge) * (psi[j] - psi[j + 1]);
                psi[j] += time / steps * (entering - leaving) / (width * width);
                entering = leaving;
            }
        }
        double[] moments = new double[size];
        for (int j = 0; j < cells; j++) {
            for (int k = 0; k < size; k++) {
                moments[k] += width * psi[j] * StrictMath.pow((j + 0.5) * width - 1, k);
            }
        }
        return moments;
    }
}
