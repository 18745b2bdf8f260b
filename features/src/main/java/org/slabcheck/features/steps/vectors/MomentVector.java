package org.slabcheck.features.steps.vectors;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slabcheck.features.steps.measure.Subject;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.solver.Basis;

/** One state of a scenario. */
public final class MomentVector implements Subject {
    final Basis basis;
    /** In the solver's basis, as the solver's own operators have left it. */
    final double[] values;
    /** The monomial moments, for as long as every step could be taken in fractions. */
    final @Nullable ExactVector exact;

    MomentVector(Basis basis, double[] values, @Nullable ExactVector exact) {
        this.basis = basis;
        this.values = values;
        this.exact = exact;
    }

    /** The solver's moments for these exact monomial ones. */
    static double[] inSolverBasis(ExactVector monomial) {
        double[] values = monomial.toLegendre().rounded();
        if (Double.isInfinite(norm(values))) {
            throw new InputException("The moments exceed 1e308, the range of double precision.");
        }
        return values;
    }

    static MomentVector of(Basis basis, ExactVector standard) {
        return basis.kind() == Basis.Kind.FULL
                ? new MomentVector(basis, inSolverBasis(standard), standard)
                : new MomentVector(basis, basis.fromStandard(standard.rounded()), null);
    }

    ExactVector requireExact() {
        if (exact == null) {
            throw new InputException("This step needs exact moments. Those are full moments given as numbers, after"
                    + " time steps of Laplace-Beltrami or isotropic scattering. Use a step with a tolerance.");
        }
        return exact;
    }

    /** The paper's moments. */
    double[] standard() {
        return exact != null ? exact.rounded() : basis.toStandard(values);
    }

    static double[] plus(double[] u, double factor, double[] v) {
        double[] sum = new double[u.length];
        Arrays.setAll(sum, k -> u[k] + factor * v[k]);
        return sum;
    }

    /** The largest size of an entry; NaN if any is. */
    static double norm(double[] u) {
        return Arrays.stream(u).map(Math::abs).max().orElse(0);
    }

    static String text(double[] u, int digits) {
        return Arrays.stream(u).mapToObj(x -> Numbers.text(x, digits)).collect(Collectors.joining(", ", "(", ")"));
    }

    @Override
    public String toString() {
        String fractions = String.valueOf(exact);
        return exact != null && fractions.length() <= 200 ? fractions : text(standard(), 17);
    }

    public double[] inSolverBasis() {
        return values.clone();
    }

    @Override
    public String name() {
        return "the state " + this;
    }

    @Override
    public boolean inFractions() {
        return exact != null;
    }
}
