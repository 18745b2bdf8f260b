package org.slabcheck.cases;

import static org.slabcheck.solver.Distribution.Variable.MU;
import static org.slabcheck.solver.Distribution.Variable.T;
import static org.slabcheck.solver.Distribution.Variable.X;

import java.util.Arrays;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.ClosureOptions;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.numerics.Quadrature;
import org.slabcheck.solver.numerics.Vectors;

/** Whether an entropy closure has enough nodes for a datum: its half-range fluxes against those on many more. */
final class NodeCheck {
    /** Of the density. */
    static final double TOLERANCE = 1e-3;

    private static final int MOST_SAMPLES = 4;

    private final CaseFile file;
    private final Closure closure;
    private final int nodes;

    NodeCheck(CaseFile file, Closure closure) {
        this.file = file;
        this.closure = closure;
        // P_N integrates its fluxes exactly, and the atoms of Kershaw and QMOM are not held to nodes.
        nodes = file.model().matches("[HM]?M\\d+") ? nodesOf(closure) : 0;
    }

    /** The largest error at some times and places in the box, which include the datum's own narrow ones. */
    double error(Expression datum, Box box) {
        int spare = nodes - closure.basis().order();
        if (nodes == 0 || !datum.varies(MU) || (spare >= 10 && datum.isSmooth(MU, box, spare / 4 * 2))) {
            return 0;
        }
        int more = Math.min(Math.max(4 * nodes, 100), ClosureOptions.MAX_NODES);
        Closure finer = file.with(Key.NODES.path, String.valueOf(more)).closure();
        double error = 0;
        for (double t : datum.samples(T, box, MOST_SAMPLES)) {
            for (double x : datum.samples(X, box.with(T, t), MOST_SAMPLES)) {
                error = Math.max(error, error(moments(datum, box.with(T, t).with(X, x)), finer));
            }
        }
        return error;
    }

    private double error(double[] moments, Closure finer) {
        try {
            Atoms coarse = closure.ansatz(moments).atoms();
            Atoms fine = finer.ansatz(moments).atoms();
            double error = 0;
            for (int sign : new int[] {-1, 1}) {
                double[] flux = coarse.moments(closure.basis(), mu -> Math.max(sign * mu, 0));
                Vectors.add(flux, -1, fine.moments(closure.basis(), mu -> Math.max(sign * mu, 0)));
                error = Math.max(error, Arrays.stream(flux).map(Math::abs).max().orElse(0));
            }
            return error == 0 ? 0 : error / moments[0];
        } catch (ComputationException notForThisCheck) {
            // Data that cannot be closed stop the run, with their place.
            return 0;
        }
    }

    private double[] moments(Expression datum, Box line) {
        Basis basis = closure.basis();
        Quadrature rule = Quadrature.gauss(12 + basis.order() / 2);
        double[] moments = new double[basis.size()];
        for (Box half : new Box[] {line.with(MU, -1, 0), line.with(MU, 0, 1)}) {
            double[] edges = datum.edges(MU, half);
            for (int i = 1; i < edges.length; i++) {
                Quadrature piece = rule.on(edges[i - 1], edges[i]);
                for (int q = 0; q < piece.size(); q++) {
                    double value = datum.at(line.tFrom(), line.xFrom(), piece.nodes[q]);
                    Vectors.add(moments, piece.weights[q] * value, basis.at(piece.nodes[q]));
                }
            }
        }
        return moments;
    }

    private static int nodesOf(Closure closure) {
        return closure.ansatz(new double[closure.basis().size()]).atoms().size() / 2;
    }
}
