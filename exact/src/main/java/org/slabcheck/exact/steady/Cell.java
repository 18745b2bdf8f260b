package org.slabcheck.exact.steady;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.linear.BlockRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.slabcheck.exact.angle.Directions;
import org.slabcheck.exact.request.Medium;

/**
 * One cell, with the directions eliminated. Its unknowns φ are the modes of the {@link Gain} at its nodes, and
 *
 * <pre>φ = Gφ + V·in + φ₀,      out = T·in + Uφ + out₀</pre>
 *
 * where T is diagonal, and φ₀ and out₀ are what a source gives before it scatters.
 */
final class Cell {
    /** T. */
    final double[] passing;

    private final Mesh mesh;
    private final Directions directions;
    private final Gain gain;
    /** For each mode and node. */
    private final double[] rates;

    private final double[][][] flights;
    /** For each direction, ψ at the nodes for a unit inflow. */
    private final double[][] entering;

    /** Cells that agree to single precision are made once. The iteration on the residual makes up for the difference. */
    static List<Cell> all(Mesh mesh, Medium[][] medium, Directions directions, Gain gain) {
        record Kind(float width, List<Medium> medium) {}
        Map<Kind, Integer> firsts = new HashMap<>();
        int[] first = new int[mesh.cells()];
        Arrays.setAll(
                first, c -> firsts.computeIfAbsent(new Kind((float) mesh.width(c), List.of(medium[c])), kind -> c));
        Cell[] cells = new Cell[first.length];
        Arrays.parallelSetAll(cells, c -> first[c] == c ? new Cell(mesh, c, medium[c], directions, gain) : null);
        return Arrays.stream(first).mapToObj(c -> cells[c]).toList();
    }

    private Cell(Mesh mesh, int index, Medium[] medium, Directions directions, Gain gain) {
        this.mesh = mesh;
        this.directions = directions;
        this.gain = gain;
        int k = mesh.nodes();
        double[] total = Arrays.stream(medium).mapToDouble(Medium::total).toArray();
        boolean uniform = Arrays.stream(total).allMatch(value -> value == total[0]);
        rates = new double[gain.rank() * k];
        Arrays.setAll(rates, j -> gain.rate(j / k, medium[j % k]));
        flights = new double[directions.size()][][];
        entering = new double[directions.size()][];
        passing = new double[directions.size()];
        for (int i = 0; i < flights.length; i++) {
            flights[i] = uniform && i >= directions.half()
                    ? Mesh.reversed(flights[directions.mirror(i)])
                    : mesh.flight(index, directions.mu[i], total);
            entering[i] = Mesh.times(flights[i], mesh.inflow(index, directions.mu[i]));
            passing[i] = mesh.outflow(directions.mu[i], entering[i]);
        }
    }

    /** 1 − G. */
    RealMatrix loss() {
        int k = mesh.nodes();
        double[][] matrix = new double[rates.length][rates.length];
        double[] sum = new double[k * k];
        double[][] flat = new double[flights.length][k * k];
        for (int i = 0; i < flights.length; i++) {
            for (int a = 0; a < k; a++) {
                System.arraycopy(flights[i][a], 0, flat[i], a * k, k);
            }
        }
        for (int r = 0; r < gain.rank(); r++) {
            for (int s = 0; s <= r; s++) {
                Arrays.fill(sum, 0);
                for (int i = 0; i < flights.length; i++) {
                    double factor = directions.weight[i] * gain.shape(r)[i] * gain.shape(s)[i];
                    double[] flight = flat[i];
                    for (int j = 0; j < sum.length; j++) {
                        sum[j] += factor * flight[j];
                    }
                }
                for (int j = 0; j < sum.length; j++) {
                    double unit = r == s && j / k == j % k ? 1 : 0;
                    matrix[r * k + j / k][s * k + j % k] = unit - sum[j] * rates[s * k + j % k];
                    matrix[s * k + j / k][r * k + j % k] = unit - sum[j] * rates[r * k + j % k];
                }
            }
        }
        return new BlockRealMatrix(matrix);
    }

    /** The columns of V for the half of the directions from {@code first} on. */
    RealMatrix collecting(int first) {
        double[][] columns = new double[directions.half()][rates.length];
        for (int i = 0; i < columns.length; i++) {
            collect(first + i, entering[first + i], columns[i]);
        }
        return new BlockRealMatrix(columns).transpose();
    }

    /** The rows of U for that half. */
    RealMatrix emitting(int first) {
        int k = mesh.nodes();
        double[][] rows = new double[directions.half()][rates.length];
        double[] column = new double[k];
        for (int i = first; i < first + rows.length; i++) {
            for (int b = 0; b < k; b++) {
                for (int a = 0; a < k; a++) {
                    column[a] = flights[i][a][b];
                }
                double leaving = mesh.outflow(directions.mu[i], column);
                for (int r = 0; r < gain.rank(); r++) {
                    rows[i - first][r * k + b] = gain.shape(r)[i] * leaving * rates[r * k + b];
                }
            }
        }
        return new BlockRealMatrix(rows);
    }

    /** φ₀ and out₀. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Unscattered(double[] modes, double[] out) {}

    /** The source is given for each direction and node. */
    Unscattered unscattered(double[][] source) {
        Unscattered found = nothing();
        for (int i = 0; i < flights.length; i++) {
            double[] psi = Mesh.times(flights[i], source[i]);
            collect(i, psi, found.modes);
            found.out[i] = mesh.outflow(directions.mu[i], psi);
        }
        return found;
    }

    Unscattered nothing() {
        return new Unscattered(new double[rates.length], new double[flights.length]);
    }

    private void collect(int i, double[] psi, double[] modes) {
        for (int r = 0; r < gain.rank(); r++) {
            double factor = directions.weight[i] * gain.shape(r)[i];
            for (int a = 0; a < psi.length; a++) {
                modes[r * psi.length + a] += factor * psi[a];
            }
        }
    }

    /** ψ for each direction and node, once the modes and the inflow are known. */
    double[][] flux(double[][] source, double[] modes, double[] in) {
        int k = mesh.nodes();
        double[][] psi = new double[flights.length][];
        for (int i = 0; i < flights.length; i++) {
            double[] all = source[i].clone();
            for (int r = 0; r < gain.rank(); r++) {
                double shape = gain.shape(r)[i];
                for (int a = 0; a < k; a++) {
                    all[a] += shape * rates[r * k + a] * modes[r * k + a];
                }
            }
            psi[i] = Mesh.times(flights[i], all);
            for (int a = 0; a < k; a++) {
                psi[i][a] += entering[i][a] * in[i];
            }
        }
        return psi;
    }
}
