package org.slabcheck.features.steps.runs;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.steps.measure.Notes;
import org.slabcheck.features.steps.numbers.Numbers;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.ComputationException;

/** Solves the case once or many times, and expects a run to be refused or to fail. */
public record SolveSteps(CurrentCase current, Runs runs, Evidence evidence, Notes notes, ReferenceFiles references) {
    private static final int MAX_RUNS = 10_000;

    /** Optional grids. */
    @ParameterType("(?: on " + Numbers.LIST + " cells)?")
    public double[] grids(String text) {
        return text.isEmpty() ? new double[0] : new Numbers().numbers(text.replaceAll("^ on | cells$", ""));
    }

    /** An optional number of snapshots. */
    @ParameterType("(?: with \\d{1,9} frames)?")
    public int frames(String text) {
        return text.isEmpty() ? 0 : Integer.parseInt(text.replaceAll("\\D", ""));
    }

    @When("it is solved{grids}{frames}")
    @StepDoc(
            value =
                    "Solves the case, and fails if the run does not finish. The grids, and the snapshots at equal intervals, are optional.",
            example = "it is solved on 40, 80, 160 cells with 10 frames")
    public void solved(double[] cells, int frames) {
        solve(
                current.recipe().withFrames(frames),
                cells.length == 0
                        ? List.of(List.of())
                        : Arrays.stream(cells)
                                .mapToObj(count -> List.of("domain.cells = "
                                        + BigDecimal.valueOf(count)
                                                .stripTrailingZeros()
                                                .toPlainString()))
                                .toList());
    }

    @When("it is solved{frames} for every combination of:")
    @StepDoc(
            value = "Solves the case for each choice of values from a table with rows like | model | M1, M2 |.",
            example = "it is solved for every combination of:")
    public void solvedForAll(int frames, DataTable table) {
        solve(current.recipe().withFrames(frames), Changes.combinations(table, MAX_RUNS));
    }

    @ParameterType(Exactly.WORDS)
    public String exactly(String words) {
        return words;
    }

    @When("it is solved exactly{exactly}")
    @StepDoc(
            value =
                    "Solves the transport equation, or a model, with no grid error, and fails if the error bar misses the tolerance (1e-6). Each part is optional; without points, or 'at the points of \"mine.csv\"', it gives cell averages.",
            example = "it is solved exactly as S8 to 1e-8 with 2 moments at x = 0, 0.5")
    public void solvedExactly(String words) {
        Run run = runs.exact(
                current.recipe(),
                List.of(),
                Exactly.parse(words, name -> references.read(name).asResult().column("x")));
        run.table();
        runs.keep(List.of(run));
    }

    @When("it is attempted")
    @StepDoc("Tries to solve the case, for a step that expects it to be refused or to fail.")
    public void attempted() {
        runs.keep(List.of(runs.of(current.recipe(), List.of())));
    }

    @ParameterType("is refused|fails")
    public boolean ends(String words) {
        return words.equals("fails");
    }

    @Then("it {ends} with {string}")
    @StepDoc(
            value =
                    "The case is refused as bad input, or with 'it fails' the run starts but cannot finish. The message has these words.",
            example = "it is refused with \"CFL number\"")
    public void ended(boolean fails, String words) {
        if (words.isBlank()) {
            throw new InputException("Name some words of the message; without them any failure would do.");
        }
        RuntimeException failure = runs.only().outcome().failure();
        String ending = failure == null
                ? "it ran to its end."
                : (failure instanceof InputException ? "it was refused: " : "it failed: ") + failure.getMessage();
        evidence.text("How the run ended", ending);
        notes.note("ending", fails ? "fails" : "is refused");
        Expect.that(
                failure != null
                        && failure instanceof ComputationException == fails
                        && String.valueOf(failure.getMessage()).contains(words),
                "The run was expected to %s with \"%s\", but %s",
                fails ? "fail" : "be refused",
                words,
                ending);
    }

    private void solve(Recipe recipe, List<List<String>> variants) {
        List<Run> made = new ArrayList<>();
        for (List<String> changes : variants) {
            Run run = runs.of(recipe.on(recipe.problem().withAll(changes)), changes);
            if (run.outcome().failure() instanceof ComputationException e) {
                throw new AssertionError(
                        run + " did not finish: " + e.getMessage() + "."
                                + notes.advice(Double.NaN, "stability and realizability"),
                        e);
            }
            int cells = run.table().rowCount();
            if (recipe.twists().stream().anyMatch(RandomStates.class::isInstance)) {
                evidence.sampled(cells);
            }
            made.add(run);
        }
        runs.keep(made);
    }
}
