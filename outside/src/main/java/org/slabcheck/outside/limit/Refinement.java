package org.slabcheck.outside.limit;

import static org.slabcheck.reference.Numbers.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.slabcheck.cases.seeded.SeededProblem;
import org.slabcheck.cases.seeded.Trait;
import org.slabcheck.outside.Abilities;
import org.slabcheck.outside.limit.Gauge.Level;
import org.slabcheck.outside.limit.Outcome.Verdict;
import org.slabcheck.reference.Table;

/** Refines a solver's grid until there is a verdict. A pass needs a limit that is both right and well known. */
final class Refinement {
    /** A miss of so many allowances needs no second look. */
    private static final double PLAIN_MISS = 10;
    /**
     * A finer grid shrinks the allowance, so a true miss grows against it. One that stays below this is also what slow
     * directions give while numerical diffusion outruns them, and is neither a failure nor a pass.
     */
    private static final double GROWN_MISS = 2;

    /** The most that the grids, and the solver's floor, may leave open of the mean density in a pass. */
    private static final double OPEN_BY_GRIDS = 0.005;

    private static final double OPEN_BY_FLOOR = 0.1;
    /** An error that keeps this share of its size through two refinements is stuck. That is an order of 0.16. */
    private static final double STUCK = 0.8;
    /** Stuck errors below these, in the mean and in one cell, are left to the functionals. */
    private static final double SMALL_MEAN = 1e-3;

    private static final double SMALL_CELL = 1e-2;

    record Ending(Verdict verdict, String reason, Estimate estimate) {}

    private final Gauge gauge;
    private final SeededProblem problem;
    private final double uncertainties;
    private final ToDoubleFunction<Estimate> detectable;

    /** @param detectable the smallest error that an estimate would show in every term that matters */
    Refinement(Gauge gauge, double uncertainties, ToDoubleFunction<Estimate> detectable) {
        this.gauge = gauge;
        this.uncertainties = uncertainties;
        this.detectable = detectable;
        problem = gauge.problem;
    }

    /** A solver without a file parses expressions, which is slow, so it starts lower and stops sooner. */
    static int coarsest(Abilities abilities) {
        return abilities.order() == 0 ? Gauge.ONLY_GRID : abilities.isDeclared() ? 40 : 20;
    }

    private int finest() {
        return Gauge.finest(problem) / (gauge.abilities.order() > 2 || !gauge.abilities.isDeclared() ? 2 : 1);
    }

    /** The error in a term for whose sake a result on so many cells is refined. The last grid is the dearest by far. */
    private double aim(int cells) {
        boolean declared = gauge.abilities.isDeclared();
        if (2 * cells < finest()) {
            return declared ? 0.002 : 0.01;
        }
        return declared && cells < finest() ? 0.01 : Double.POSITIVE_INFINITY;
    }

    Ending run(Table first, IntFunction<Table> solver) {
        List<Level> levels = new ArrayList<>(List.of(gauge.measure(first)));
        if (gauge.hasNoGridError()) {
            return withoutGrids(new Estimate(gauge, levels, uncertainties));
        }
        Estimate before = null;
        for (int cells = 2 * levels.get(0).cells(); ; cells *= 2) {
            levels.add(gauge.measure(solver.apply(cells)));
            if (levels.size() >= 4) {
                Estimate estimate = new Estimate(
                        gauge, List.copyOf(levels.subList(levels.size() - 4, levels.size())), uncertainties);
                Optional<Ending> ending = judge(estimate, before);
                if (ending.isPresent()) {
                    return ending.get();
                }
                before = estimate;
            }
        }
    }

    private Ending withoutGrids(Estimate estimate) {
        if (estimate.used(estimate.worst()) > 1) {
            return missed(estimate, estimate.worst());
        }
        return vague(estimate).orElse(new Ending(Verdict.PASSED, "", estimate));
    }

    private Optional<Ending> judge(Estimate now, @Nullable Estimate before) {
        boolean last = now.cells() >= finest();
        double order = now.order(1);
        double rise = order - now.order(0);
        boolean slow = order < leastOrder();
        int worst = now.worst();
        boolean misses = !(now.used(worst) <= 1);
        boolean confirmed = before != null && before.used(worst) > 1 && !(now.used(worst) <= GROWN_MISS);
        if (misses && ((now.used(worst) > PLAIN_MISS && !slow) || confirmed)) {
            return Optional.of(missed(now, worst));
        }
        boolean blownUp = !(now.levels.get(3).meanError() < 100);
        boolean settledLower = before != null && order > 0.9 && Math.abs(rise) < 0.05;
        if (blownUp || (slow && (settledLower || (last && !(rise > 0.03))))) {
            return end(
                    Verdict.DIVERGED,
                    orders(now) + (blownUp ? ", and the error is huge. Check the time step" : ""),
                    now);
        }
        Optional<String> stuck = stuck(now);
        if (last && stuck.isPresent()) {
            return end(Verdict.DIVERGED, stuck.get(), now);
        }
        boolean open = !(now.ofGrids[0] <= OPEN_BY_GRIDS * gauge.scale);
        if (misses || slow || open || stuck.isPresent()) {
            String reason = slow
                    ? orders(now)
                    : open
                            ? "they still leave " + percent(now.ofGrids[0]) + " of the density open"
                            : "a miss is too slight, or too new, to be sure";
            return last
                    ? end(
                            Verdict.INCONCLUSIVE,
                            "the results are not yet in their asymptotic range at " + now.cells() + " cells: " + reason,
                            now)
                    : Optional.empty();
        }
        boolean improvable = now.ofGrids[0] > now.allowed[0] / 2;
        if (improvable && detectable.applyAsDouble(now) > aim(now.cells())) {
            return Optional.empty();
        }
        return vague(now).or(() -> end(Verdict.PASSED, "", now));
    }

    /**
     * A scheme that samples a medium at its jumps is of first order there, and a limiter loses order at a front. A
     * solver's order above 1 is not asked at the open ends of a moment model, which all treat in their own way.
     */
    private double leastOrder() {
        double stated = gauge.abilities.order();
        boolean ownEnds = problem.has(Trait.INFLOW) && !gauge.abilities.isDeclared();
        if (problem.leeway() > 0) {
            return Double.NEGATIVE_INFINITY;
        }
        if (problem.smooth() && !ownEnds) {
            return stated - 0.25 * Math.max(1, stated / 2);
        }
        return 0.6 * Math.min(stated, problem.has(Trait.LAYERS) || problem.has(Trait.PULSE) || ownEnds ? 1 : 2);
    }

    /** Smooth functionals are blind to a wrong cell, and to errors that alternate from cell to cell. */
    private Optional<String> stuck(Estimate estimate) {
        Level coarse = estimate.levels.get(1);
        Level fine = estimate.levels.get(3);
        if (problem.leeway() > 0 || problem.has(Trait.PULSE)) {
            return Optional.empty();
        }
        double floor = estimate.floor[0] / gauge.scale;
        String grids = " of the density on " + coarse.cells() + " cells, and ";
        if (fine.meanError() > Math.max(SMALL_MEAN + floor, STUCK * coarse.meanError())) {
            return Optional.of("the mean error of a cell does not fall: it is " + Words.percent(coarse.meanError())
                    + grids + Words.percent(fine.meanError()) + " on " + fine.cells()
                    + ". Look for an oscillation from cell to cell");
        }
        boolean continuous = problem.smooth() || problem.has(Trait.STEADY);
        if (continuous && fine.largestError() > Math.max(SMALL_CELL + floor, STUCK * coarse.largestError())) {
            return Optional.of(
                    "the error of the worst cell does not fall: it is " + Words.percent(coarse.largestError())
                            + grids + Words.percent(fine.largestError()) + " on " + fine.cells()
                            + ". Look for an index that is off by one, at an end or where the medium jumps");
        }
        return Optional.empty();
    }

    private Optional<Ending> vague(Estimate estimate) {
        double floor = Arrays.stream(estimate.floor, 0, gauge.hasNoGridError() ? gauge.functionals.modes : 1)
                .average()
                .orElseThrow();
        return floor <= OPEN_BY_FLOOR * gauge.scale
                ? Optional.empty()
                : end(
                        Verdict.INCONCLUSIVE,
                        "noise and the stated accuracy leave " + percent(floor)
                                + " of the density open, which is too much for a pass. Use more particles or digits",
                        estimate);
    }

    private Ending missed(Estimate estimate, int i) {
        String grids = gauge.hasNoGridError()
                ? "the result"
                : "the limit from " + estimate.levels.get(0).cells() + " to " + estimate.cells() + " cells";
        return new Ending(
                Verdict.MISSED,
                grids + " misses the exact solution. In " + gauge.functionals.name(i) + " it is off by "
                        + percent(estimate.miss[i]) + " of the mean density, where " + percent(estimate.allowed[i])
                        + " is allowed",
                estimate);
    }

    private String orders(Estimate estimate) {
        boolean erratic = !problem.has(Trait.STEADY) && estimate.order(0) * estimate.order(1) < -1;
        return "the results converge at the orders " + text(estimate.order(0), 2) + " and " + text(estimate.order(1), 2)
                + " from " + estimate.levels.get(0).cells() + " to " + estimate.cells() + " cells, not at the stated "
                + text(gauge.abilities.order())
                + (erratic ? ". That is erratic: check that the last step ends at the final time" : "");
    }

    private String percent(double size) {
        return Words.percent(size / gauge.scale);
    }

    private static Optional<Ending> end(Verdict verdict, String reason, Estimate estimate) {
        return Optional.of(new Ending(verdict, reason, estimate));
    }
}
