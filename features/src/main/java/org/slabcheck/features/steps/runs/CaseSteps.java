package org.slabcheck.features.steps.runs;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.slabcheck.cases.BuiltInCases;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.context.FeatureFiles;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;

/** Chooses a case and changes it. */
public record CaseSteps(CurrentCase current, FeatureFiles files, RunContext context) {

    @Given("the case {string}")
    @StepDoc(
            value = "Starts from a built-in case, or a case file beside the feature.",
            example = "the case \"plane-source\"")
    public void named(String name) {
        if (BuiltInCases.NAMES.contains(name)) {
            current.start(Recipe.of(CaseFile.builtIn(name)));
            return;
        }
        Path file = files.resolve(name);
        if (!Files.exists(file)) {
            throw new InputException(file + ": no such case file. The built-in cases are "
                    + String.join(", ", BuiltInCases.NAMES) + "." + Spelling.suggestion(name, BuiltInCases.NAMES));
        }
        current.start(Recipe.of(CaseFile.read(file)));
    }

    /** An optional name. */
    @ParameterType("(?: \"[^\"]+\")?")
    public String title(String text) {
        return text.replace("\"", "").strip();
    }

    @Given("the case{title}:")
    @StepDoc(
            value =
                    "Starts from the case that follows between two lines of \"\"\", written like a case file. Without a name it takes the feature file's.",
            example = "the case \"wave\":")
    public void written(String name, String toml) {
        current.start(Recipe.of(CaseFile.parse(toml, name.isEmpty() ? files.featureName() : name)));
    }

    @Given("the model {word}")
    @StepDoc(value = "Sets the case's model.", example = "the model M3")
    public void model(String model) {
        current.set(current.get().withModel(model));
    }

    @Given("{count} cells")
    @StepDoc(value = "Sets the number of cells.", example = "400 cells")
    public void cells(int cells) {
        current.set(current.get().withCells(cells));
    }

    @Given("{string} set to {string}")
    @StepDoc(value = "Sets a key or a constant of the case; \"\" removes it.", example = "\"time.cfl\" set to \"0.9\"")
    public void setting(String key, String value) {
        current.set(current.get().with(key, value));
    }

    @Given("the settings:")
    @StepDoc("Sets several keys or constants, from a table with rows like | time.cfl | 0.9 |.")
    public void settings(DataTable table) {
        for (Map.Entry<String, String> row : Changes.rows(table).entrySet()) {
            setting(row.getKey(), row.getValue());
        }
    }

    @Given("seeded random initial states")
    @StepDoc("Replaces the initial state by an unrelated one in each cell: empty, a few beams or many, with densities"
            + " over twelve decades.")
    public void randomStates() {
        current.start(current.recipe().with(new RandomStates(context.seed())));
    }

    @ParameterType("any CFL number is|unresolved data are")
    public boolean lifted(String words) {
        return words.startsWith("any");
    }

    @Given("{lifted} allowed")
    @StepDoc(
            value =
                    "Lifts the limit on the CFL number. 'unresolved data are allowed' instead keeps the warnings about them out of the console, for a test of stress.",
            example = "any CFL number is allowed")
    public void allowed(boolean anyCfl) {
        if (anyCfl) {
            current.start(current.recipe().allowingAnyCfl());
        } else {
            current.unresolvedAllowed = true;
        }
    }

    @Given("it is confined to beams at mu = {numbers} with the weights {numbers}")
    @StepDoc(
            value =
                    "Multiplies the initial state, source and exact solution of a periodic case without scattering by a sum of beams.",
            example = "it is confined to beams at mu = -0.5, 0.7 with the weights 1, 2")
    public void beams(double[] directions, double[] weights) {
        current.start(current.recipe().with(ConfinedToBeams.of(directions, weights)));
    }
}
