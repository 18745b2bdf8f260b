package org.slabcheck.exact.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.slabcheck.cases.CollisionLaw;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.angle.Directions;
import org.slabcheck.exact.request.Medium;

/** What enters the slab: along the discrete directions, and as beams that keep their own until they first collide. */
final class Ends {
    /** For each direction, the given value with which it enters. */
    final double[] given;
    /** For each direction, the leaving one that is sent back into it, or −1. */
    final int[] origins;

    final List<Ray> rays = new ArrayList<>();

    /** The density of particles with one direction, at each cell's nodes and at each edge. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Ray(double mu, double[][] inside, double[] atEdges) {}

    Ends(SlabProblem problem, Mesh mesh, Medium[][] medium, Directions directions) {
        given = new double[directions.size()];
        origins = new int[directions.size()];
        for (int sign : new int[] {1, -1}) {
            SlabProblem.End end = sign > 0 ? problem.leftEnd() : problem.rightEnd();
            double[] values = new double[directions.size()];
            if (end instanceof SlabProblem.Inflow inflow) {
                values = directions.values(inflow.psi(), 0, 0);
            } else if (end instanceof SlabProblem.Beam beam) {
                double density = beam.current() / beam.cosine();
                if (problem.collision() instanceof CollisionLaw.LaplaceBeltrami) {
                    // Diffusion in μ leaves no part of a beam unscattered.
                    values = Arrays.stream(directions.delta(sign * beam.cosine()))
                            .map(v -> v * density)
                            .toArray();
                } else {
                    double arriving = trace(mesh, medium, sign * beam.cosine(), density);
                    if ((sign > 0 ? problem.rightEnd() : problem.leftEnd()) instanceof SlabProblem.Mirror) {
                        trace(mesh, medium, -sign * beam.cosine(), arriving);
                    }
                }
            }
            int first = sign > 0 ? directions.half() : 0;
            for (int i = first; i < first + directions.half(); i++) {
                if (!Double.isFinite(values[i])) {
                    throw new IllegalArgumentException("the " + (sign > 0 ? "left" : "right") + " boundary is "
                            + values[i] + " near mu = " + (float) directions.mu[i] + "; it must be finite");
                }
                given[i] = values[i];
                origins[i] = end instanceof SlabProblem.Mirror ? directions.mirror(i) : problem.isPeriodic() ? i : -1;
            }
        }
    }

    /** Adds a ray through the whole slab, and returns the density with which it arrives. */
    private double trace(Mesh mesh, Medium[][] medium, double mu, double entering) {
        Ray ray = new Ray(mu, new double[mesh.cells()][], new double[mesh.cells() + 1]);
        double density = entering;
        ray.atEdges[mu > 0 ? 0 : mesh.cells()] = density;
        for (int step = 0; step < mesh.cells(); step++) {
            int cell = mu > 0 ? step : mesh.cells() - 1 - step;
            double in = density;
            ray.inside[cell] = Mesh.times(
                    mesh.flight(
                            cell,
                            mu,
                            Arrays.stream(medium[cell])
                                    .mapToDouble(Medium::total)
                                    .toArray()),
                    Arrays.stream(mesh.inflow(cell, mu))
                            .map(value -> value * in)
                            .toArray());
            density = mesh.outflow(mu, ray.inside[cell]);
            ray.atEdges[mu > 0 ? cell + 1 : cell] = density;
        }
        rays.add(ray);
        return density;
    }
}
