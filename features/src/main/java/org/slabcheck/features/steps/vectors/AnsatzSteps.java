package org.slabcheck.features.steps.vectors;

import io.cucumber.java.en.Then;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SchurTransformer;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Realizability;

/** Checks what the closure makes of moment vectors: the ansatz, its entropy and its flux. */
public final class AnsatzSteps {
    /** Central differences step by this share of the margin to the boundary, so their error is about its square. */
    private static final double DIFFERENCE = 1e-4;
    /** Of the density. Entropies are sums over some dozens of nodes, with logarithms of size up to a hundred. */
    private static final double ROUND_OFF = 1e-13;

    private static final int MAX_RIVALS = 10_000;

    private final CurrentVectors current;
    private final Checks checks;
    private final RunContext context;

    public AnsatzSteps(CurrentVectors current, Checks checks, RunContext context) {
        this.current = current;
        this.checks = checks;
        this.context = context;
    }

    @Then("their ansatz has the same moments within {number}, because {}")
    @StepDoc(
            value = "The closure finds an ansatz without regularisation; the tolerance is relative to the density.",
            example = "their ansatz has the same moments within 2e-9, because the optimiser stops at 1e-9")
    public void sameMoments(double tolerance, String reason) {
        double gap = checks.largest(
                u -> MomentVector.norm(MomentVector.plus(atoms(u.values).moments(u.basis), -1, u.values))
                        / Math.abs(u.values[0]));
        checks.small("The gap between the ansatz's moments and the given ones is", gap, tolerance, reason);
    }

    @Then("{count} seeded densities with the same moments have no less entropy than the ansatz")
    @StepDoc(
            value = "Perturbs each entropy ansatz by 0.01 to 99 percent in ways that keep its moments.",
            example = "20 seeded densities with the same moments have no less entropy than the ansatz")
    public void leastEntropy(int rivals) {
        if (rivals < 1 || rivals > MAX_RIVALS) {
            throw new InputException("This step takes from 1 to " + MAX_RIVALS + " densities, not " + rivals + ".");
        }
        Random random = new Random(context.seed());
        for (MomentVector u : current.all()) {
            double excess = new EntropyAnsatz(current.closure(), u.values).leastExcess(rivals, random) / u.values[0];
            Expect.that(
                    excess >= -ROUND_OFF,
                    "Another density with the moments %s has less entropy than the ansatz, by %s of its mass.",
                    u,
                    Numbers.text(-excess, 3));
        }
        current.note("0 of " + (long) rivals * current.all().size());
    }

    @Then("collisions do not raise the entropy of their ansatz")
    @StepDoc("The mean of log(psi) * C(psi) is not positive for each entropy ansatz psi.")
    public void dissipates() {
        Scattering.Bound operator = current.operator();
        checks.between(
                "The entropy's rate of change for each unit of mass is",
                u -> new double[] {
                    new EntropyAnsatz(current.closure(), u.values).multipliersTimes(operator.rate(u).values)
                            / u.values[0]
                },
                Double.NEGATIVE_INFINITY,
                ROUND_OFF);
    }

    @Then("the flux Jacobian has real eigenvalues between {number} and {number}")
    @StepDoc(
            value = "Differentiates the closure's flux numerically, with no use of its symmetry.",
            example = "the flux Jacobian has real eigenvalues between -1 and 1")
    public void speedsBetween(double low, double high) {
        checks.between("An eigenvalue of the flux Jacobian is", this::speeds, low, high);
    }

    @Then("the flux Jacobian has the eigenvalues \\({numbers}) within {number}, because {}")
    @StepDoc(
            value = "The same, against values in ascending order.",
            example = "the flux Jacobian has the eigenvalues (-0.57735, 0.57735) within 1e-5, because they are rounded")
    public void speedsAre(double[] expected, double tolerance, String reason) {
        checks.within("The eigenvalues of the flux Jacobian are", this::speeds, expected, tolerance, reason);
    }

    @Then("the entropy and its flux are compatible with the moment system within {number}, because {}")
    @StepDoc(
            value =
                    "With h = <eta(psi)> and j = <mu eta(psi)>, central differences give dh = alpha.du and dj = alpha.dF,"
                            + " relative to the larger of 1 and |alpha|.",
            example =
                    "the entropy and its flux are compatible with the moment system within 1e-6, because of the differences")
    public void entropyPair(double tolerance, String reason) {
        checks.small(
                "The gap in dh = alpha.du and dj = alpha.dF is",
                checks.largest(this::incompatibility),
                tolerance,
                reason);
    }

    private double incompatibility(MomentVector u) {
        EntropyAnsatz centre = new EntropyAnsatz(current.closure(), u.values);
        double worst = 0;
        for (int k = 0; k < u.values.length; k++) {
            List<double[]> sides = sides(u, k);
            EntropyAnsatz below = new EntropyAnsatz(current.closure(), sides.get(0));
            EntropyAnsatz above = new EntropyAnsatz(current.closure(), sides.get(1));
            double scale = (sides.get(1)[k] - sides.get(0)[k]) * Math.max(1, centre.largestMultiplier());
            for (DoubleUnaryOperator weight : List.<DoubleUnaryOperator>of(mu -> 1, mu -> mu)) {
                double[] change = difference(above.atoms, below.atoms, weight);
                double gap = above.entropy(weight) - below.entropy(weight) - centre.multipliersTimes(change);
                worst = Math.max(worst, Math.abs(gap) / scale);
            }
        }
        return worst;
    }

    /** Divides by the change of the ansatz's own moments, so that the optimiser's residual drops out. */
    private double[] speeds(MomentVector u) {
        int n = u.values.length;
        RealMatrix moments = MatrixUtils.createRealMatrix(n, n);
        RealMatrix fluxes = MatrixUtils.createRealMatrix(n, n);
        for (int k = 0; k < n; k++) {
            List<Atoms> sides = sides(u, k).stream().map(this::atoms).toList();
            moments.setColumn(k, difference(sides.get(1), sides.get(0), mu -> 1));
            fluxes.setColumn(k, difference(sides.get(1), sides.get(0), mu -> mu));
        }
        return realEigenvalues(new LUDecomposition(moments, 0).getSolver().solve(fluxes), u);
    }

    /** In ascending order. The check fails if there is a complex pair. */
    static double[] realEigenvalues(RealMatrix jacobian, MomentVector u) {
        int n = jacobian.getRowDimension();
        // The library's eigenvalue class takes round-off below the diagonal for a complex pair, so read the Schur form.
        RealMatrix schur = new SchurTransformer(jacobian).getT();
        for (int k = 1; k < n; k++) {
            Expect.that(
                    Math.abs(schur.getEntry(k, k - 1)) <= ROUND_OFF * schur.getFrobeniusNorm(),
                    "The flux Jacobian at the moments %s has a pair of eigenvalues that are not real.",
                    u);
        }
        return IntStream.range(0, n)
                .mapToDouble(k -> schur.getEntry(k, k))
                .sorted()
                .toArray();
    }

    /** The state with its k-th moment a little lower, and a little higher. */
    private static List<double[]> sides(MomentVector u, int k) {
        Realizability set = Realizability.of(u.basis);
        double margin = set.margin(u.values);
        if (!(margin > 1e-8)) {
            throw new InputException("The moments " + u + " are not far enough inside the set to differentiate there.");
        }
        double[] unit = new double[u.values.length];
        unit[k] = DIFFERENCE * margin * u.values[0];
        return List.of(MomentVector.plus(u.values, -1, unit), MomentVector.plus(u.values, 1, unit));
    }

    private double[] difference(Atoms above, Atoms below, DoubleUnaryOperator weight) {
        return MomentVector.plus(above.moments(current.basis(), weight), -1, below.moments(current.basis(), weight));
    }

    private Atoms atoms(double[] moments) {
        return EntropyAnsatz.unregularised(current.closure(), moments).atoms();
    }
}
