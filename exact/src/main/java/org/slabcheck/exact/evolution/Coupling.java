package org.slabcheck.exact.evolution;

import java.util.ArrayList;
import java.util.List;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.algebra.ComplexMatrix;
import org.slabcheck.exact.algebra.ComplexVector;

/** Finds ψ on all the edges of the mesh, from what each cell emits without inflow and how it answers an inflow. */
final class Coupling {
    /** By edge: ψ in the directions that point left, and in those that point right. */
    final ComplexVector[] leftward;

    final ComplexVector[] rightward;
    /** By cell: the caller's to fill before each solution. */
    final ComplexVector[] emittedLeft;

    final ComplexVector[] emittedRight;

    private final int cells;
    private final int half;
    private final int[] partners;
    private final List<Passage> passages = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    /** From what enters the slab at first to what enters after any number of rounds. Empty if nothing returns. */
    private final ComplexMatrix rounds;

    private final ComplexVector scratch;

    /** A cell that turns nothing round. */
    private record Passage(ComplexVector left, ComplexVector right) {}

    /**
     * A cell added to the right of those before it, whose albedo it needs. This is the adding method: a block LU
     * decomposition in which every factor is a physical response, and so bounded.
     *
     * @param bounces between the cell and those before it, any number of times
     * @param back from the cell's right edge to its left one, bounces included
     */
    private record Link(
            ComplexMatrix albedo,
            ComplexMatrix reflected,
            ComplexMatrix bounces,
            ComplexMatrix on,
            ComplexMatrix back) {}

    /** @param gains one for each cell, or none if the gain is left to the caller */
    Coupling(SlabProblem problem, List<Cell> mesh, List<Rescattering> gains) {
        cells = mesh.size();
        half = mesh.get(0).through.size() / 2;
        leftward = ComplexVector.array(cells + 1, half);
        rightward = ComplexVector.array(cells + 1, half);
        emittedLeft = ComplexVector.array(cells, half);
        emittedRight = ComplexVector.array(cells, half);
        scratch = new ComplexVector(half);
        for (Cell cell : mesh) {
            passages.add(new Passage(cell.through.part(0, half), cell.through.part(half, half)));
        }
        ComplexMatrix albedo = new ComplexMatrix(half, half);
        for (Rescattering gain : gains) {
            ComplexMatrix reflected = gain.response.quarter(0, half);
            ComplexMatrix bounces = reflected.times(albedo).sumPowers();
            ComplexMatrix on = gain.response.quarter(half, half);
            ComplexMatrix back = bounces.times(gain.response.quarter(0, 0));
            links.add(new Link(albedo, reflected, bounces, on, back));
            ComplexMatrix returned = albedo.times(back);
            albedo = gain.response.quarter(half, 0);
            for (int j = 0; j < half; j++) {
                on.addTimes(returned.columns[j], albedo.columns[j]);
            }
        }
        links.add(new Link(albedo, albedo, albedo, albedo, albedo));
        partners = partners(problem, 2 * half);
        int n = problem.isPeriodic() || partners[0] >= 0 || partners[half] >= 0 ? 2 * half : 0;
        rounds = new ComplexMatrix(n, n);
        for (int j = 0; j < n; j++) {
            ComplexVector unit = new ComplexVector(n);
            unit.re[j] = 1;
            cross(unit);
            addReturning(rounds.columns[j]);
        }
        rounds.sumPowers();
    }

    /** For each direction that enters the slab, the one whose outflow it continues, or −1. */
    static int[] partners(SlabProblem problem, int n) {
        int[] partners = new int[n];
        for (int j = 0; j < n; j++) {
            SlabProblem.End end = j < n / 2 ? problem.rightEnd() : problem.leftEnd();
            partners[j] = end instanceof SlabProblem.Mirror ? n - 1 - j : problem.isPeriodic() ? j : -1;
        }
        return partners;
    }

    /** @param inflow the data of each direction, at the end where it enters */
    void solve(ComplexVector inflow) {
        cross(inflow);
        if (rounds.columns.length > 0) {
            ComplexVector returning = new ComplexVector(2 * half);
            addReturning(returning);
            ComplexVector all = inflow.part(0, 2 * half);
            rounds.addTimes(returning, all);
            cross(all);
        }
    }

    private void addReturning(ComplexVector sum) {
        for (int j = 0; j < partners.length; j++) {
            if (partners[j] >= 0) {
                ComplexVector out = partners[j] < half ? leftward[0] : rightward[cells];
                sum.re[j] += out.re[partners[j] % half];
                sum.im[j] += out.im[partners[j] % half];
            }
        }
    }

    /** Solves the slab with open ends. */
    private void cross(ComplexVector inflow) {
        leftward[cells].set(0, inflow, 0, half);
        rightward[0].set(0, inflow, half, half);
        if (links.size() == 1) {
            for (int c = 0, d = cells - 1; c < cells; c++, d--) {
                rightward[c + 1].set(emittedRight[c]);
                rightward[c + 1].addProduct(passages.get(c).right, rightward[c]);
                leftward[d].set(emittedLeft[d]);
                leftward[d].addProduct(passages.get(d).left, leftward[d + 1]);
            }
            return;
        }
        // First as if nothing came from the right of each cell, then with what does.
        for (int c = 0; c < cells; c++) {
            Link link = links.get(c);
            scratch.set(emittedLeft[c]);
            link.reflected.addTimes(rightward[c], scratch);
            leftward[c].clear();
            link.bounces.addTimes(scratch, leftward[c]);
            scratch.set(rightward[c]);
            link.albedo.addTimes(leftward[c], scratch);
            rightward[c + 1].set(emittedRight[c]);
            link.on.addTimes(scratch, rightward[c + 1]);
        }
        for (int c = cells - 1; c >= 0; c--) {
            links.get(c + 1).albedo.addTimes(leftward[c + 1], rightward[c + 1]);
            links.get(c).back.addTimes(leftward[c + 1], leftward[c]);
        }
    }
}
