package org.slabcheck.exact.steady;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.slabcheck.exact.angle.Directions;
import org.slabcheck.exact.angle.Gauss;
import org.slabcheck.exact.request.Ladder;
import org.slabcheck.exact.request.Places;
import org.slabcheck.solver.Grid;

/** The moments of a discrete solution as functions of x. */
final class Profile {
    private static final int PROBES = 7;

    private final Mesh mesh;
    private final int moments;
    private final String size;
    /** By cell, moment and node. */
    private final double[][][] inside;

    private final double[][] atEdges;
    private final double[] currents = new double[4];

    Profile(
            Mesh mesh,
            Directions directions,
            double[][][] psi,
            double[][] psiAtEdges,
            List<Ends.Ray> rays,
            int moments) {
        this.mesh = mesh;
        this.moments = moments;
        size = mesh.cells() + " cells of degree " + (mesh.nodes() - 1) + ", " + directions.size() + " directions";
        inside = new double[mesh.cells()][moments][mesh.nodes()];
        atEdges = new double[mesh.cells() + 1][moments];
        for (int i = 0; i < directions.size(); i++) {
            int direction = i;
            add(
                    directions.weight[i],
                    new Ends.Ray(
                            directions.mu[i],
                            Arrays.stream(psi).map(cell -> cell[direction]).toArray(double[][]::new),
                            Arrays.stream(psiAtEdges)
                                    .mapToDouble(edge -> edge[direction])
                                    .toArray()));
        }
        rays.forEach(ray -> add(1, ray));
    }

    private void add(double weight, Ends.Ray ray) {
        double factor = weight;
        for (int k = 0; k < moments; k++, factor *= ray.mu()) {
            for (int c = 0; c <= mesh.cells(); c++) {
                atEdges[c][k] += factor * ray.atEdges()[c];
                for (int a = 0; a < mesh.nodes() && c < mesh.cells(); a++) {
                    inside[c][k][a] += factor * ray.inside()[c][a];
                }
            }
        }
        currents[ray.mu() > 0 ? 0 : 1] += weight * Math.abs(ray.mu()) * ray.atEdges()[0];
        currents[ray.mu() > 0 ? 3 : 2] += weight * Math.abs(ray.mu()) * ray.atEdges()[mesh.cells()];
    }

    Ladder.Rung rung(Places places, double residue) {
        double largest = Arrays.stream(inside)
                .flatMapToDouble(cell -> Arrays.stream(cell[0]))
                .map(Math::abs)
                .max()
                .orElseThrow();
        double[] probes = Arrays.stream(at(Places.cells(new Grid(mesh.edges[0], mesh.edges[mesh.cells()], PROBES))))
                .mapToDouble(row -> row[0])
                .toArray();
        return new Ladder.Rung(at(places), probes, currents, largest, residue, size);
    }

    private double[][] at(Places places) {
        return IntStream.range(0, places.size())
                .parallel()
                .mapToObj(row -> places.isPoint(row) ? point(places.x(row)) : average(places.from(row), places.to(row)))
                .toArray(double[][]::new);
    }

    /** On an edge the values from upwind are of twice the order of the polynomials. */
    private double[] point(double x) {
        int cell = mesh.cellAt(x);
        for (int edge = cell; edge <= cell + 1; edge++) {
            if (Math.abs(x - mesh.edges[edge]) <= 4 * Math.ulp(x)) {
                return atEdges[edge].clone();
            }
        }
        return Mesh.times(inside[cell], mesh.rule.cardinals((x - mesh.edges[cell]) / mesh.width(cell)));
    }

    private double[] average(double from, double to) {
        Gauss rule = Gauss.of((mesh.nodes() + 1) / 2);
        double[] sum = new double[moments];
        for (int cell = mesh.cellAt(from); cell < mesh.cells() && mesh.edges[cell] < to; cell++) {
            double start = Math.max(from, mesh.edges[cell]);
            double width = Math.min(to, mesh.edges[cell + 1]) - start;
            for (int q = 0; q < rule.size(); q++) {
                double s = (start - mesh.edges[cell] + width * rule.nodes[q]) / mesh.width(cell);
                double[] values = Mesh.times(inside[cell], mesh.rule.cardinals(s));
                for (int k = 0; k < moments; k++) {
                    sum[k] += rule.weights[q] * width / (to - from) * values[k];
                }
            }
        }
        return sum;
    }
}
