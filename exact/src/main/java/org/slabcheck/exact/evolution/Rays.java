package org.slabcheck.exact.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.slabcheck.cases.CollisionLaw;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.algebra.ComplexVector;
import org.slabcheck.exact.angle.Directions;
import org.slabcheck.exact.angle.Exchange;

/**
 * The directions of a run, and the collisions between them. The first half points left, and j mirrors to n − 1 − j. Each
 * beam adds an outermost pair of weight 1, into which nothing scatters.
 *
 * <p>A direction loses σa + leaving·σs − reborn·ν. It gains in <i>modes</i>, each a shape times a moment of ψ: the first
 * is isotropic and has the rate σs + ν, the others σs. Most kernels need far fewer modes than directions.
 */
final class Rays {
    /** A kernel's values are integrals with about this much noise. */
    private static final double NEGLIGIBLE = 1e-12;

    final Directions directions;
    /** The number of beams, and the index of the first of the {@link #directions}. */
    final int beams;

    final double[] mu;
    final double[] weight;
    final double[] leaving;
    final double[] reborn;
    /** By mode and direction. */
    final double[][] shapes;

    final double[][] moments;
    /** Bounds what a unit of σs gains: 1 for a kernel, and about n² for Laplace-Beltrami. */
    final double radius;

    private final double[][] momentsByDirection;

    private Rays(Rays others, double[] leaving, double[] reborn) {
        directions = others.directions;
        beams = others.beams;
        mu = others.mu;
        weight = others.weight;
        this.leaving = leaving;
        this.reborn = reborn;
        shapes = moments = momentsByDirection = new double[0][];
        radius = 0;
    }

    Rays(SlabProblem problem, Directions directions) {
        this.directions = directions;
        boolean diffuses = problem.collision() instanceof CollisionLaw.LaplaceBeltrami;
        double[] cosines = Stream.of(problem.leftEnd(), problem.rightEnd())
                .filter(end -> end instanceof SlabProblem.Beam && !diffuses)
                .mapToDouble(end -> ((SlabProblem.Beam) end).cosine())
                .distinct()
                .toArray();
        beams = cosines.length;
        mu = widened(directions.mu);
        weight = widened(directions.weight);
        int n = mu.length;
        for (int b = 0; b < beams; b++) {
            mu[b] = -cosines[b];
            mu[n - 1 - b] = cosines[b];
            weight[b] = weight[n - 1 - b] = 1;
        }
        leaving = new double[n];
        Arrays.fill(leaving, 1);
        reborn = new double[n];
        double[][] kernel = kernel(new Exchange(problem.collision(), directions));
        double largest = 1;
        for (int j = 0; j < n && diffuses; j++) {
            double sum = 0;
            for (int i = 0; i < n; i++) {
                sum += weight[i] * Math.abs(kernel[j][i]);
            }
            largest = Math.max(largest, sum);
        }
        radius = largest;
        List<double[]> found = modes(kernel);
        shapes = new double[found.size() / 2][];
        moments = new double[shapes.length][];
        momentsByDirection = new double[n][shapes.length];
        for (int r = 0; r < shapes.length; r++) {
            shapes[r] = found.get(2 * r);
            moments[r] = found.get(2 * r + 1);
            for (int j = 0; j < n; j++) {
                momentsByDirection[j][r] = moments[r][j];
            }
        }
    }

    /**
     * These directions without any gain.
     *
     * @param discrete whether they are the model's own: a particle that is given its old direction then flies on
     */
    Rays free(boolean discrete) {
        double[] leaves = leaving.clone();
        double[] returns = new double[size()];
        for (int j = 0; j < size() && discrete; j++) {
            for (int r = 0; r < rank(); r++) {
                // The direction 0 is there twice.
                double kept = shapes[r][j] * (moments[r][j] + (mu[j] == 0 ? moments[r][size() - 1 - j] : 0));
                leaves[j] -= kept;
                returns[j] += r == 0 ? kept : 0;
            }
        }
        return new Rays(this, leaves, returns);
    }

    /** The share of a current that one collision removes, or 0 where that is not known without integrating. */
    static double turning(CollisionLaw law) {
        if (law instanceof CollisionLaw.Series series) {
            return series.beta().size() > 1 ? 1 - series.beta().get(1) / 3 : 1;
        }
        return law instanceof CollisionLaw.Kernel ? 0 : 1;
    }

    int size() {
        return mu.length;
    }

    int half() {
        return mu.length / 2;
    }

    int rank() {
        return shapes.length;
    }

    boolean isBeam(int j) {
        return j < beams || j >= size() - beams;
    }

    /** Values on the {@link #directions}, with 0 for the beams. */
    double[] widened(double[] values) {
        double[] all = new double[values.length + 2 * beams];
        System.arraycopy(values, 0, all, beams, values.length);
        return all;
    }

    /** Overwrites the result by each mode's moment of ψ. */
    void gather(double[] psi, double[] result) {
        if (result.length > 12) {
            Arrays.fill(result, 0);
            for (int j = 0; j < psi.length; j++) {
                ComplexVector.add(result, psi[j], momentsByDirection[j]);
            }
            return;
        }
        int half = half();
        for (int r = 0; r < result.length; r++) {
            double[] moment = moments[r];
            double left = 0;
            double right = 0;
            for (int j = 0; j < half; j++) {
                left += moment[j] * psi[j];
                right += moment[half + j] * psi[half + j];
            }
            result[r] = left + right;
        }
    }

    /** Adds the gain at these rates to the sum, given the {@link #gather gathered} moments. */
    void addGain(double scattering, double multiplication, double[] gathered, double[] sum) {
        for (int r = 0; r < gathered.length; r++) {
            ComplexVector.add(sum, (r == 0 ? scattering + multiplication : scattering) * gathered[r], shapes[r]);
        }
    }

    /** Row j is where direction j goes in one collision, so that Cψ = Σⱼ wⱼ ψⱼ rowⱼ − ψ. */
    private double[][] kernel(Exchange exchange) {
        double[][] kernel = new double[size()][];
        for (int j = 0; j < size(); j++) {
            if (isBeam(j)) {
                kernel[j] = widened(exchange.scattered(mu[j]));
                continue;
            }
            kernel[j] = new double[size()];
            double stays = 1;
            for (int i = beams; i < size() - beams; i++) {
                if (i != j) {
                    kernel[j][i] = exchange.between(i - beams, j - beams) / (weight[i] * weight[j]);
                    stays -= weight[i] * kernel[j][i];
                }
            }
            kernel[j][j] = stays / weight[j];
        }
        return kernel;
    }

    /**
     * Shapes and moments in turn, by elimination with full pivoting, which uses the kernel up. Each shape after the first
     * is a row of what is left and so has no mass: cutting the series off conserves particles.
     */
    private List<double[]> modes(double[][] kernel) {
        int n = size();
        double[] shape = new double[n];
        Arrays.fill(shape, beams, n - beams, 0.5);
        double[] moment = new double[n];
        Arrays.fill(moment, 1);
        List<double[]> modes = new ArrayList<>();
        while (true) {
            int from = 0;
            int to = 0;
            double largest = 0;
            for (int j = 0; j < n; j++) {
                ComplexVector.add(kernel[j], -moment[j], shape);
                moment[j] *= weight[j];
                for (int i = 0; i < n; i++) {
                    double entry = kernel[j][i] * kernel[j][i] * weight[i] * weight[j];
                    if (entry > largest) {
                        largest = entry;
                        from = j;
                        to = i;
                    }
                }
            }
            modes.add(shape);
            modes.add(moment);
            if (largest <= NEGLIGIBLE * NEGLIGIBLE / n || modes.size() == 2 * n) {
                return modes;
            }
            shape = kernel[from].clone();
            moment = new double[n];
            for (int j = 0; j < n; j++) {
                moment[j] = kernel[j][to] / shape[to];
            }
        }
    }
}
