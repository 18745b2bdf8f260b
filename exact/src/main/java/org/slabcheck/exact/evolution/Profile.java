package org.slabcheck.exact.evolution;

import static org.slabcheck.exact.evolution.Cell.NODES;

import java.util.stream.IntStream;
import org.slabcheck.exact.algebra.Piecewise;

/**
 * What one run finds at the final time, less its own version of the part that is known exactly.
 *
 * @param currents in and out at the left end, then at the right
 * @param size the largest mean of ⟨|ψ|⟩ over a cell, with nothing taken away
 * @param residue bounds what rounding and iterations have left
 */
@SuppressWarnings("ArrayRecordComponent") // Profiles are never compared as records.
record Profile(Piecewise moments, double[] currents, double size, double residue, String description) {
    /** Of ψ by cell, node and direction. */
    static Piecewise moments(Mesh mesh, Rays rays, double[][][] psi, int count) {
        double[][][] moments = new double[psi.length][NODES][count];
        IntStream.range(0, psi.length).parallel().forEach(c -> {
            for (int k = 0; k < NODES; k++) {
                for (int j = 0; j < rays.size(); j++) {
                    double term = rays.weight[j] * psi[c][k][j];
                    for (int m = 0; m < count; m++) {
                        moments[c][k][m] += term;
                        term *= rays.mu[j];
                    }
                }
            }
        });
        return new Piecewise(mesh.edges, moments);
    }

    /** Of ψ and of the inflow that is given at the final time. */
    static double[] currents(Data data, double[][][] psi, double[] inflow) {
        Rays rays = data.rays();
        int n = rays.size();
        double[][] outflow = new double[2][n];
        for (int k = 0; k < NODES; k++) {
            Cell.addOutflow(k, psi[0][k], outflow[0]);
            Cell.addOutflow(k, psi[psi.length - 1][k], outflow[1]);
        }
        int[] partners = Coupling.partners(data.problem(), n);
        double[] currents = new double[4];
        for (int j = 0; j < n; j++) {
            double share = rays.weight[j] * Math.abs(rays.mu[j]);
            int from = partners[j];
            currents[j < n / 2 ? 2 : 0] += share * (from < 0 ? inflow[j] : outflow[2 * from / n][from]);
            currents[j < n / 2 ? 1 : 3] += share * outflow[2 * j / n][j];
        }
        return currents;
    }

    static double size(Rays rays, double[][][] psi) {
        double size = 0;
        for (double[][] cell : psi) {
            double mean = 0;
            for (int k = 0; k < NODES; k++) {
                for (int j = 0; j < rays.size(); j++) {
                    mean += Cell.RULE.weights[k] * rays.weight[j] * Math.abs(cell[k][j]);
                }
            }
            size = Math.max(size, mean);
        }
        return size;
    }
}
