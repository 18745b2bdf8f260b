package org.slabcheck.features.steps.runs;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.steps.measure.Subject;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Table;

/**
 * One solve of a scenario, made when it is first asked for. Asking a failed one for its result fails the scenario with
 * the solver's message.
 */
public final class Run implements Subject {
    final Recipe recipe;

    /** The settings that tell this run from the others of its sweep. */
    final List<String> changes;

    /** What an exact solution is asked for; null for a run of the solver under test. */
    final @Nullable Exactly exactly;

    private final Supplier<Outcome> solve;
    private @Nullable Outcome outcome;

    Run(Recipe recipe, List<String> changes, @Nullable Exactly exactly, Supplier<Outcome> solve) {
        this.recipe = recipe;
        this.changes = List.copyOf(changes);
        this.exactly = exactly;
        this.solve = solve;
    }

    public Recipe recipe() {
        return recipe;
    }

    public CaseFile problem() {
        return recipe.problem();
    }

    /** The columns x, u0, …, uN at the final time. */
    public Table table() {
        RuntimeException failure = outcome().failure();
        if (failure instanceof InputException) {
            throw failure;
        }
        if (failure != null) {
            throw new AssertionError(this + " did not finish: " + failure.getMessage() + ".", failure);
        }
        return Objects.requireNonNull(outcome().table());
    }

    /** How many the result has. */
    public int moments() {
        return moments(table());
    }

    static int moments(Table table) {
        return (int)
                table.columns().stream().filter(name -> name.matches("u\\d+")).count();
    }

    /** One moment in each cell. */
    public double[] column(String name) {
        if (exactly != null && !exactly.points().isEmpty()) {
            throw new InputException("This quantity needs cell averages, but " + this + " is given at points.");
        }
        return values(name);
    }

    /** One moment in each cell, or at each point. */
    double[] values(String name) {
        if (!table().hasColumn(name)) {
            throw new InputException(this + " has no " + name + "; its columns are " + table().columns() + ".");
        }
        return table().column(name);
    }

    public Frames frames() {
        accounts();
        if (recipe.frames() == 0) {
            throw new InputException("This step needs snapshots of the run. Use: When it is solved with 100 frames");
        }
        return Objects.requireNonNull(outcome().frames());
    }

    Outcome outcome() {
        if (outcome == null) {
            outcome = solve.get();
        }
        return outcome;
    }

    Outcome.Accounts accounts() {
        table();
        Outcome.Accounts accounts = outcome().accounts();
        if (exactly != null) {
            throw new InputException("This step looks inside a run, and an exact solution has no steps.");
        }
        if (accounts == null) {
            throw Expect.skip("An outside solver returns only its result, and this step needs more.");
        }
        return accounts;
    }

    /** For a legend. */
    public String label() {
        return !changes.isEmpty()
                ? String.join(", ", changes)
                : exactly == null ? problem().model() : "exact";
    }

    @Override
    public Map<String, Double> keys() {
        Map<String, Double> keys = new TreeMap<>(problem().constants());
        keys.put("cells", (double) problem().cells());
        if (exactly == null) {
            keys.put("cfl", problem().timing().cfl());
            keys.put("order", moments() - 1.0);
        }
        return keys;
    }

    /** Such as "plane-source with M3 on 200 cells (time.cfl = 1)". */
    @Override
    public String name() {
        List<String> others = changes.stream()
                .filter(change -> !change.startsWith("model ") && !change.startsWith("domain.cells "))
                .toList();
        return (exactly == null
                        ? problem().name() + " with " + problem().model() + " on "
                                + problem().cells() + " cells"
                        : exactly + " of " + problem().name())
                + (others.isEmpty() ? "" : " (" + String.join(", ", others) + ")");
    }

    @Override
    public String toString() {
        return name();
    }
}
