package org.slabcheck.features.steps.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.solver.Ansatz;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Scheme;
import org.slabcheck.solver.Slab;

/**
 * The IMEX step as it is usually coded, for one run. Newton's method starts from the cell's last multipliers and stops
 * as soon as the gradient is below the tolerance, often at once. The fluxes of that ansatz, not rescaled to the density,
 * are subtracted from the cell, so the residual stays there.
 */
final class ClassicalStep implements Scheme {
    /** An absolute tolerance gives each cell its own; they are rounded to this many a decade. */
    private static final double PER_DECADE = 8;

    private final CaseFile problem;
    private final double tolerance;
    private final boolean absolute;
    private final boolean lagged;
    private final Basis basis;
    /** Its masses are the quadrature's weights, for an isotropic ψ = 1. */
    private final Atoms rule;

    private final double[][] basisAtNodes;
    private final Map<Long, Closure> closures = new HashMap<>();
    /** With a ghost cell at each end. */
    private final Cell[] cells;

    /** @param absolute whether the tolerance is for the moments as they are, and not for density 1 */
    ClassicalStep(CaseFile problem, double tolerance, boolean absolute) {
        this.problem = problem;
        this.tolerance = tolerance;
        this.absolute = absolute;
        lagged = problem.simulation().scheme().equals(IMEX_LAGGED);
        basis = problem.closure().basis();
        double[] isotropic = new double[basis.size()];
        isotropic[0] = 2;
        rule = problem.closure().ansatz(isotropic).atoms();
        basisAtNodes = IntStream.range(0, rule.size())
                .mapToObj(q -> basis.at(rule.direction(q)))
                .toArray(double[][]::new);
        cells = Stream.generate(Cell::new).limit(problem.cells() + 2L).toArray(Cell[]::new);
    }

    @Override
    public void step(Slab slab, double t, double dt) {
        int n = slab.grid().cells();
        for (int j = 0; j < n; j++) {
            cells[j + 1].close(slab.moments(j));
        }
        cells[0].close(slab.leftGhost(t));
        cells[n + 1].close(slab.rightGhost(t));
        double courant = dt / slab.grid().width();
        for (int j = 1; j <= n; j++) {
            double[] u = cells[j].moments.clone();
            for (int k = 0; k < u.length; k++) {
                u[k] -= courant
                        * ((cells[j].rightward[k] - cells[j - 1].rightward[k])
                                + (cells[j + 1].leftward[k] - cells[j].leftward[k]));
            }
            slab.setMoments(j - 1, u);
        }
        slab.implicitSources(lagged ? t : t + dt, dt);
    }

    private Closure closure(double density) {
        long level = absolute ? Math.round(-PER_DECADE * StrictMath.log10(density)) : 0;
        return closures.computeIfAbsent(
                level,
                key -> problem.with(
                                "closure.tolerance", String.valueOf(tolerance * StrictMath.pow(10, key / PER_DECADE)))
                        .closure());
    }

    private final class Cell {
        double[] moments = new double[0];
        final double[] rightward = new double[basis.size()];
        final double[] leftward = new double[basis.size()];
        private @Nullable Ansatz last;

        void close(double[] u) {
            if (Arrays.equals(u, moments)) {
                return;
            }
            moments = u;
            last = closure(u[0] > 0 ? u[0] : 1).ansatz(u, last);
            double[] multipliers = last.multipliers();
            double[] psi = new double[rule.size()];
            for (int q = 0; q < psi.length; q++) {
                for (int k = 0; k < multipliers.length; k++) {
                    psi[q] += multipliers[k] * basisAtNodes[q][k];
                }
            }
            Field.exp(psi, psi.length);
            Arrays.fill(rightward, 0);
            Arrays.fill(leftward, 0);
            for (int q = 0; q < psi.length; q++) {
                double[] flux = rule.direction(q) > 0 ? rightward : leftward;
                for (int k = 0; k < flux.length; k++) {
                    flux[k] += u[0] * psi[q] * rule.mass(q) * rule.direction(q) * basisAtNodes[q][k];
                }
            }
        }
    }
}
