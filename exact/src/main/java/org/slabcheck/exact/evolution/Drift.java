package org.slabcheck.exact.evolution;

import static org.slabcheck.exact.evolution.Cell.NODES;
import static org.slabcheck.exact.evolution.Radau.PAIRS;
import static org.slabcheck.exact.evolution.Radau.STAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.algebra.ComplexVector;

/**
 * The rates at the stages of one step. A resolvent holds them frozen, so where they vary in time the difference is a
 * source, which is taken from the pass before.
 */
final class Drift {
    private final Rays rays;
    private final Mesh mesh;
    private final double dt;
    /** By cell, node and stage. */
    private final Rates[][][] rates;

    /** @param times those of the stages, or any one time for rates that do not vary */
    Drift(SlabProblem problem, Rays rays, Mesh mesh, double dt, double... times) {
        this.rays = rays;
        this.mesh = mesh;
        this.dt = dt;
        rates = new Rates[mesh.cells()][NODES][times.length];
        for (int c = 0; c < rates.length; c++) {
            for (int k = 0; k < NODES; k++) {
                double x = mesh.node(c, k);
                Arrays.setAll(rates[c][k], s -> Rates.at(problem, times[s], x));
            }
        }
    }

    /** The cells with their mean rates. Widths that only rounding keeps apart become equal, to share their equations. */
    List<Resolvent.Kind> frozen() {
        List<Resolvent.Kind> kinds = new ArrayList<>();
        double width = 0;
        for (int c = 0; c < rates.length; c++) {
            double rounding = 16 * Math.ulp(Math.max(Math.abs(mesh.edges[0]), Math.abs(mesh.edges[rates.length])));
            width = Math.abs(mesh.width(c) - width) <= Math.min(rounding, 1e-11 * width) ? width : mesh.width(c);
            kinds.add(new Resolvent.Kind(
                    width, Arrays.stream(rates[c]).map(Drift::mean).toList()));
        }
        return kinds;
    }

    private static Rates mean(Rates[] stages) {
        return IntStream.range(1, stages.length)
                .mapToObj(s -> stages[s].plus(-1, stages[0]))
                .reduce(stages[0], (sum, change) -> sum.plus(1.0 / stages.length, change));
    }

    /** About the factor by which a pass shrinks the error of this source. */
    double contraction(List<Resolvent.Kind> frozen) {
        double largest = 0;
        double damping = Radau.DAMPING / dt;
        double radius = Math.max(1, rays.radius);
        for (int c = 0; c < rates.length; c++) {
            for (int k = 0; k < NODES; k++) {
                Rates held = frozen.get(c).rates().get(k);
                for (Rates stage : rates[c][k]) {
                    double scattering = radius * Math.abs(stage.scattering() - held.scattering());
                    double others = Math.abs(stage.absorption() - held.absorption())
                            + Math.abs(stage.multiplication() - held.multiplication());
                    largest = Math.max(
                            largest,
                            scattering / (damping + radius * held.scattering())
                                    + others / (damping + Math.max(0, held.loss(0, 1))));
                }
            }
        }
        return largest;
    }

    /** Overwrites one cell of the sources, which are by pair, cell and node. */
    void fill(int c, Resolvent.Kind frozen, Resolvent[] resolvents, ComplexVector[][][] sources) {
        int n = rays.size();
        double[] psi = new double[n];
        double[] source = new double[n];
        double[] gathered = new double[rays.rank()];
        for (int k = 0; k < NODES; k++) {
            for (int e = 0; e < PAIRS; e++) {
                sources[e][c][k].clear();
            }
            for (int s = 0; s < STAGES; s++) {
                Rates change = rates[c][k][s].plus(-1, frozen.rates().get(k));
                March.stage(resolvents, c, k, s, psi);
                for (int j = 0; j < n; j++) {
                    source[j] = -change.loss(rays.leaving[j], rays.reborn[j]) * psi[j];
                }
                if (change.scattering() != 0 || change.multiplication() != 0) {
                    rays.gather(psi, gathered);
                    rays.addGain(change.scattering(), change.multiplication(), gathered, source);
                }
                for (int e = 0; e < PAIRS; e++) {
                    sources[e][c][k].add(Radau.INTO[e][s].getReal(), Radau.INTO[e][s].getImaginary(), source);
                }
            }
        }
    }
}
