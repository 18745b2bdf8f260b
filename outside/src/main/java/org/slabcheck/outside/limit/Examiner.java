package org.slabcheck.outside.limit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.cases.seeded.SeededProblem;
import org.slabcheck.cases.seeded.SeededProblem.Unavailable;
import org.slabcheck.cases.seeded.Trait;
import org.slabcheck.files.InputException;
import org.slabcheck.outside.Abilities;
import org.slabcheck.outside.limit.Diagnosis.Fit;
import org.slabcheck.outside.limit.Outcome.Verdict;
import org.slabcheck.outside.limit.Refinement.Ending;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;

/** Puts seeded problems to one solver, and judges its answers. It serves a whole run, and is thread-safe. */
public final class Examiner {
    /** A term that moves the solution by less than this is no reason to refine the grid. */
    private static final double MATTERS = 0.03;
    /** A result that is off by more than this on two grids is no approximation. */
    private static final double FAR = 0.6;

    private final Abilities abilities;
    private final Function<CaseFile, Table> solver;
    private final long seed;
    /** How many more misses get the search through all causes, which takes dozens of exact solutions. */
    private final AtomicInteger searches;

    private final AtomicBoolean simplified = new AtomicBoolean();
    /** The causes that every miss is tried against, besides the terms. */
    private final Set<String> suspected = ConcurrentHashMap.newKeySet();

    /** @param thorough whether to look beyond the terms of the equation for what explains a miss */
    public Examiner(Abilities abilities, Function<CaseFile, Table> solver, long seed, boolean thorough) {
        this.abilities = abilities;
        this.solver = solver;
        this.seed = seed;
        searches = new AtomicInteger(thorough ? 3 : 0);
        suspected.addAll(thorough ? Causes.LOOKALIKES : Set.of());
    }

    public Abilities abilities() {
        return abilities;
    }

    /**
     * The limit test.
     *
     * @param words as for {@link SeededProblem#draw}
     * @throws Unavailable if there is no such problem for this solver
     */
    public Outcome limit(String words, String model, double uncertainties) {
        SeededProblem problem = SeededProblem.draw(words, abilities.supports(), model, seed);
        Table first = solve(problem, Refinement.coarsest(abilities));
        Gauge gauge = gauge(problem, first);
        Causes causes = new Causes(problem, gauge.functionals.moments);
        Diagnosis diagnosis = new Diagnosis(gauge, causes);
        Map<String, double[]> slopes = new LinkedHashMap<>();
        causes.terms().forEach(cause -> diagnosis.slope(cause).ifPresent(slope -> slopes.put(cause.term(), slope)));
        ToDoubleFunction<Estimate> detectable = estimate -> slopes.values().stream()
                .filter(slope -> Arrays.stream(slope).anyMatch(value -> Math.abs(value) > MATTERS * gauge.scale))
                .mapToDouble(estimate::detectable)
                .max()
                .orElse(0);
        Ending ending = new Refinement(gauge, uncertainties, detectable).run(first, cells -> solve(problem, cells));
        Estimate estimate = ending.estimate();

        Notes notes = new Notes(problem);
        notes.verdict(ending.verdict(), estimate.cells());
        if (ending.verdict() == Verdict.PASSED || ending.verdict() == Verdict.MISSED) {
            slopes.forEach((term, slope) -> notes.detectable(term, estimate.detectable(slope)));
        }
        String message = notes.subject() + ": " + ending.reason() + ".";
        Optional<CaseFile> simplest = Optional.empty();
        if (ending.verdict() == Verdict.DIVERGED) {
            notes.suspect("order", "", Double.NaN, 1, 0);
        } else if (ending.verdict() == Verdict.MISSED) {
            List<Fit> fits = new ArrayList<>(diagnosis.of(causes.terms(), estimate));
            boolean searched = fits.isEmpty() && searches.getAndDecrement() > 0;
            List<Cause> others = causes.others().stream()
                    .filter(cause -> searched || suspected.contains(cause.name()))
                    .toList();
            diagnosis.of(others, estimate).forEach(fit -> fits.add(fit.handicapped()));
            fits.sort(Comparator.comparingDouble(Fit::leftOver));
            for (Fit fit : fits) {
                suspected.add(fit.cause().name());
                notes.suspect(fit);
            }
            if (fits.isEmpty()) {
                notes.suspect(Summary.NONE, "", Double.NaN, 0, 0);
                simplest = searched && !simplified.getAndSet(true)
                        ? Optional.of(simplest(words, problem, uncertainties))
                        : simplest;
            }
            message += "\n" + explanation(fits, gauge, first);
        }
        boolean plotted = ending.verdict() != Verdict.PASSED;
        return new Outcome(
                ending.verdict(),
                message,
                estimate.used(estimate.worst()),
                notes.all(),
                plotted ? Optional.of(curves(gauge, estimate)) : Optional.empty(),
                simplest);
    }

    /** Solves a simple problem on two grids. It has MISSED if a slip explains the result, and DIVERGED if nothing does. */
    public Outcome plumbing(String model) {
        SeededProblem problem = SeededProblem.draw(Trait.SIMPLE.toString(), abilities.supports(), model, seed);
        int cells = Refinement.coarsest(abilities);
        Table first = solve(problem, cells);
        Gauge gauge = gauge(problem, first);
        Profile error = gauge.measure(first).error();
        if (!gauge.hasNoGridError()) {
            Profile fine = gauge.measure(solve(problem, 2 * cells)).error().coarsened(cells);
            error = fine.plus(1 / (StrictMath.pow(2, abilities.order()) - 1), fine.plus(-1, error));
        }
        Profile exact = gauge.expected(cells);
        Profile result = exact.plus(1, error);
        double distance = Plumbing.distance(result, exact);
        Optional<Plumbing.Slip> slip = Plumbing.explain(result, exact);
        Notes notes = new Notes(problem);
        slip.ifPresent(found -> found.terms()
                .forEach(term -> notes.suspect(term, "", term.equals("scale") ? found.factor() : Double.NaN, 1, 0)));
        Verdict verdict = slip.isPresent() ? Verdict.MISSED : distance <= FAR ? Verdict.PASSED : Verdict.DIVERGED;
        return new Outcome(
                verdict,
                notes.subject() + ": the result is off by " + Words.percent(distance) + ".\n"
                        + slip.map(found -> String.join("\n", found.advice()))
                                .orElse("No other scale, direction or basis explains that."),
                distance / FAR,
                notes.all(),
                verdict == Verdict.PASSED
                        ? Optional.empty()
                        : Optional.of(curves(problem, "u0", exact.column(0), result.column(0))),
                Optional.empty());
    }

    /** For each of these values of σs·Δx. */
    public DiffusionLimit diffusionLimit(String model, double... thicknesses) {
        return DiffusionLimit.measure(abilities, solver, model, thicknesses);
    }

    private Table solve(SeededProblem problem, int cells) {
        return solver.apply(problem.file().withCells(cells));
    }

    private Gauge gauge(SeededProblem problem, Table first) {
        try {
            return new Gauge(problem, abilities, first.hasColumn("u0_sigma"));
        } catch (InputException refused) {
            throw new Unavailable("it has no exact solution: " + refused.getMessage());
        }
    }

    private static String explanation(List<Fit> fits, Gauge gauge, Table first) {
        if (fits.isEmpty()) {
            boolean maybeNoise = gauge.hasNoGridError() && !first.hasColumn("u0_sigma");
            return "No one term explains that."
                    + (maybeNoise
                            ? " If the solver has noise, write its standard error as u0_sigma; if it has a grid error,"
                                    + " state its order; and if it has fewer digits, its accuracy."
                            : "");
        }
        List<String> readings = new ArrayList<>();
        for (Fit fit : fits.subList(0, Math.min(3, fits.size()))) {
            readings.add("the " + fit.cause().name().replaceFirst("^initial", "initial state")
                    + (fit.cause().scalable()
                            ? " is " + Numbers.text(Words.factor(fit.factor())) + " times what it should be"
                            : ""));
        }
        return "It acts as if " + String.join("; or else, as if ", readings) + ".";
    }

    private CaseFile simplest(String words, SeededProblem failing, double uncertainties) {
        Predicate<SeededProblem> misses = problem -> {
            Table first = solve(problem, Refinement.coarsest(abilities));
            Refinement refinement = new Refinement(gauge(problem, first), uncertainties, estimate -> 0);
            return refinement.run(first, cells -> solve(problem, cells)).verdict() == Verdict.MISSED;
        };
        String model = failing.file().model();
        return Simplifier.of(
                        failing, abilities.supports(), kept -> SeededProblem.draw(words, kept, model, seed), misses)
                .file();
    }

    private static Outcome.Curves curves(Gauge gauge, Estimate estimate) {
        int cells = Math.min(
                40, estimate.levels.get(Math.min(1, estimate.levels.size() - 1)).cells());
        int moment = gauge.functionals.moment(estimate.worst());
        Profile exact = gauge.expected(cells);
        return curves(
                gauge.problem,
                "u" + moment,
                exact.column(moment),
                exact.plus(1, estimate.error(cells)).column(moment));
    }

    private static Outcome.Curves curves(SeededProblem problem, String moment, double[] exact, double[] limit) {
        SlabProblem slab = problem.slab();
        double width = (slab.right() - slab.left()) / exact.length;
        return new Outcome.Curves(
                moment,
                Table.of(
                        List.of("x", "exact", "limit"),
                        IntStream.range(0, exact.length)
                                .mapToObj(i -> new double[] {slab.left() + (i + 0.5) * width, exact[i], limit[i]})
                                .toList()));
    }
}
