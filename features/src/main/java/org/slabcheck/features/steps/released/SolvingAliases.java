package org.slabcheck.features.steps.released;

import static org.slabcheck.features.steps.measure.Bound.AT_LEAST;
import static org.slabcheck.features.steps.measure.Bound.AT_MOST;
import static org.slabcheck.features.steps.measure.MeasuredAssert.assertThat;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.results.GanapolPulse;
import org.slabcheck.features.steps.checks.CheckSteps;
import org.slabcheck.features.steps.checks.Quantities;
import org.slabcheck.features.steps.measure.Allowance;
import org.slabcheck.features.steps.measure.Expected;
import org.slabcheck.features.steps.measure.Measured;
import org.slabcheck.features.steps.measure.Notes;
import org.slabcheck.features.steps.measure.Probe;
import org.slabcheck.features.steps.measure.Sample;
import org.slabcheck.features.steps.measure.Subject;
import org.slabcheck.features.steps.measure.TableAssert;
import org.slabcheck.features.steps.models.GanapolQuantities;
import org.slabcheck.features.steps.runs.ConfinedToBeams;
import org.slabcheck.features.steps.runs.CurrentCase;
import org.slabcheck.features.steps.runs.Recipe;
import org.slabcheck.features.steps.runs.ReferenceFiles;
import org.slabcheck.features.steps.runs.ResultSteps;
import org.slabcheck.features.steps.runs.Run;
import org.slabcheck.features.steps.runs.Runs;
import org.slabcheck.features.steps.runs.TableSteps;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.References;
import org.slabcheck.reference.Table;

/** Released phrases that solve by themselves, or choose their own runs. Each leaves the scenario's runs as they were. */
public final class SolvingAliases {
    private final CheckSteps check;
    private final ResultSteps result;
    private final TableSteps tables;
    private final Quantities quantities;
    private final CurrentCase current;
    private final Runs runs;
    private final ReferenceFiles references;
    private final Notes notes;
    private final Map<String, List<Run>> series = new HashMap<>();

    public SolvingAliases(
            CheckSteps check,
            ResultSteps result,
            TableSteps tables,
            Quantities quantities,
            CurrentCase current,
            Runs runs,
            ReferenceFiles references,
            Notes notes) {
        this.check = check;
        this.result = result;
        this.tables = tables;
        this.quantities = quantities;
        this.current = current;
        this.runs = runs;
        this.references = references;
        this.notes = notes;
    }

    @ParameterType("mass|total flux|centre of mass|mean square position|L1 error")
    public String integral(String words) {
        return words;
    }

    @Then("the solver's {integral} is {values} within {number}, because {}")
    public void integral(String quantity, Expected expected, double tolerance, String reason) {
        on(runs.planned(), () -> check.close(quantity, expected, Allowance.within(tolerance), reason));
    }

    @Then("the solver's moments are symmetric to {number}, because {}")
    public void symmetric(double most, String reason) {
        on(runs.planned(), () -> check.bounded("asymmetry", AT_MOST, most, reason));
    }

    @Then("the solver's moments are realizable to {number} where the model is, because {}")
    public void realizable(double most, String reason) {
        on(runs.planned(), () -> check.bounded("realizability defect", AT_MOST, most, reason));
    }

    @Then("the solver's mass left of each edge is within {number} of Ganapol's, because {}")
    public void ganapol(double most, String reason) {
        on(runs.planned(), () -> check.bounded("gap to Ganapol's mass left of each edge", AT_MOST, most, reason));
    }

    @Then("the solver's moments are within {number} of the exact ones, because {}")
    public void exact(double share, String reason) {
        on(
                runs.planned(),
                () -> tables.matches("result", "the exact solution", "", new Allowance(0, 0, share, 0), reason));
    }

    @Then("the solver's moments are within {number} of {string}, because {}")
    public void table(double share, String name, String reason) {
        for (Run run : runs.planned()) {
            TableAssert.assertThat(run.table(), run.name(), notes)
                    .matches(
                            References.builtIn().table(name).select(run.table().columns()),
                            name,
                            new Allowance(0, 0, share, 0),
                            reason);
        }
    }

    @Then("the solver's error falls at the expected order from {count} to {count} cells")
    public void order(int coarse, int fine) {
        on(grids(current.recipe(), coarse, fine), result::converges);
    }

    @When("it is confined to beams at mu = {numbers} with the weights {numbers} and solved on {numbers} cells")
    public void beams(double[] directions, double[] weights, double[] cells) {
        series.put("", grids(current.recipe().with(ConfinedToBeams.of(directions, weights)), cells));
    }

    @Then("the beams converge with an L1 order between {number} and {number}")
    public void beamOrder(double low, double high) {
        on(series(""), () -> check.between("L1 orders", low, high, ""));
    }

    @When("it is timed on {numbers} cells as {string}")
    public void timed(double[] cells, String name) {
        series.put(name, grids(current.recipe(), cells));
    }

    @Then("at an L1 error of {number}, {string} takes at least {number} times fewer cell updates than {string}")
    public void cheaper(double error, String cheap, double factor, String dear) {
        Probe cost = () -> quantities.measure("number of cell updates at an L1 error of " + error);
        double saving = runs.on(series(dear), cost).values()[0]
                / runs.on(series(cheap), cost).values()[0];
        assertThat(Measured.of(List.of(Sample.of(Subject.Named.NONE, saving))).named("saving in cell updates"), notes)
                .isBounded(AT_LEAST, factor, "");
    }

    @Then("Ganapol's density for scattering {number} at t = {number} matches {string} within {number}, because {}")
    public void formula(double scattering, double time, String table, double tolerance, String reason) {
        Measured exact = GanapolQuantities.points(
                        new GanapolPulse(0, scattering, time),
                        1,
                        references.read(table).column("x"))
                .named("exact density")
                .inColumns("u0");
        assertThat(exact, notes).isCloseTo(references.lookUp(table, exact), Allowance.within(tolerance), reason);
    }

    @Then("the L1 distances to Ganapol's density match {string} within {number}, because {}")
    public void distances(String table, double tolerance, String reason) {
        Table rows = references.read(table);
        Expect.that(rows.rowCount() > 0, "%s has no rows.", table);
        for (double[] row : IntStream.range(0, rows.rowCount())
                .mapToObj(rows.select("order", "l1")::row)
                .toList()) {
            List<Run> matching = runs.all().stream()
                    .filter(run -> run.moments() - 1 == row[0])
                    .toList();
            Expect.that(!matching.isEmpty(), "%s has the order %s, but no run has.", table, Numbers.text(row[0]));
            on(
                    matching,
                    () -> check.close(
                            "L1 distance to Ganapol's density",
                            new Expected("" + row[1]),
                            Allowance.within(tolerance),
                            reason));
        }
    }

    private List<Run> grids(Recipe recipe, double... cells) {
        List<Run> made = Arrays.stream(cells)
                .mapToObj(count ->
                        runs.of(recipe.on(recipe.problem().with("domain.cells", Numbers.text(count))), List.of()))
                .toList();
        made.forEach(Run::table);
        return made;
    }

    private List<Run> series(String name) {
        return Optional.ofNullable(series.get(name))
                .orElseThrow(() -> new InputException(
                        "Nothing has been solved for this step; the names are " + series.keySet() + "."));
    }

    private void on(List<Run> chosen, Runnable step) {
        runs.on(chosen, () -> {
            step.run();
            return chosen;
        });
    }
}
