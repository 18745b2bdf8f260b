package org.slabcheck.exact.angle;

import java.util.Arrays;
import java.util.List;
import org.slabcheck.cases.CollisionLaw;
import org.slabcheck.cases.Expression;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/**
 * A collision operator on discrete directions, as (Cψ)ᵢ = Σⱼ Sᵢⱼ (ψⱼ − ψᵢ)/wᵢ with a symmetric S. In this form it
 * conserves particles to the rounding of the <i>differences</i>, which a thick medium needs.
 *
 * <p>S is the Galerkin matrix of the test functions. A kernel that was only sampled at the nodes would, if narrower than
 * their spacing, scatter nothing on one set after another, and so seem to have converged.
 */
public final class Exchange {
    /** As in the solver, this admits constants typed with seven digits. */
    private static final double TOLERANCE = 1e-6;

    private final CollisionLaw law;
    private final Directions directions;
    private final double[][] matrix;

    public Exchange(CollisionLaw law, Directions directions) {
        this.law = law;
        this.directions = directions;
        if (law instanceof CollisionLaw.Kernel given) {
            matrix = ofKernel(given.kernel());
        } else if (law instanceof CollisionLaw.Series series) {
            matrix = ofSeries(series.beta());
        } else if (directions.isKinetic()) {
            matrix = AngularDiffusion.matrix(directions);
        } else {
            matrix = AngularDiffusion.onOrdinates(directions);
        }
    }

    public boolean isIsotropic() {
        return law instanceof CollisionLaw.Series series && series.beta().size() == 1;
    }

    /** Sᵢⱼ, for i ≠ j. */
    public double between(int i, int j) {
        return matrix[i][j];
    }

    /** Cψ. */
    public double[] apply(double[] psi) {
        double[] change = new double[psi.length];
        if (isIsotropic()) {
            double mean = 0;
            for (int j = 0; j < psi.length; j++) {
                mean += directions.weight[j] * (psi[j] - psi[0]) / 2;
            }
            for (int i = 0; i < psi.length; i++) {
                change[i] = mean - (psi[i] - psi[0]);
            }
            return change;
        }
        for (int j = 0; j < psi.length; j++) {
            double[] row = matrix[j];
            double from = psi[j];
            for (int i = 0; i < psi.length; i++) {
                change[i] += row[i] * (from - psi[i]);
            }
        }
        return directions.perWeight(change);
    }

    /** K(·, direction) on the directions: where a beam goes in one collision. Laplace-Beltrami has no such kernel. */
    public double[] scattered(double direction) {
        if (law instanceof CollisionLaw.Kernel given) {
            return directions.perWeight(scattered(given.kernel(), direction));
        }
        List<Double> beta = ((CollisionLaw.Series) law).beta();
        double[][] integrals = directions.legendreIntegrals(beta.size());
        double[] p = Gauss.legendre(direction, beta.size() - 1);
        return directions.perWeight(
                Arrays.stream(integrals).mapToDouble(row -> sum(beta, row, p)).toArray());
    }

    private double[][] ofSeries(List<Double> beta) {
        double[][] integrals = directions.legendreIntegrals(beta.size());
        return Arrays.stream(integrals)
                .parallel()
                .map(a -> Arrays.stream(integrals)
                        .mapToDouble(b -> sum(beta, a, b))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double sum(List<Double> beta, double[] a, double[] b) {
        double sum = 0;
        for (int l = 0; l < a.length; l++) {
            sum += beta.get(l) * (a[l] * b[l]);
        }
        return sum / 2;
    }

    private double[][] ofKernel(Expression kernel) {
        // What a beam leaves in a panel changes fastest with the beam's direction where the kernel meets an edge.
        double[] cuts = directions.panels().stream()
                .flatMapToDouble(panel -> Arrays.stream(new double[] {panel.from(), panel.to()}))
                .distinct()
                .flatMap(edge ->
                        Arrays.stream(kernel.cuts(Variable.X, Box.at(0, 0, edge).with(Variable.X, -1, 1))))
                .distinct()
                .toArray();
        double[][] rule = directions.quadrature(cuts, 12);
        double[][] beams = Arrays.stream(rule[0])
                .parallel()
                .mapToObj(nu -> scattered(kernel, nu))
                .toArray(double[][]::new);
        int n = directions.size();
        double[][] sums = new double[n][n];
        for (int q = 0; q < beams.length; q++) {
            double[] tests = new double[n];
            directions.addTests(rule[0][q], rule[1][q], tests);
            for (int j = 0; j < n; j++) {
                for (int i = 0; i < n && tests[j] != 0; i++) {
                    sums[j][i] += tests[j] * beams[q][i];
                }
            }
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                sums[i][j] = sums[j][i] = (sums[i][j] + sums[j][i]) / 2;
            }
        }
        return sums;
    }

    private double[] scattered(Expression kernel, double nu) {
        for (double mu : directions.mu) {
            double value = kernel.at(0, nu, mu);
            double swapped = kernel.at(0, mu, nu);
            if (!(value >= 0 && Math.abs(value - swapped) <= TOLERANCE * value + Double.MIN_NORMAL)) {
                throw new IllegalArgumentException("the kernel is " + (float) value + " at mu = " + (float) mu
                        + ", nu = "
                        + (float) nu + ", and " + (float) swapped + " with the two swapped; it must be symmetric,"
                        + " finite and not negative");
            }
        }
        double[] integrals = directions.integrals(kernel, 0, nu);
        double mass = Arrays.stream(integrals).sum();
        if (!(Math.abs(mass - 1) <= TOLERANCE)) {
            throw new IllegalArgumentException("the kernel is not normalised: its integral over mu in [-1, 1] is "
                    + (float) mass + " at nu = " + (float) nu + "; it must be 1 for every nu");
        }
        return Arrays.stream(integrals).map(part -> part / mass).toArray();
    }
}
