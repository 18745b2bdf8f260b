package org.slabcheck.exact.evolution;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slabcheck.cases.CollisionLaw;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.request.Request;
import org.slabcheck.exact.request.Solution;
import org.slabcheck.solver.ComputationException;

/**
 * The converged solution of a linear problem at its final time: discontinuous Galerkin in x, Gauss directions, and
 * Radau steps in t, refined until the error bar meets the tolerance or the work is spent.
 *
 * <p>The bar always comes from three runs that differ in <i>every</i> way. Cheap runs that differ in one way each only
 * choose where to refine next, so a bad choice costs time and not truth.
 */
public final class Evolution {
    private static final Level FIRST = new Level(2, 2, 2, 2);
    /** A way is refined if its error is at least this share of the largest. */
    private static final double MATTERS = 0.15;
    /** The share of the tolerance that the closed forms aim at. */
    private static final double CLOSED_FORMS = 0.01;

    private final Layout layout;
    private final Singular singular;
    private final Request request;
    private final int cosines;
    private final Work work;
    private final Runs runs;

    private Evolution(SlabProblem problem, Request request, int cosines, double limit, boolean closedForms) {
        this.request = request;
        this.cosines = cosines;
        layout = new Layout(problem);
        Singular found = Singular.of(layout, request.model());
        singular = closedForms ? found : found.withAllScatteringOnMeshes();
        work = new Work(limit, request.progress());
        runs = new Runs(layout, singular, request, work);
    }

    /**
     * A tolerance that is out of reach gives the best solution found, with its larger error.
     *
     * @param cosines 0, or the number of cosine coefficients that the errors are to bound in place of the rows
     * @throws IllegalArgumentException for data that are not finite, or rates that are negative
     * @throws ComputationException if the limits allow not even the three runs that an error bar needs
     */
    public static Solution solve(SlabProblem problem, Request request, int cosines) {
        return solve(problem, request, cosines, Work.LIMIT, true);
    }

    /** For tests: with another limit of work, and perhaps without the closed form of the scattered particles. */
    static Solution solve(SlabProblem problem, Request request, int cosines, double limit, boolean closedForms) {
        try {
            return new Evolution(withoutIdleCollisions(problem), request, cosines, limit, closedForms).refine();
        } catch (Work.Exhausted e) {
            throw new ComputationException("no error bar can be had for this problem, even on the coarsest mesh that"
                    + " resolves its data: " + e.getMessage());
        }
    }

    private static SlabProblem withoutIdleCollisions(SlabProblem p) {
        if (p.scattering().enclosure(Layout.box(p)).magnitude() != 0) {
            return p;
        }
        return new SlabProblem(
                p.left(),
                p.right(),
                p.finalTime(),
                CollisionLaw.ISOTROPIC,
                p.absorption(),
                p.scattering(),
                p.multiplication(),
                p.source(),
                p.initial(),
                p.pulse(),
                p.leftEnd(),
                p.rightEnd());
    }

    private Solution refine() {
        if (!isAffordable(FIRST)) {
            throw new Work.Exhausted("it is past the limit of work or memory");
        }
        Verdict verdict = new Verdict(layout.problem, request, cosines, known());
        Level level = FIRST;
        Verdict.Found found = judge(verdict, level);
        try {
            while (!found.solution().meets(request.tolerance()) && !found.limited()) {
                Optional<Level> next = next(level);
                if (next.isEmpty()) {
                    break;
                }
                level = next.get();
                found = judge(verdict, level);
            }
        } catch (Work.Exhausted e) {
            request.progress().accept("stopped, as " + e.getMessage());
        }
        return found.solution();
    }

    private Optional<Uncollided> known() {
        if (!singular.uncollided()) {
            return Optional.empty();
        }
        double pulse = singular.weight() / layout.length();
        double size = runs.on(FIRST).size();
        // On the mesh a pulse leaves spikes, which are no measure of its density.
        size = singular.meshedWeight() != 0 ? Math.min(size, pulse) : size;
        size += singular.endless().mass() / layout.length();
        double allowed = CLOSED_FORMS * request.tolerance() * size + Double.MIN_NORMAL;
        Data free = runs.free(FIRST);
        return Optional.of(new Uncollided(layout, singular, free, request, runs.mesh(FIRST).edges, allowed, work));
    }

    private static List<Level> chain(Level level) {
        return List.of(level.coarser().coarser(), level.coarser(), level);
    }

    private boolean isAffordable(Level level) {
        return chain(level).stream().mapToDouble(runs::expectedWork).sum() <= work.left();
    }

    private Verdict.Found judge(Verdict verdict, Level level) {
        List<Profile> profiles = chain(level).stream().map(runs::on).toList();
        Verdict.Found found = verdict.of(profiles.get(0), profiles.get(1), profiles.get(2));
        request.progress()
                .accept(String.format(
                        Locale.ROOT,
                        "%s: error %.1e",
                        profiles.get(2).description(),
                        found.solution().largestError()));
        return found;
    }

    /** Finer in the ways that matter, or in as many of the first of them as can be paid for. */
    private Optional<Level> next(Level level) {
        Level base = level.coarser().coarser();
        double[] errors = IntStream.range(0, Level.WAYS)
                .mapToDouble(way -> Change.between(
                                runs.on(base), runs.on(base.finer(way)), request.places(), layout.problem, cosines)
                        .largest())
                .toArray();
        double largest = Arrays.stream(errors).max().orElseThrow();
        List<Integer> ways = IntStream.range(0, Level.WAYS)
                .filter(way -> errors[way] >= MATTERS * largest)
                .boxed()
                .sorted(Comparator.comparingDouble(way -> -errors[way]))
                .toList();
        for (int count = ways.size(); count > 0; count--) {
            Level next = level;
            for (int way : ways.subList(0, count)) {
                next = next.finer(way);
            }
            if (isAffordable(next)) {
                return Optional.of(next);
            }
            if (errors[ways.get(count - 1)] > largest / 2) {
                break;
            }
        }
        return Optional.empty();
    }
}
