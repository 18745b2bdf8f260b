package org.slabcheck.features.steps.runs;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.cases.Resolution;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.steps.measure.Notes;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.Observer;
import org.slabcheck.solver.Simulation;

/** Solves for one scenario, and holds the runs that its last When step made. Equal runs are made once a suite. */
public final class Runs {
    private final RunContext context;
    private final CurrentCase current;
    private final Evidence evidence;
    private final Notes notes;
    private final Set<String> warned = new HashSet<>();
    private List<Run> made = List.of();
    private @Nullable Recipe madeFrom;

    public Runs(RunContext context, CurrentCase current, Evidence evidence, Notes notes) {
        this.context = context;
        this.current = current;
        this.evidence = evidence;
        this.notes = notes;
    }

    /** The scenario's runs; at least one. */
    public List<Run> all() {
        if (made.isEmpty()) {
            throw new InputException("Nothing has been solved yet. Put this step after one like: When it is solved");
        }
        if (!current.recipe().equals(madeFrom)) {
            throw new InputException("The case was changed after it was solved, so this step would check the old"
                    + " result. Solve it again first: When it is solved");
        }
        return made;
    }

    /** For a quantity that needs no When: the scenario's runs, or without them that of its case. */
    public List<Run> planned() {
        return current.recipe().equals(madeFrom) ? made : List.of(of(current.recipe(), List.of()));
    }

    public Run only() {
        if (all().size() > 1) {
            throw new InputException("This step is about a single run, but there are " + made.size()
                    + ". Put it after: When it is solved");
        }
        return made.get(0);
    }

    /** Measures as if these were the scenario's runs. */
    public <T> T on(List<Run> others, Supplier<T> step) {
        List<Run> before = made;
        Recipe from = madeFrom;
        made = others;
        madeFrom = current.recipe();
        try {
            return step.get();
        } finally {
            made = before;
            madeFrom = from;
        }
    }

    /** The case and the models of the scenario's runs, for the ledger. */
    public String subject() {
        return all().get(0).problem().name() + ", "
                + made.stream().map(run -> run.problem().model()).distinct().collect(Collectors.joining(" "));
    }

    /** A run by the solver under test, apart from the scenario's own. */
    public Run of(Recipe recipe, List<String> changes) {
        return new Run(recipe, changes, null, () -> solve(recipe, false));
    }

    /** The same run with these settings, each "key = value". */
    public Run changed(Run run, List<String> changes) {
        Recipe recipe = run.recipe.on(run.problem().withAll(changes));
        List<String> all = Stream.concat(run.changes.stream(), changes.stream()).toList();
        return run.exactly == null ? of(recipe, all) : exact(recipe, all, run.exactly);
    }

    /** The exact solution of a run's case. */
    public Run exact(Run run) {
        return run.exactly == null ? exact(run.recipe, run.changes, Exactly.DEFAULT) : run;
    }

    Run exact(Recipe recipe, List<String> changes, Exactly exactly) {
        List<Recipe.Twist> twists =
                recipe.twists().stream().filter(Recipe.Twist::isShared).toList();
        Recipe bare = new Recipe(recipe.problem(), false, 0, twists);
        return new Run(
                recipe,
                changes,
                exactly,
                () -> context.memo(exactly.key(bare), Outcome.class, () -> exactly.solve(bare)));
    }

    /** Makes a run again, for an observer. */
    public void watch(Run run, UnaryOperator<Simulation> change, Observer observer) {
        if (run.exactly != null) {
            run.accounts();
        }
        try {
            SolverUnderTest.of(context).run(change.apply(run.recipe.simulation()), observer);
        } catch (ComputationException e) {
            throw new AssertionError(run + " did not finish: " + e.getMessage() + ".", e);
        } catch (IllegalArgumentException e) {
            throw run.problem().locate(e);
        }
    }

    void keep(List<Run> runs) {
        made = List.copyOf(runs);
        madeFrom = current.recipe();
        notes.restart(() ->
                !SolverUnderTest.of(context).canBeWatched() && runs.stream().allMatch(Runs::hasFewDigits));
    }

    /** A large run is not audited unless a step asks, and is then made again. */
    Audit audit(Run run) {
        Run audited = run.outcome().audit() != null || run.exactly != null
                ? run
                : new Run(run.recipe, run.changes, null, () -> solve(run.recipe, true));
        if (audited.outcome().audit() == null) {
            audited.accounts();
        }
        return Objects.requireNonNull(audited.outcome().audit());
    }

    private Outcome solve(Recipe recipe, boolean audited) {
        Supplier<Outcome> solve = () -> Outcome.of(SolverUnderTest.of(context), recipe, audited);
        List<Object> key;
        try {
            key = List.of(recipe.key(), audited);
        } catch (InputException e) {
            return Outcome.failed(e);
        }
        Outcome outcome = recipe.twists().stream().allMatch(Recipe.Twist::isShared)
                ? context.memo(key, Outcome.class, solve)
                : solve.get();
        if (outcome.table() != null) {
            evidence.gotResult();
            warnings(recipe).stream()
                    .filter(warned::add)
                    .forEach(
                            current.unresolvedAllowed
                                    ? line -> evidence.text("Unresolved data", line)
                                    : evidence::warning);
        }
        return outcome;
    }

    /** About data that our grid, step or quadrature does not resolve. They say nothing of an outside solver's. */
    List<String> warnings(Recipe recipe) {
        return !SolverUnderTest.of(context).canBeWatched()
                ? List.of()
                : Resolution.warnings(recipe.problem(), recipe.simulation()).stream()
                        .map(line -> line.replaceFirst("^warning: ", ""))
                        .toList();
    }

    private static boolean hasFewDigits(Run run) {
        Table table = run.table();
        return table.columns().stream()
                .skip(1)
                .flatMapToDouble(column -> Arrays.stream(table.column(column)))
                .allMatch(value -> Numbers.text(value, Notes.DIGITS - 1).equals(Numbers.text(value)));
    }
}
