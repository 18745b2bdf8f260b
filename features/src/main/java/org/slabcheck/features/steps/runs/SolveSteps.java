package org.slabcheck.features.steps.runs;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.ComputationException;

/** Solves the case once or many times, and expects a run to be refused or to fail. */
public final class SolveSteps {
    private static final int MAX_RUNS = 10_000;

    private final CurrentCase current;
    private final Runs runs;
    private final Evidence evidence;

    public SolveSteps(CurrentCase current, Runs runs, Evidence evidence) {
        this.current = current;
        this.runs = runs;
        this.evidence = evidence;
    }

    @When("it is solved")
    @StepDoc("Solves the case, and fails if the run does not finish.")
    public void solved() {
        solve(current.recipe(), List.of(List.of()));
    }

    @When("it is solved on {numbers} cells")
    @StepDoc(value = "Solves the case on each of these grids.", example = "it is solved on 40, 80, 160 cells")
    public void solvedOn(double[] cells) {
        solve(
                current.recipe(),
                Arrays.stream(cells)
                        .mapToObj(count -> List.of("domain.cells = "
                                + BigDecimal.valueOf(count).stripTrailingZeros().toPlainString()))
                        .toList());
    }

    @When("it is solved for every combination of:")
    @StepDoc("Solves the case for each choice of values from a table with rows like | model | M1, M2 |; the checks"
            + " that follow apply to every run.")
    public void solvedForAll(DataTable table) {
        solve(current.recipe(), Changes.combinations(table, MAX_RUNS));
    }

    @When("it is solved with {count} frames")
    @StepDoc(
            value = "Solves the case and keeps snapshots at equal intervals.",
            example = "it is solved with 100 frames")
    public void solvedWithFrames(int frames) {
        solve(current.recipe().withFrames(frames), List.of(List.of()));
    }

    @When("it is attempted")
    @StepDoc("Tries to solve the case, for a step that expects it to be refused or to fail.")
    public void attempted() {
        runs.keep(List.of(runs.attempt(current.recipe(), List.of(), false)));
    }

    @Then("it is refused with {string}")
    @StepDoc(
            value = "The case is refused as bad input, with these words.",
            example = "it is refused with \"CFL number\"")
    public void refused(String words) {
        ended(InputException.class, "be refused", words);
    }

    @Then("it fails with {string}")
    @StepDoc(
            value = "The run starts but cannot finish, with these words.",
            example = "it fails with \"not realizable\"")
    public void fails(String words) {
        ended(ComputationException.class, "fail", words);
    }

    private void ended(Class<? extends RuntimeException> expected, String verb, String words) {
        if (words.isBlank()) {
            throw new InputException("Name some words of the message; without them any failure would do.");
        }
        RuntimeException failure = runs.only().outcome.failure();
        String ending = failure == null
                ? "it ran to its end."
                : (failure instanceof InputException ? "it was refused: " : "it failed: ") + failure.getMessage();
        evidence.text("How the run ended", ending);
        Expect.that(
                failure != null
                        && expected.isInstance(failure)
                        && String.valueOf(failure.getMessage()).contains(words),
                "The run was expected to %s with \"%s\", but %s",
                verb,
                words,
                ending);
    }

    private void solve(Recipe recipe, List<List<String>> variants) {
        List<Run> made = new ArrayList<>();
        for (List<String> changes : variants) {
            Run run = runs.attempt(recipe.on(recipe.problem().withAll(changes)), changes, false);
            int cells = run.table().rowCount();
            if (recipe.seed().isPresent()) {
                evidence.sampled(cells);
            }
            made.add(run);
        }
        runs.keep(made);
    }
}
