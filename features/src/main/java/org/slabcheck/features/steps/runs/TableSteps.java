package org.slabcheck.features.steps.runs;

import static org.slabcheck.features.steps.measure.TableAssert.assertThat;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.steps.measure.Allowance;
import org.slabcheck.features.steps.measure.Notes;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.Tolerance;
import org.slabcheck.reference.check.Check;

/** Compares whole results and tables. */
public record TableSteps(Runs runs, ReferenceFiles references, Evidence evidence, Notes notes) {
    @ParameterType("result|density|table \"[^\"]*\"")
    public String part(String words) {
        return words;
    }

    @ParameterType("\"[^\"]*\"|'[^']*'|the exact solution(?: of \\w+)?")
    public String reference(String words) {
        return words;
    }

    /** Optional words of a command line. */
    @ParameterType("(?: with \"[^\"]*\")?")
    public String options(String words) {
        return words.replaceFirst("^ with \"(.*)\"$", "$1");
    }

    @Then("the {part} matches {reference}{options} {tolerance}, because {}")
    @StepDoc(
            value =
                    "Compares the result (all moments), the density or 'the table \"mine.npz\"' with a built-in table, a file beside the feature, 'the exact solution' or 'the exact solution of P3'. The options are those of the command compare, if any.",
            example =
                    "the density matches \"ganapol-density\" with \"--interpolate\" within 0.05, because the model errs")
    public void matches(String part, String reference, String options, Allowance allowance, String reason) {
        Check check = part.equals("density") ? Check.parse(options).with("--columns", "x,u0") : Check.parse(options);
        boolean exact = reference.startsWith("the exact");
        if (part.startsWith("table")) {
            String name = unquoted(part.substring("table ".length()));
            Table table = references.read(name, check.actual());
            if (!exact) {
                if (name.equals(unquoted(reference))) {
                    throw new InputException("This would compare " + name + " with itself.");
                }
                assertThat(table, name, notes)
                        .under(check, true)
                        .matches(
                                references.read(unquoted(reference), check.expected()),
                                unquoted(reference),
                                allowance,
                                reason);
                return;
            }
            for (Run run : runs.planned()) {
                Run solution = exact(run, check.actual().apply(table).asResult(), reference, List.of(), allowance);
                assertThat(table, name, notes)
                        .under(check, true)
                        .matches(solution.table(), solution.name(), allowance, reason);
            }
            return;
        }
        for (Run run : runs.all()) {
            Table ours = part.equals("density") ? run.table().select("x", "u0") : run.table();
            var result = assertThat(ours, run.name(), notes)
                    .under(check, !exact && runs.all().size() == 1);
            if (exact) {
                Run solution =
                        exact(run, ours, reference, run.exactly == null ? List.of() : run.exactly.points(), allowance);
                if (run.exactly != null
                        && run.exactly
                                .model()
                                .equalsIgnoreCase(
                                        Objects.requireNonNull(solution.exactly).model())) {
                    throw new InputException("This would compare " + run + " with itself.");
                }
                result.matches(solution.table(), solution.name(), allowance, reason);
            } else {
                Table table = references.read(unquoted(reference), check.expected());
                result.matches(options.isEmpty() ? table.asResult() : table, unquoted(reference), allowance, reason);
            }
        }
    }

    @Then("the result changes by at most {number} of the largest density with the settings:")
    @StepDoc(
            value = "Solves again with the keys of a table changed, and compares in the cells of the first run.",
            example = "the result changes by at most 1e-9 of the largest density with the settings:")
    public void changesLittle(double share, DataTable settings) {
        double worst = 0;
        for (Run run : runs.all()) {
            Run other = runs.changed(run, Changes.of(settings));
            if (other.recipe.key().equals(run.recipe.key())) {
                throw new InputException("The settings change nothing, so " + run + " would be compared with itself.");
            }
            Table second = other.table();
            double start = run.table().get(0, "x") - run.problem().grid().width() / 4;
            Table shared = Table.of(
                    second.columns(),
                    IntStream.range(0, second.rowCount())
                            .filter(row -> second.get(row, "x") >= start)
                            .limit(run.table().rowCount())
                            .mapToObj(second::row)
                            .toList());
            double used = assertThat(shared, "the changed run", notes)
                    .matches(
                            run.table(),
                            run.name(),
                            new Allowance(0, 0, share, 0),
                            "the change that the scenario allows");
            worst = Math.max(worst, share * used);
        }
        notes.note("change with " + Changes.of(settings).get(0), runs.subject(), Numbers.text(worst, 1));
    }

    /** With the moments of {@code like}. Its own error may use a hundredth of the tolerance. */
    private Run exact(Run run, Table like, String reference, List<Double> points, Allowance allowance) {
        String model = reference.replaceFirst("^the exact solution( of )?", "");
        double largest = Arrays.stream(like.column("u0")).map(Math::abs).max().orElse(0);
        Tolerance allowed = allowance.forTable(largest);
        double share = (allowed.atol() / largest + allowed.rtol()) / 100;
        return runs.exact(
                run.recipe,
                List.of(),
                new Exactly(
                        model.isEmpty() && run.problem().exact().isEmpty() ? "kinetic" : model,
                        share == 0 ? Exactly.DEFAULT.tolerance() : share < 1e-3 ? Math.max(1e-12, share) : 1e-3,
                        Run.moments(like),
                        points));
    }

    private static String unquoted(String text) {
        return text.substring(1, text.length() - 1);
    }
}
