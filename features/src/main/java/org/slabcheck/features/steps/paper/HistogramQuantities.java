package org.slabcheck.features.steps.paper;

import java.util.Arrays;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.features.steps.runs.Frames;
import org.slabcheck.features.steps.runs.Run;
import org.slabcheck.files.InputException;

/** The shape that the states of all frames make in the plane of φ₁ and φ₂, for a model of order 2. */
public final class HistogramQuantities {
    private static final int BINS = 300;

    @Quantity(
            name = "greatest height in the histogram",
            meaning =
                    "Of (phi2 - phi1^2)/(1 - phi1^2) in all frames and cells of a model of order 2. It is 0 on the set's"
                            + " lower edge and 1 on its upper.")
    public double height(Run run) {
        return Arrays.stream(frames(run).map(u -> (u[0] * u[2] - u[1] * u[1]) / (u[0] * u[0] - u[1] * u[1])))
                .max()
                .orElseThrow();
    }

    /** Grows a tree from the isotropic state, always to the nearest bin, until it holds most of them. */
    @Quantity(
            name = "gap between the isotropic state and the histogram",
            meaning =
                    "The longest jump in (phi1, phi2) that is needed to get from (0, 1/3) to most of the filled bins of"
                            + " 300 by 300, for a model of order 2.")
    public double gap(Run run) {
        double[][] bins = Arrays.stream(frames(run).map(u -> BINS * bin((u[1] / u[0] + 1) / 2) + bin(u[2] / u[0])))
                .distinct()
                .mapToObj(bin ->
                        new double[] {2 * (Math.floor(bin / BINS) + 0.5) / BINS - 1, (bin % BINS + 0.5) / BINS})
                .toArray(double[][]::new);
        double[] squares = new double[bins.length];
        Arrays.fill(squares, Double.POSITIVE_INFINITY);
        double[] joined = {0, 1.0 / 3};
        double longest = 0;
        for (int left = bins.length; 2 * left >= bins.length; left--) {
            int nearest = 0;
            for (int i = 0; i < left; i++) {
                double across = bins[i][0] - joined[0];
                double up = bins[i][1] - joined[1];
                squares[i] = Math.min(squares[i], across * across + up * up);
                nearest = squares[i] < squares[nearest] ? i : nearest;
            }
            longest = Math.max(longest, squares[nearest]);
            joined = bins[nearest];
            bins[nearest] = bins[left - 1];
            squares[nearest] = squares[left - 1];
        }
        return Math.sqrt(longest);
    }

    /** NaN for an empty cell, which then fails any check. */
    private static double bin(double share) {
        return Math.max(0, Math.min(Math.floor(BINS * share), BINS - 1));
    }

    private static Frames frames(Run run) {
        int order = run.problem().closure().basis().order();
        if (order != 2) {
            throw new InputException("The histogram's shape is measured for the order 2, not " + order + ".");
        }
        return run.frames();
    }
}
