package org.slabcheck.features.steps.study;

import static org.slabcheck.features.steps.numbers.Numbers.parseExact;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.results.GridError;
import org.slabcheck.features.results.Results;
import org.slabcheck.features.steps.paper.Printed;
import org.slabcheck.features.steps.runs.CurrentCase;
import org.slabcheck.features.steps.runs.Frames;
import org.slabcheck.features.steps.runs.SolverUnderTest;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.BoundaryDistance;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.Simulation;

/** Measures the same few numbers under many settings, and compares each set with the printed one. */
public final class StudySteps {
    /** Stands in a table for a run whose moments leave the realizable set. */
    private static final String OUTSIDE = "outside";

    private final CurrentCase current;
    private final SolverUnderTest solver;
    private final Evidence evidence;
    private final List<double[]> found = new ArrayList<>();
    private List<String> quantities = List.of();

    /** One number of a row; NaN if the run leaves the realizable set. */
    private interface Measure {
        double of(Variant variant, int column);
    }

    public StudySteps(CurrentCase current, RunContext context, Evidence evidence) {
        this.current = current;
        this.evidence = evidence;
        solver = SolverUnderTest.of(context);
    }

    @Then("the least relative distances in {count} frames are:")
    @StepDoc(
            value =
                    "Checks a table with a column for each model, and a row for each list of changes like time.cfl=1; closure.nodes=8.",
            example = "the least relative distances in 100 frames are:")
    public void leastDistances(int frames, DataTable table) {
        measure(table, "least distance of ", (variant, column) -> {
            CaseFile problem = variant.applyTo(current.get().withModel(table.cell(0, column + 1)));
            Simulation simulation = variant.simulation(problem);
            Frames kept = new Frames(simulation, variant.frames(frames));
            solver.run(simulation, kept::offer);
            double least = IntStream.range(0, kept.count())
                    .boxed()
                    .flatMapToDouble(frame -> IntStream.range(
                                    0, simulation.problem().grid().cells())
                            .mapToDouble(cell -> BoundaryDistance.relative(kept.moments(frame, cell))))
                    .min()
                    .orElseThrow();
            return least >= 0 ? least : Double.NaN;
        });
    }

    @Then("the L1 and maximum errors are:")
    @StepDoc("Checks a table with those two columns, and a row for each list of changes.")
    public void errors(DataTable table) {
        Map<Variant, GridError> errors = new HashMap<>();
        measure(table, "", (variant, column) -> {
            GridError error = errors.computeIfAbsent(variant, key -> {
                CaseFile problem = variant.applyTo(current.get());
                return GridError.ofExact(problem, Results.table(solver.run(variant.simulation(problem), state -> {})));
            });
            return column == 0 ? error.l1() : error.linf();
        });
    }

    @Then("the distances of the mean moments, in percent, are:")
    @StepDoc("Checks a table with a column for each K, and a row for each way to measure, like decimals=4; scale=1.")
    public void meanDistances(DataTable table) {
        Map<Integer, Table> exact = new HashMap<>();
        measure(
                table,
                "distance in % for ",
                (variant, column) -> 100
                        * new MeanDistance(variant.changes())
                                .of(exact.computeIfAbsent(
                                        column,
                                        key -> Results.exact(
                                                current.get().withAll(List.of(table.cell(0, column + 1))), 3))));
    }

    @Then("no row has the printed values \\({decimals})")
    @StepDoc(
            value = "No row of that table rounds to all of these; the ledger gets each column's range.",
            example = "no row has the printed values (0.0039, 2.2147e-5, 9.0981e-7)")
    public void noneMatches(List<BigDecimal> printed) {
        if (printed.size() != quantities.size()) {
            throw new InputException(
                    "This step needs a study's table before it, with " + printed.size() + " numbers a row.");
        }
        for (int column = 0; column < printed.size(); column++) {
            int i = column;
            DoubleSummaryStatistics range = found.stream()
                    .mapToDouble(row -> row[i])
                    .filter(Double::isFinite)
                    .summaryStatistics();
            evidence.finding(
                    quantities.get(i) + " under " + found.size() + " settings",
                    Numbers.text(printed.get(i).doubleValue()),
                    Numbers.text(range.getMin(), 4) + " to " + Numbers.text(range.getMax(), 4));
        }
        for (double[] row : found) {
            Expect.that(
                    !IntStream.range(0, row.length).allMatch(i -> Printed.agrees(row[i], printed.get(i))),
                    "Row %d gives the printed values, so the verdict should be revised.",
                    found.indexOf(row) + 1);
        }
    }

    private void measure(DataTable table, String prefix, Measure measure) {
        quantities = table.row(0).stream().skip(1).map(name -> prefix + name).toList();
        found.clear();
        List<List<String>> rows = new ArrayList<>();
        List<String> wrong = new ArrayList<>();
        for (Variant variant : Variant.of(table)) {
            double[] values = new double[quantities.size()];
            Arrays.setAll(values, column -> attempt(measure, variant, column));
            List<String> row = new ArrayList<>(List.of(variant.changes()));
            boolean agrees = true;
            for (int i = 0; i < values.length; i++) {
                String expected = variant.expected().get(i);
                row.add(Double.isNaN(values[i]) ? OUTSIDE : Numbers.text(values[i], 5));
                agrees &= expected.equals(OUTSIDE)
                        ? Double.isNaN(values[i])
                        : Printed.agrees(values[i], parseExact(expected));
            }
            if (!agrees) {
                wrong.add("| " + String.join(" | ", row) + " |");
            }
            found.add(values);
            rows.add(row);
        }
        evidence.table(
                "Measured under each setting",
                Stream.concat(Stream.of("changes"), quantities.stream()).toList(),
                rows);
        Expect.that(
                wrong.isEmpty(),
                "These rows were measured, and do not round to the table's:\n%s",
                String.join("\n", wrong));
    }

    private static double attempt(Measure measure, Variant variant, int column) {
        try {
            return measure.of(variant, column);
        } catch (ComputationException e) {
            Expect.that(
                    e.isUnrealizable(),
                    "The run with %s did not finish: %s.",
                    variant.changes(),
                    String.valueOf(e.getMessage()));
            return Double.NaN;
        }
    }
}
