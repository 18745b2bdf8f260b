package org.slabcheck.exact.closed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.slabcheck.cases.SlabProblem;

/**
 * An odd number of equally spaced points on a periodic slab, and the trigonometric polynomials through them. A slab
 * between mirrors is unfolded to twice its length.
 */
final class Ring {
    final int points;

    private final SlabProblem problem;
    private final double period;
    private final double[] cosines;
    private final double[] sines;
    private final double[] slopes;

    Ring(SlabProblem problem, int points) {
        this.problem = problem;
        this.points = points;
        period = (problem.right() - problem.left()) * (problem.isPeriodic() ? 1 : 2);
        cosines = IntStream.range(0, points)
                .mapToDouble(j -> StrictMath.cos(2 * Math.PI * j / points))
                .toArray();
        sines = IntStream.range(0, points)
                .mapToDouble(j -> StrictMath.sin(2 * Math.PI * j / points))
                .toArray();
        slopes = IntStream.range(0, points)
                .mapToDouble(j ->
                        j == 0 ? 0 : (j % 2 == 1 ? 1 : -1) * Math.PI / period / StrictMath.sin(Math.PI * j / points))
                .toArray();
    }

    double spacing() {
        return period / points;
    }

    /** Whether the point lies in the mirror image, where μ is reversed. */
    boolean isImage(int point) {
        return !problem.isPeriodic() && 2 * point > points;
    }

    /** The place in the slab that has this point's data. */
    double x(int point) {
        return problem.left() + (isImage(point) ? points - point : point) * spacing();
    }

    double[] derivative(double[] values) {
        double[] twice = Arrays.copyOf(values, 2 * points);
        System.arraycopy(values, 0, twice, points, points);
        double[] slope = new double[points];
        for (int j = 1; j <= points / 2; j++) {
            for (int i = 0; i < points; i++) {
                slope[i] += slopes[j] * (twice[i + j] - twice[i + points - j]);
            }
        }
        return slope;
    }

    /** The coefficients of the cosines and of the sines. */
    double[][] spectrum(double[] values) {
        double[][] spectrum = new double[2][points / 2 + 1];
        for (int k = 0; k <= points / 2; k++) {
            for (int j = 0; j < points; j++) {
                double share = (k == 0 ? 1.0 : 2.0) / points * values[j];
                spectrum[0][k] += share * cosines[k * j % points];
                spectrum[1][k] += share * sines[k * j % points];
            }
        }
        return spectrum;
    }

    /** The mean over [from, to], or the value if the two are equal. */
    double average(double[][] spectrum, double from, double to) {
        double sum = spectrum[0][0];
        for (int k = 1; k < spectrum[0].length; k++) {
            double wave = 2 * Math.PI * k / period;
            double phase = wave * ((from + to) / 2 - problem.left());
            double half = wave * (to - from) / 2;
            sum += (spectrum[0][k] * FastMath.cos(phase) + spectrum[1][k] * FastMath.sin(phase))
                    * (half == 0 ? 1 : FastMath.sin(half) / half);
        }
        return sum;
    }
}
