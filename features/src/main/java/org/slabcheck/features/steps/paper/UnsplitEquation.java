package org.slabcheck.features.steps.paper;

import java.util.Arrays;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Boundary;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Observer;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.State;

/**
 * Puts each pair of consecutive states into the paper's equation (4.1), written out afresh: in monomial moments, as a
 * difference of fluxes, with the source at the new time. Only the ansatz and the cell averages are the solver's.
 */
final class UnsplitEquation implements Observer {
    private final Problem problem;
    private final Closure closure;
    private final boolean laplaceBeltrami;
    private final int order;
    private double[][] before = new double[0][];
    private double timeBefore;

    /** Relative to the largest density of its step; NaN before the first step. */
    double largestResidual = Double.NaN;

    String worstPlace = "no step";

    UnsplitEquation(Simulation simulation, boolean laplaceBeltrami) {
        problem = simulation.problem();
        closure = simulation.closure();
        order = closure.basis().order();
        this.laplaceBeltrami = laplaceBeltrami;
        if (closure.basis().kind() != Basis.Kind.FULL
                || problem.left() instanceof Boundary.Mirror
                || problem.right() instanceof Boundary.Mirror) {
            throw new InputException("The paper's equation is for full moments, and for periodic or given boundaries.");
        }
    }

    @Override
    public void afterStep(State state) {
        double[][] now = new double[state.grid().cells()][];
        Arrays.setAll(now, state::monomialMoments);
        if (state.step() > 0) {
            largestResidual = state.step() == 1 ? 0 : largestResidual;
            check(now, state.time());
        }
        before = now;
        timeBefore = state.time();
    }

    private void check(double[][] now, double t) {
        Grid grid = problem.grid();
        double[][] flux = new double[now.length + 1][];
        Arrays.setAll(
                flux,
                edge -> flux(
                        edge > 0 ? before[edge - 1] : ghost(problem.left(), before[now.length - 1]),
                        edge < now.length ? before[edge] : ghost(problem.right(), before[0])));
        // These integrate over μ too, and so are twice the cell averages.
        double[][] absorption = grid.averages(problem.medium().absorption(), t, 0);
        double[][] scattering = grid.averages(problem.medium().scattering(), t, 0);
        double[][] emission = grid.averages(problem.medium().source(), t, order);
        double scale = Arrays.stream(now).mapToDouble(u -> u[0]).max().orElseThrow();
        for (int j = 0; j < now.length; j++) {
            for (int k = 0; k <= order; k++) {
                double source =
                        scattering[j][0] / 2 * collision(now[j], k) + emission[j][k] - absorption[j][0] / 2 * now[j][k];
                double rate = source - (flux[j + 1][k] - flux[j][k]) / grid.width();
                double gap = Math.abs(now[j][k] - before[j][k] - (t - timeBefore) * rate);
                double residual = gap == 0 ? 0 : gap / scale;
                if (Double.compare(residual, largestResidual) > 0) {
                    largestResidual = residual;
                    worstPlace = "u" + k + " of cell " + (j + 1) + " at t = " + Numbers.text(t, 6);
                }
            }
        }
    }

    private double[] ghost(Boundary boundary, double[] oppositeCell) {
        return boundary instanceof Boundary.Inflow inflow
                ? new Grid(0, 1, 1).averages(inflow.psi(), timeBefore, order)[0]
                : oppositeCell;
    }

    private double[] flux(double[] left, double[] right) {
        double[] flux = new double[order + 1];
        for (int sign : new int[] {1, -1}) {
            Atoms ansatz = closure.ansatz(closure.basis().fromStandard(sign > 0 ? left : right))
                    .atoms();
            for (int i = 0; i < ansatz.size(); i++) {
                double term = ansatz.direction(i) * sign > 0 ? ansatz.mass(i) : 0;
                for (int k = 0; k <= order; k++) {
                    term *= ansatz.direction(i);
                    flux[k] += term;
                }
            }
        }
        return flux;
    }

    /** ⟨μᵏC(ψ)⟩; for Laplace-Beltrami, from two integrations by parts. */
    private double collision(double[] u, int k) {
        if (laplaceBeltrami) {
            return ((k < 2 ? 0 : k * (k - 1) * u[k - 2]) - k * (k + 1) * u[k]) / 2;
        }
        return (k % 2 == 0 ? u[0] / (k + 1) : 0) - u[k];
    }
}
