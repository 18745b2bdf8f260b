package org.slabcheck.outside.limit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.cases.seeded.SeededProblem;
import org.slabcheck.cases.seeded.Trait;
import org.slabcheck.exact.request.Model;
import org.slabcheck.outside.Abilities;
import org.slabcheck.outside.Abilities.Values;
import org.slabcheck.reference.Table;

/** Measures a solver's results for one problem against the right answer. */
final class Gauge {
    /**
     * The only grid of a solver without grid error. Few cells suit Monte Carlo: the standard error of a wide tally
     * knows how its parts are correlated, and that of many narrow ones does not.
     */
    static final int ONLY_GRID = 10;

    /** Numerical boundary layers at an open end do not shrink in height, so this share of the slab is left out there. */
    private static final double MARGIN = 0.05;

    final SeededProblem problem;
    final Abilities abilities;
    final Functionals functionals;
    final Answers.Answer answer;
    /** The mean density, which all sizes are relative to. */
    final double scale;

    private final double[] reference;

    /**
     * One result.
     *
     * @param error in each cell
     * @param miss the error of each functional
     * @param noise bounds the standard error of each
     * @param meanError of the density, in size, beyond what the answer's own error and the noise explain
     * @param largestError the same for the worst cell and moment
     */
    @SuppressWarnings("ArrayRecordComponent") // Levels are never compared as records.
    record Level(int cells, Profile error, double[] miss, double[] noise, double meanError, double largestError) {}

    Gauge(SeededProblem problem, Abilities abilities, boolean noisy) {
        this.problem = problem;
        this.abilities = abilities;
        Model model = Model.parse(problem.file().model());
        int moments = abilities.momentsOf(model);
        double tolerance =
                Math.max(abilities.accuracy() / 10, noisy ? 1e-4 : model.equals(Model.KINETIC) ? 1e-5 : 1e-6);
        if (hasNoGridError()) {
            answer = Answers.of(problem, ONLY_GRID, abilities.values(), moments, tolerance);
            functionals = Functionals.rows(moments, answer.values().cells());
            reference = functionals.of(answer.values());
        } else {
            answer = Answers.of(problem, finest(problem), Values.AVERAGES, moments, tolerance);
            functionals = Functionals.cosines(
                    moments, problem.slab().isOpen() && problem.leeway() == 0 && !problem.has(Trait.PULSE));
            // Averages give an integral to O(Δx²), and one extrapolation removes that.
            double[] fine = functionals.of(answer.values());
            double[] coarse = functionals.of(answer.values().coarsened(finest(problem) / 2));
            reference = IntStream.range(0, fine.length)
                    .mapToDouble(i -> (4 * fine[i] - coarse[i]) / 3)
                    .toArray();
        }
        scale = answer.values().mean();
    }

    /** The grid of the right answer, and so the finest that a solver can be asked for. */
    static int finest(SeededProblem problem) {
        return problem.has(Trait.STEADY) ? 2560 : 1280;
    }

    boolean hasNoGridError() {
        return abilities.order() == 0;
    }

    /**
     * Up to order 2 the functionals are held to the true integrals, since the extrapolation removes the O(Δx²) of their
     * quadrature, and of taking a centre for an average. Beyond that they are held to the same sums of the answer.
     */
    Level measure(Table result) {
        Profile values = onCells(Profile.of(result, functionals.moments, ""));
        Profile sigma = pooled(onCells(Profile.of(result, functionals.moments, "_sigma")));
        int cells = values.cells();
        Profile error = values.plus(-1, hasNoGridError() ? answer.values() : asSolver(answer.values(), cells));
        double[] miss = abilities.order() > 2 ? functionals.of(error) : minus(functionals.of(values), reference);
        Profile doubt = answer.errors().coarsened(cells).plus(Estimate.STANDARD_ERRORS, sigma);
        Profile excess = error.tabulate(cells, (k, i) -> Math.max(0, Math.abs(error.at(k, i)) - doubt.at(k, i)));
        int from = isOpen(problem.slab().leftEnd()) ? (int) (MARGIN * cells) : 0;
        int to = cells - (isOpen(problem.slab().rightEnd()) ? (int) (MARGIN * cells) : 0);
        double largest = IntStream.range(from, to)
                .mapToObj(excess::row)
                .flatMapToDouble(Arrays::stream)
                .max()
                .orElseThrow();
        return new Level(cells, error, miss, functionals.bound(sigma), excess.mean() / scale, largest / scale);
    }

    /** The functionals of averages over any grid finer than {@link #ONLY_GRID}. */
    double[] reduce(Profile averages) {
        return functionals.of(hasNoGridError() ? asSolver(averages, ONLY_GRID) : averages);
    }

    /** The right answer as the solver would write it on so many cells. */
    Profile expected(int cells) {
        return hasNoGridError() ? answer.values() : asSolver(answer.values(), cells);
    }

    private Profile asSolver(Profile averages, int cells) {
        boolean pointwise = abilities.values() != Values.AVERAGES && (hasNoGridError() || abilities.order() > 2);
        return pointwise
                ? onCells(averages.points(cells, abilities.values() == Values.EDGES))
                : averages.coarsened(cells);
    }

    private Profile onCells(Profile rows) {
        return abilities.values() == Values.EDGES && !hasNoGridError() ? rows.betweenEdges() : rows;
    }

    /** A standard error from a few batches is itself uncertain, and one that is too small would be a false alarm. */
    private static Profile pooled(Profile sigma) {
        int last = sigma.cells() - 1;
        return sigma.tabulate(
                sigma.cells(),
                (k, i) -> Math.max(
                        sigma.at(k, i),
                        (sigma.at(k, Math.abs(i - 1)) + sigma.at(k, last - Math.abs(last - i - 1))) / 2));
    }

    private static boolean isOpen(SlabProblem.End end) {
        return !(end instanceof SlabProblem.Mirror || end instanceof SlabProblem.Periodic);
    }

    static double[] minus(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
    }
}
