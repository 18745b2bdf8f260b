package org.slabcheck.features.steps.runs;

import java.util.List;
import java.util.Objects;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.context.Expect;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.State;

/** One solve of a scenario. Asking a failed one for its result fails the scenario with the solver's message. */
public final class Run {
    final Recipe recipe;
    final Outcome outcome;
    /** The settings that tell this run from the others of its sweep. */
    final List<String> changes;

    Run(Recipe recipe, List<String> changes, Outcome outcome) {
        this.recipe = recipe;
        this.changes = List.copyOf(changes);
        this.outcome = outcome;
    }

    public CaseFile problem() {
        return recipe.problem();
    }

    /** The columns x, u0, …, uN at the final time. */
    public Table table() {
        RuntimeException failure = outcome.failure();
        if (failure instanceof InputException) {
            throw failure;
        }
        if (failure != null) {
            throw new AssertionError(this + " did not finish: " + failure.getMessage() + ".", failure);
        }
        return Objects.requireNonNull(outcome.table());
    }

    public Frames frames() {
        accounts();
        if (recipe.frames() == 0) {
            throw new InputException("This step needs snapshots of the run. Use: When it is solved with 100 frames");
        }
        return Objects.requireNonNull(outcome.frames());
    }

    /** The closure's iterations and regularisations. */
    public State.Effort effort() {
        return accounts().effort();
    }

    Outcome.Accounts accounts() {
        table();
        Outcome.Accounts accounts = outcome.accounts();
        if (accounts == null) {
            throw Expect.skip("An outside solver returns only its result, and this step needs more.");
        }
        return accounts;
    }

    /** Such as "plane-source with M3 on 200 cells (time.cfl = 1)". */
    @Override
    public String toString() {
        List<String> others = changes.stream()
                .filter(change -> !change.startsWith("model ") && !change.startsWith("domain.cells "))
                .toList();
        return problem().name() + " with " + problem().model() + " on "
                + problem().cells() + " cells" + (others.isEmpty() ? "" : " (" + String.join(", ", others) + ")");
    }
}
