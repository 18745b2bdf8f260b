package org.slabcheck.features.steps.vectors;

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
import org.slabcheck.features.steps.measure.Measured;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.features.steps.measure.Sample;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Realizability;

/** What the closure makes of moment vectors: the ansatz, its entropy and its flux. */
public final class AnsatzQuantities {
    /** Central differences step by this share of the margin to the boundary, so their error is about its square. */
    private static final double DIFFERENCE = 1e-4;
    /** Relative to a matrix's norm. */
    private static final double ROUND_OFF = 1e-13;

    private static final int MAX_RIVALS = 10_000;

    private final CurrentVectors current;

    private final RunContext context;

    public AnsatzQuantities(CurrentVectors current, RunContext context) {
        this.current = current;

        this.context = context;
    }

    @Quantity(
            name = "residual of the ansatz",
            meaning =
                    "How far its moments are from the given ones, over the density. The check fails if it was regularised.")
    public double residual(MomentVector u) {
        return MomentVector.norm(MomentVector.plus(atoms(u.values).moments(u.basis), -1, u.values))
                / Math.abs(u.values[0]);
    }

    @Quantity(
            name = "excess entropy of {20} seeded densities with the same moments",
            meaning =
                    "Perturbs each entropy ansatz by 0.01 to 99 percent in ways that keep its moments, and takes the least gain, over the density.")
    public Measured excess(int rivals) {
        if (rivals < 1 || rivals > MAX_RIVALS) {
            throw new InputException("This takes from 1 to " + MAX_RIVALS + " densities, not " + rivals + ".");
        }
        Random random = new Random(context.seed());
        return Measured.each(
                current.all(),
                u -> Sample.of(
                        u, new EntropyAnsatz(current.closure(), u.values).leastExcess(rivals, random) / u.values[0]));
    }

    @Quantity(
            name = "rate of the entropy",
            meaning = "The mean of log(psi) * C(psi) for the entropy ansatz psi, over the density.")
    public double entropyRate(MomentVector u) {
        return new EntropyAnsatz(current.closure(), u.values)
                        .multipliersTimes(current.operator().rate(u).values)
                / u.values[0];
    }

    @Quantity(
            name = "incompatibility of the entropy and its flux",
            meaning =
                    "The gap in dh = alpha.du and dj = alpha.dF for h = <eta(psi)> and j = <mu eta(psi)>, by central differences, over max(1, |alpha|).")
    public double incompatibility(MomentVector u) {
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
    @Quantity(
            name = "eigenvalues of the flux Jacobian",
            meaning = "In ascending order, by differences that use no symmetry. The check fails if they are not real.")
    public double[] speeds(MomentVector u) {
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
    static List<double[]> sides(MomentVector u, int k) {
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
