package org.slabcheck.exact.steady;

import java.util.Optional;
import org.slabcheck.cases.CollisionLaw;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.angle.Directions;
import org.slabcheck.exact.angle.Exchange;
import org.slabcheck.exact.angle.Gauss;
import org.slabcheck.exact.request.Ladder;
import org.slabcheck.exact.request.Model;
import org.slabcheck.exact.request.Request;
import org.slabcheck.exact.request.Solution;
import org.slabcheck.solver.ComputationException;

/**
 * The steady solution of a linear model.
 *
 * <p>Beside each end and each jump of the data, ψ has layers like exp(−σx/μ) of every width. Cells that shrink
 * geometrically towards those places, and panels of directions that do so towards μ = 0, resolve them all at once. Each
 * rung adds two to the number of nodes in x and in μ and grades one step deeper, which gains one to two digits.
 */
public final class Steady {
    private static final int FIRST_NODES = 5;
    private static final int MOST_NODES = 31;
    /** Of one rung: about half a minute on one core, and 600 MB. */
    private static final double MOST_OPERATIONS = 6e10;

    private static final double MOST_VALUES = 7.5e7;
    /** A slab that is just below critical can seem above it with fewer nodes. */
    private static final int NODES_TO_JUDGE_CRITICALITY = 13;

    private final SlabProblem problem;
    private final Request request;
    private final Regions regions;
    private int nodes = FIRST_NODES;

    private Steady(SlabProblem problem, Request request) {
        this.problem = problem;
        this.request = request;
        regions = new Regions(problem, request);
    }

    /** Throws an {@link IllegalArgumentException} with the cause, if the problem has no solution or not just one. */
    public static Solution solve(SlabProblem problem, Request request) {
        Steady steady = new Steady(problem, request);
        return Ladder.climb(request, unused -> steady.nextRung())
                .orElseThrow(() -> new ComputationException("the problem needs too many cells and directions for the"
                        + " three solutions that an error bar takes. Use fewer layers, or smoother data"));
    }

    private Optional<Ladder.Rung> nextRung() {
        NoSolution doubt = null;
        for (; nodes <= MOST_NODES; nodes += 2) {
            Directions directions = request.model().equals(Model.KINETIC)
                    ? Panels.of(problem, nodes, regions.thinnest(), regions.nearest())
                    : Directions.of(request.model());
            double[] edges = regions.mesh(nodes, directions);
            if (!isAffordable(edges.length, directions.size(), 1)) {
                break;
            }
            Exchange exchange = new Exchange(problem.collision(), directions);
            Gain gain = new Gain(exchange, directions);
            if (!isAffordable(edges.length, directions.size(), gain.rank())) {
                break;
            }
            try {
                Equations equations = new Equations(
                        problem, request.model(), new Mesh(edges, Gauss.of(nodesInX())), directions, exchange, gain);
                nodes += 2;
                return Optional.of(equations.solve(request, regions.blur()));
            } catch (NoSolution refusal) {
                doubt = refusal;
                if (nodes >= NODES_TO_JUDGE_CRITICALITY) {
                    break;
                }
            }
        }
        if (doubt != null) {
            throw doubt;
        }
        return Optional.empty();
    }

    /** Under Laplace-Beltrami every direction is a mode, so a node in x costs far more; and the error in μ leads. */
    private int nodesInX() {
        boolean dear = problem.collision() instanceof CollisionLaw.LaplaceBeltrami
                && request.model().equals(Model.KINETIC);
        return dear ? (nodes + 3) / 2 : nodes;
    }

    private boolean isAffordable(double cells, double directions, double rank) {
        double unknowns = rank * nodesInX();
        double operations = Math.pow(unknowns, 3)
                + (problem.isPeriodic() ? 8 : 5) * directions * unknowns * (unknowns + directions)
                + directions * (directions * directions / 2 + 4 * Math.pow(nodes, 3));
        double values = Math.pow(unknowns + directions, 2) * 0.75 + directions * nodes * (nodes + 8);
        return cells * operations <= MOST_OPERATIONS && cells * values <= MOST_VALUES;
    }
}
