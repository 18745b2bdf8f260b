package org.slabcheck.exact.evolution;

import static org.slabcheck.exact.evolution.Cell.NODES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.complex.Complex;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.algebra.ComplexVector;

/**
 * Solves the steady problem (λ + μ∂x + loss − gain)y = sources on the mesh, for one complex λ. A direct one does so in
 * one pass. Otherwise a pass takes the gain from the y before it, which is cheaper where few collisions fall in a step.
 */
final class Resolvent {
    /** By cell and node. The sources and the inflow are the caller's to fill, and so is a first guess at y. */
    final ComplexVector[][] y;

    final ComplexVector[][] sources;
    final ComplexVector inflow;

    private final Rays rays;
    private final List<Cell> cells = new ArrayList<>();
    private final List<Rescattering> gains = new ArrayList<>();
    private final Coupling coupling;
    private final ComplexVector[] inflows;
    private final ComplexVector[] right;
    private final ComplexVector edge;
    private final ComplexVector scratch;
    private final ComplexVector modes;
    private final ComplexVector multiplied;

    /** What a cell's equations depend on. */
    record Kind(double width, List<Rates> rates) {}

    Resolvent(SlabProblem problem, Rays rays, Complex lambda, List<Kind> kinds, boolean direct) {
        this.rays = rays;
        Map<Kind, Cell> known = new HashMap<>();
        IdentityHashMap<Cell, Rescattering> knownGains = new IdentityHashMap<>();
        for (Kind kind : kinds) {
            Cell cell = known.computeIfAbsent(kind, each -> new Cell(rays, lambda, each.width, each.rates));
            cells.add(cell);
            if (direct) {
                gains.add(knownGains.computeIfAbsent(cell, each -> new Rescattering(rays, each)));
            }
        }
        coupling = new Coupling(problem, cells, gains);
        int n = rays.size();
        y = new ComplexVector[kinds.size()][];
        sources = new ComplexVector[kinds.size()][];
        for (int c = 0; c < y.length; c++) {
            y[c] = ComplexVector.array(NODES, n);
            sources[c] = ComplexVector.array(NODES, n);
        }
        inflow = new ComplexVector(n);
        inflows = ComplexVector.array(y.length, n);
        right = ComplexVector.array(NODES, n);
        edge = new ComplexVector(n);
        scratch = new ComplexVector(rays.rank());
        modes = new ComplexVector(NODES * rays.rank());
        multiplied = new ComplexVector(modes.size());
    }

    /**
     * Overwrites y.
     *
     * @param extra further sources for this pass, by cell and node; or none
     * @return the largest change of y on an edge since the pass before, relative to the largest y there
     */
    double pass(ComplexVector[][] extra) {
        int half = rays.half();
        boolean direct = !gains.isEmpty();
        for (int c = 0; c < y.length; c++) {
            Cell cell = cells.get(c);
            for (int k = 0; k < NODES; k++) {
                right[k].set(sources[c][k]);
                if (extra.length > 0) {
                    right[k].add(1, 0, extra[c][k]);
                }
            }
            if (!direct) {
                Rescattering.collide(rays, cell, y[c], scratch, modes);
                Rescattering.emit(rays, modes, right);
            }
            clear(y[c]);
            cell.addSolution(right, y[c]);
            Cell.outflow(y[c], edge);
            if (direct) {
                Rescattering.collide(rays, cell, y[c], scratch, modes);
                gains.get(c).escaping.addTimes(modes, edge);
            }
            coupling.emittedLeft[c].set(0, edge, 0, half);
            coupling.emittedRight[c].set(0, edge, half, half);
        }
        coupling.solve(inflow);
        double change = 0;
        double size = Double.MIN_NORMAL;
        for (int c = 0; c < y.length; c++) {
            Cell cell = cells.get(c);
            edge.set(0, coupling.leftward[c + 1], 0, half);
            edge.set(half, coupling.rightward[c], 0, half);
            for (int k = 0; k < NODES; k++) {
                y[c][k].addProduct(cell.entered[k], edge);
            }
            if (direct) {
                Rescattering.collide(rays, cell, y[c], scratch, modes);
                multiplied.clear();
                gains.get(c).multiplied.addTimes(modes, multiplied);
                clear(right);
                Rescattering.emit(rays, multiplied, right);
                cell.addSolution(right, y[c]);
            }
            inflows[c].add(-1, 0, edge);
            change = Math.max(change, norm(inflows[c]));
            size = Math.max(size, norm(edge));
            inflows[c].set(edge);
        }
        return change / size;
    }

    private double norm(ComplexVector psi) {
        double sum = 0;
        for (int j = 0; j < psi.size(); j++) {
            sum += rays.weight[j] * (Math.abs(psi.re[j]) + Math.abs(psi.im[j]));
        }
        return sum;
    }

    private static void clear(ComplexVector[] vectors) {
        for (ComplexVector vector : vectors) {
            vector.clear();
        }
    }
}
