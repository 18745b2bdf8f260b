package org.slabcheck.exact.evolution;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.algebra.ComplexVector;
import org.slabcheck.exact.angle.Directions;
import org.slabcheck.exact.request.Model;
import org.slabcheck.exact.request.Request;

/**
 * Solves one problem on any level, and remembers the results.
 *
 * <p>Where the uncollided part is known exactly, it is solved for on the same mesh as well, and taken away. Its jumps
 * and its ray effects, which are the largest errors of the whole, go with it.
 */
final class Runs {
    private static final int MOST_DIRECTIONS = 600;

    private final Layout layout;
    private final Singular singular;
    private final Request request;
    private final Work work;
    private final Map<Integer, Data> data = new HashMap<>();
    private final Map<Level, Profile> done = new HashMap<>();

    Runs(Layout layout, Singular singular, Request request, Work work) {
        this.layout = layout;
        this.singular = singular;
        this.request = request;
        this.work = work;
    }

    private boolean isKinetic() {
        return request.model().family() == Model.Family.KINETIC;
    }

    /** A model's directions are what they are on every level. */
    private Level essence(Level level) {
        return isKinetic() ? level : new Level(level.bulk(), level.grading(), level.time(), 0);
    }

    Data free(Level level) {
        return data(level).free(request.model(), singular.patches().sourced);
    }

    private Data data(Level level) {
        return data.computeIfAbsent(essence(level).angle(), angle -> {
            int half = (int) Math.ceil(3 * StrictMath.pow(Level.RATIO, angle));
            if (2 * half > MOST_DIRECTIONS) {
                throw new Work.Exhausted("it needs more than " + MOST_DIRECTIONS + " directions");
            }
            Directions directions = isKinetic()
                    ? Directions.panels(new double[] {0, 1}, new int[] {half})
                    : Directions.of(request.model());
            return Data.of(layout.problem, request.model(), new Rays(layout.problem, directions));
        });
    }

    Mesh mesh(Level level) {
        return new Mesh(layout, data(level).rays(), level);
    }

    /** Nothing if the run is done already, and infinite if it cannot be. */
    double expectedWork(Level level) {
        if (done.containsKey(essence(level))) {
            return 0;
        }
        try {
            Mesh mesh = mesh(level);
            return march(data(level), mesh).expectedWork()
                    + (singular.uncollided() ? march(free(level), mesh).expectedWork() : 0);
        } catch (Work.Exhausted e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    Profile on(Level level) {
        return done.computeIfAbsent(essence(level), this::run);
    }

    private March march(Data driving, Mesh mesh) {
        return new March(layout, driving, mesh, request.tolerance());
    }

    private Profile run(Level level) {
        SlabProblem problem = layout.problem;
        Mesh mesh = mesh(level);
        Data whole = data(level);
        Rays rays = whole.rays();
        March march = march(whole, mesh);
        double[][][] psi = march.run(singular, work);
        double size = Profile.size(rays, psi);
        double residue = march.residue() * size;
        if (!Double.isFinite(size)) {
            throw new IllegalArgumentException("the solution grows past the largest number");
        }
        double[] inflow = whole.inflow(March.justBefore(problem.finalTime()));
        if (singular.uncollided()) {
            March free = march(free(level), mesh);
            double[][][] uncollided = free.run(singular, work);
            residue += free.residue() * Profile.size(rays, uncollided);
            for (int c = 0; c < psi.length; c++) {
                for (int k = 0; k < Cell.NODES; k++) {
                    ComplexVector.add(psi[c][k], -1, uncollided[c][k]);
                }
            }
            inflow = new double[rays.size()];
        }
        return new Profile(
                Profile.moments(mesh, rays, psi, request.moments()),
                Profile.currents(whole, psi, inflow),
                size,
                residue,
                String.format(
                        Locale.ROOT,
                        "%d cells, %d directions, %.0f steps",
                        mesh.cells(),
                        rays.size(),
                        mesh.allSteps()));
    }
}
