package org.slabcheck.exact.steady;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.angle.Directions;
import org.slabcheck.exact.angle.Exchange;
import org.slabcheck.exact.request.Ladder;
import org.slabcheck.exact.request.Medium;
import org.slabcheck.exact.request.Model;
import org.slabcheck.exact.request.Request;
import org.slabcheck.solver.Distribution.Variable;

/**
 * The discrete equations of one rung. Fields are indexed by cell, direction and node.
 *
 * <p>The direct solve loses about (σL)² units of rounding in a thick scatterer. The residual is formed without that loss,
 * so solving for it again and again gives the lost digits back.
 */
final class Equations {
    static final String CRITICAL = "the slab is critical: as many particles are born as are lost, so there is no steady"
            + " state, or none that the data decide";

    private static final int MOST_ITERATIONS = 40;
    /** Particles that outlive so many collisions or crossings cannot be told from those that are never lost. */
    private static final double LONGEST_LIFE = 1e14;

    private final SlabProblem problem;
    private final Mesh mesh;
    private final Directions directions;
    private final Exchange exchange;
    private final Medium[][] medium;
    private final Ends ends;
    private final Inverse inverse;

    Equations(SlabProblem problem, Model model, Mesh mesh, Directions directions, Exchange exchange, Gain gain) {
        this.problem = problem;
        this.mesh = mesh;
        this.directions = directions;
        this.exchange = exchange;
        medium = new Medium[mesh.cells()][mesh.nodes()];
        for (int c = 0; c < mesh.cells(); c++) {
            for (int a = 0; a < mesh.nodes(); a++) {
                medium[c][a] = Medium.at(problem, 0, mesh.x(c, a));
                if (medium[c][a].total() == 0 && directions.mu[directions.half()] == 0) {
                    throw new IllegalArgumentException(
                            model + " has a wave of speed 0, which nothing decides in the void" + " at x = "
                                    + (float) mesh.x(c, a) + "; take an odd order");
                }
            }
        }
        List<Medium> all = Arrays.stream(medium).flatMap(Arrays::stream).toList();
        if (!problem.isOpen() && all.stream().allMatch(here -> here.absorption() == here.multiplication())) {
            throw new IllegalArgumentException(
                    "nothing leaves the slab and no net absorption removes anything, so there"
                            + " is no steady state, or none that the data decide. Open an end, or add absorption");
        }
        ends = new Ends(problem, mesh, medium, directions);
        inverse = new Inverse(problem, Cell.all(mesh, medium, directions, gain), directions.size());
        if (all.stream().anyMatch(here -> here.multiplication() > here.absorption())) {
            requireSubcritical();
        }
    }

    /** The operator keeps order, so the slab is below critical just if a positive source gives a positive density. */
    private void requireSubcritical() {
        double length = problem.right() - problem.left();
        double[][][] source = field(c -> {
            double[][] values = new double[directions.size()][];
            Arrays.fill(
                    values,
                    Arrays.stream(medium[c])
                            .mapToDouble(here -> here.activity() + 1 / length)
                            .toArray());
            return values;
        });
        double[][][] psi = field(c -> new double[directions.size()][mesh.nodes()]);
        iterate(psi, source, new double[directions.size()], 1e-6);
        for (int c = 0; c < mesh.cells(); c++) {
            for (int a = 0; a < mesh.nodes(); a++) {
                double density = density(psi[c], a);
                if (!(Math.abs(density) < LONGEST_LIFE)) {
                    throw new NoSolution(CRITICAL);
                }
                if (density < 0 && medium[c][a].multiplication() > medium[c][a].absorption()) {
                    throw new NoSolution("the multiplication makes the slab supercritical: more particles are born than"
                            + " are lost, so the density grows for ever and there is no steady state. Give time.final a"
                            + " number, or lower the multiplication");
                }
            }
        }
    }

    /** The blur is a further error, as a share of the solution. */
    Ladder.Rung solve(Request request, double blur) {
        double[][][] psi = field(c -> new double[directions.size()][mesh.nodes()]);
        double residue = iterate(psi, source(), ends.given, 1e-3 * request.tolerance());
        double[][] atEdges = atEdges(psi, ends.given);
        return new Profile(mesh, directions, psi, atEdges, ends.rays, request.moments())
                .rung(request.places(), residue + blur * norm(psi));
    }

    /** Improves ψ until a change is below this share of it or no longer falls, and bounds what is then left. */
    private double iterate(double[][][] psi, double[][][] source, double[] given, double share) {
        double before = Double.POSITIVE_INFINITY;
        for (int iteration = 1; ; iteration++) {
            double[][] atEdges = atEdges(psi, given);
            double[][][] change = inverse.of(field(c -> residual(c, psi[c], source[c], atEdges)));
            for (int c = 0; c < mesh.cells(); c++) {
                for (int i = 0; i < directions.size(); i++) {
                    for (int a = 0; a < mesh.nodes(); a++) {
                        psi[c][i][a] += change[c][i][a];
                    }
                }
            }
            double size = norm(change);
            boolean stalled = iteration > 2 && !(size < 0.7 * before);
            if (size <= share * norm(psi) || stalled || iteration == MOST_ITERATIONS) {
                return stalled ? 10 * Math.max(size, before) : 3 * size;
            }
            before = size;
        }
    }

    private double[][] residual(int c, double[][] psi, double[][] source, double[][] atEdges) {
        double[][] residual = new double[directions.size()][];
        for (int i = 0; i < directions.size(); i++) {
            residual[i] = mesh.streaming(c, directions.mu[i], psi[i], atEdges[i < directions.half() ? c + 1 : c][i]);
        }
        double[] here = new double[directions.size()];
        for (int a = 0; a < mesh.nodes(); a++) {
            for (int i = 0; i < here.length; i++) {
                here[i] = psi[i][a];
            }
            double[] collided = exchange.apply(here);
            Medium rates = medium[c][a];
            double births = rates.multiplication() * density(psi, a) / 2;
            for (int i = 0; i < here.length; i++) {
                residual[i][a] = source[i][a]
                        + rates.scattering() * collided[i]
                        + births
                        - rates.absorption() * here[i]
                        - residual[i][a];
            }
        }
        return residual;
    }

    /** For each edge and direction, the value from upwind. */
    private double[][] atEdges(double[][][] psi, double[] given) {
        int n = directions.size();
        int half = directions.half();
        double[][] values = new double[mesh.cells() + 1][n];
        for (int c = 0; c < mesh.cells(); c++) {
            for (int i = 0; i < n; i++) {
                values[i < half ? c : c + 1][i] = mesh.outflow(directions.mu[i], psi[c][i]);
            }
        }
        double[] leaving = new double[n];
        Arrays.setAll(leaving, i -> values[i < half ? 0 : mesh.cells()][i]);
        for (int i = 0; i < n; i++) {
            // What does not move cannot enter, so at an open end it has its value from inside.
            double entering = directions.mu[i] == 0 ? leaving[n - 1 - i] : given[i];
            values[i < half ? mesh.cells() : 0][i] = ends.origins[i] < 0 ? entering : leaving[ends.origins[i]];
        }
        return values;
    }

    /** Q, and what the beams' first collisions put into the discrete directions. */
    private double[][][] source() {
        List<double[]> scattered =
                ends.rays.stream().map(ray -> exchange.scattered(ray.mu())).toList();
        double[] everywhere = directions.values(problem.source(), 0, mesh.x(0, 0));
        return field(c -> {
            double[][] source = new double[directions.size()][mesh.nodes()];
            for (int a = 0; a < mesh.nodes(); a++) {
                double x = mesh.x(c, a);
                double[] values =
                        problem.source().varies(Variable.X) ? directions.values(problem.source(), 0, x) : everywhere;
                for (int i = 0; i < values.length; i++) {
                    if (!Double.isFinite(values[i])) {
                        throw new IllegalArgumentException("the source is " + values[i] + " at x = " + (float) x
                                + ", near mu = " + (float) directions.mu[i] + "; it must be finite");
                    }
                    source[i][a] = values[i];
                    for (int r = 0; r < scattered.size(); r++) {
                        source[i][a] += ends.rays.get(r).inside()[c][a]
                                * (medium[c][a].scattering() * scattered.get(r)[i] + medium[c][a].multiplication() / 2);
                    }
                }
            }
            return source;
        });
    }

    private double[][][] field(IntFunction<double[][]> ofCell) {
        return IntStream.range(0, mesh.cells()).parallel().mapToObj(ofCell).toArray(double[][][]::new);
    }

    private double density(double[][] psi, int node) {
        double sum = 0;
        for (int i = 0; i < psi.length; i++) {
            sum += directions.weight[i] * psi[i][node];
        }
        return sum;
    }

    /** The largest ⟨|ψ|⟩, which bounds every moment. */
    private double norm(double[][][] psi) {
        double largest = 0;
        for (double[][] cell : psi) {
            for (int a = 0; a < mesh.nodes(); a++) {
                double sum = 0;
                for (int i = 0; i < cell.length; i++) {
                    sum += directions.weight[i] * Math.abs(cell[i][a]);
                }
                largest = Math.max(largest, sum);
            }
        }
        return largest;
    }
}
