package org.slabcheck.exact.evolution;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.algebra.ComplexVector;
import org.slabcheck.exact.request.Places;
import org.slabcheck.exact.request.Request;
import org.slabcheck.exact.request.Solution;

/**
 * Turns three runs, each finer in every way than the one before, into a solution with its error bar.
 *
 * <p>If errors fall by q a level, the finest run's is q/(1 − q) times the last change. The bar is {@link #SAFETY} times
 * that and never less than so many changes, which is enough also for an error of first order that hides beneath a larger
 * one of high order. A change counts as no less than q times the one before it, nor than that of the broad averages.
 */
final class Verdict {
    private static final double SAFETY = 3;
    /** Of cells of degree 5, whose errors fall by 1.5⁻⁶. */
    private static final double BEST_RATE = 0.08;

    private static final double WORST_RATE = 0.9;

    private final SlabProblem problem;
    private final Request request;
    private final int cosines;
    private final Optional<Uncollided> known;
    /** For each row, and then for the two ends. */
    private final double[][] knownRows;

    /** @param limited whether rounding or the closed forms make up most of the error, so that no mesh would help */
    record Found(Solution solution, boolean limited) {}

    Verdict(SlabProblem problem, Request request, int cosines, Optional<Uncollided> known) {
        this.cosines = cosines;
        this.problem = problem;
        this.request = request;
        this.known = known;
        Places places = request.places();
        double[] nothing = new double[request.moments() + 3];
        knownRows = IntStream.range(0, places.size() + 2)
                .parallel()
                .mapToObj(row -> {
                    double end = row == places.size() ? problem.left() : problem.right();
                    boolean isEnd = row >= places.size();
                    return known.map(part -> isEnd ? part.row(end, end) : part.row(places.from(row), places.to(row)))
                            .orElse(nothing);
                })
                .toArray(double[][]::new);
    }

    Found of(Profile coarse, Profile middle, Profile fine) {
        Places places = request.places();
        int count = request.moments();
        Change before = Change.between(coarse, middle, places, problem, cosines);
        Change now = Change.between(middle, fine, places, problem, cosines);
        double measured = now.largest() / (before.largest() + fine.residue() + Double.MIN_NORMAL);
        double rate = Math.max(BEST_RATE, Math.min(WORST_RATE, measured));
        double factor = SAFETY * Math.max(1, rate / (1 - rate));
        double broad = Math.max(now.broad(), rate * before.broad());
        double[][] moments = new double[places.size()][];
        double[] errors = new double[places.size()];
        double density = fine.moments()
                .nodes()
                .map(x -> Math.abs(fine.moments().at(x)[0]
                        + known.map(part -> part.roughDensity(x)).orElse(0.0)))
                .max()
                .orElseThrow();
        double removable = 0;
        for (int row = 0; row < errors.length; row++) {
            double from = places.from(row);
            moments[row] = fine.moments().average(from, places.to(row));
            errors[row] = factor * Math.max(broad, Math.max(now.rows()[row], rate * before.rows()[row]));
            double lasting = fine.residue() + knownRows[row][count + 2];
            // With a direction 0 the moments jump where the data do, and the bar spans both sides.
            double gap = places.isPoint(row)
                    ? Change.distance(
                            fine.moments().at(Math.max(problem.left(), from - Layout.blur(problem))),
                            fine.moments().at(Math.min(problem.right(), from + Layout.blur(problem))))
                    : 0;
            removable = Math.max(removable, errors[row] > 3 * lasting + gap / 20 ? errors[row] + gap : 0);
            errors[row] += lasting + gap;
            ComplexVector.add(moments[row], 1, knownRows[row]);
            density = Math.max(density, Math.abs(moments[row][0]));
        }
        if (cosines > 0) {
            Arrays.fill(errors, Arrays.stream(errors).average().orElse(0));
        }
        double[] left = knownRows[errors.length];
        double[] right = knownRows[errors.length + 1];
        double[] j = fine.currents();
        Solution.Currents currents = new Solution.Currents(
                j[0] + left[count + 1],
                j[1] + left[count],
                j[2] + right[count],
                j[3] + right[count + 1],
                2 * factor * Math.max(broad, Math.max(now.currents(), rate * before.currents()))
                        + fine.residue()
                        + Math.max(left[count + 2], right[count + 2]));
        Arrays.setAll(errors, row -> Double.isNaN(errors[row]) ? Double.POSITIVE_INFINITY : errors[row]);
        return new Found(
                new Solution(moments, errors, currents, density), removable <= request.tolerance() * density / 2);
    }
}
