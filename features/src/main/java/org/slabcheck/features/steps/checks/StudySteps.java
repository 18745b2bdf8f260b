package org.slabcheck.features.steps.checks;

import static org.slabcheck.features.steps.numbers.Numbers.parseExact;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.steps.measure.Allowance;
import org.slabcheck.features.steps.measure.Sample;
import org.slabcheck.features.steps.measure.Subject;
import org.slabcheck.features.steps.runs.CurrentCase;
import org.slabcheck.features.steps.runs.Run;
import org.slabcheck.features.steps.runs.Runs;
import org.slabcheck.features.steps.study.StudyQuantities;
import org.slabcheck.features.steps.study.Variant;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.solver.ComputationException;

/** Measures the same few quantities under many settings. */
public record StudySteps(
        CurrentCase current, Runs runs, Quantities quantities, StudyQuantities study, Evidence evidence) {
    /** Stands in a table for a run whose moments leave the realizable set. */
    private static final String OUTSIDE = "outside";

    @Then("each list of changes{frames} gives:")
    @StepDoc(
            value =
                    "Checks a table to the digits written. Each row begins with changes like time.cfl=1; closure.nodes=8, and each other column is headed by a quantity.",
            example = "each list of changes with 10 frames gives:")
    public void study(int frames, DataTable table) {
        study(
                frames,
                table,
                table.row(0).stream()
                        .skip(1)
                        .map(name -> Objects.requireNonNullElse(name, ""))
                        .toList());
    }

    public void study(int frames, DataTable table, List<String> names) {
        if (table.height() < 2 || table.width() < 2) {
            throw new InputException("The table needs a header, and rows of a list of changes and their numbers.");
        }
        List<Sample> found = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        List<String> wrong = new ArrayList<>();
        for (List<String> written : table.cells().subList(1, table.height())) {
            Variant variant = new Variant(
                    Objects.requireNonNullElse(written.get(0), ""),
                    current.get().constants().keySet());
            Run run = runs.of(variant.applyTo(current.recipe().withFrames(frames)), List.of());
            double[] values =
                    names.stream().mapToDouble(name -> attempt(run, name)).toArray();
            List<String> row = new ArrayList<>(List.of(variant.changes()));
            boolean agrees = true;
            for (int i = 0; i < values.length; i++) {
                String expected = Objects.requireNonNullElse(written.get(i + 1), "");
                row.add(Double.isNaN(values[i]) ? OUTSIDE : Numbers.text(values[i], 5));
                agrees &= expected.equals(OUTSIDE)
                        ? Double.isNaN(values[i])
                        : Allowance.ROUNDING.admits(values[i], parseExact(expected));
            }
            if (!agrees) {
                wrong.add("| " + String.join(" | ", row) + " |");
            }
            found.add(Sample.of(new Subject.Named("row " + (found.size() + 1), Map.of()), values));
            rows.add(row);
        }
        study.keep(names, found);
        evidence.table(
                "Measured under each setting",
                Stream.concat(Stream.of("changes"), names.stream()).toList(),
                rows);
        Expect.that(
                wrong.isEmpty(),
                "These rows were measured, and do not round to the table's:\n%s",
                String.join("\n", wrong));
    }

    /** NaN if the run leaves the realizable set. */
    private double attempt(Run run, String name) {
        try {
            double[] values =
                    runs.on(List.of(run), () -> quantities.measure(name)).values();
            if (values.length != 1) {
                throw new InputException(
                        "A column holds one number a row, but the " + name + " has " + values.length + ".");
            }
            Expect.that(!Double.isNaN(values[0]), "The %s of %s is not a number.", name, run);
            return name.contains("relative distance") && values[0] < 0 ? Double.NaN : values[0];
        } catch (AssertionError e) {
            if (e.getCause() instanceof ComputationException cause && cause.isUnrealizable()) {
                return Double.NaN;
            }
            throw e;
        }
    }
}
