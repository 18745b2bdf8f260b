package org.slabcheck.features.steps.runs;

import io.cucumber.java.en.Then;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.results.Convergence;
import org.slabcheck.features.results.GridError;
import org.slabcheck.reference.Numbers;

/** Checks errors and orders of the density. */
public final class OrderSteps {
    private final Runs runs;
    private final Errors errors;
    private final Evidence evidence;
    private final Set<String> noted = new HashSet<>();

    public OrderSteps(Runs runs, Errors errors, Evidence evidence) {
        this.runs = runs;
        this.errors = errors;
        this.evidence = evidence;
    }

    @Then("the {norm} order is between {number} and {number}")
    @StepDoc(
            value =
                    "Bounds the L1 or maximum order on the finest pair of grids, against exact.psi or else the next finer grid.",
            example = "the L1 order is between 0.9 and 1.1")
    public void order(Norm norm, double low, double high) {
        check(norm, List.of(errors.get().finest()), low, high);
    }

    @Then("every {norm} order is between {number} and {number}")
    @StepDoc(value = "The same for every pair of grids.", example = "every maximum order is between 0.9 and 1.1")
    public void everyOrder(Norm norm, double low, double high) {
        List<Convergence.Row> rows = errors.get().rows();
        check(norm, rows.subList(1, rows.size()), low, high);
    }

    @Then("the {norm} error is at most {number}, because {}")
    @StepDoc(
            value = "Bounds each run's L1 or maximum error against the cell averages of exact.psi.",
            example = "the maximum error is at most 1e-12, because the solution is constant")
    public void error(Norm norm, double most, String reason) {
        for (Run run : runs.all()) {
            GridError error = GridError.ofExact(run.problem(), run.table());
            double size = norm.error(new Convergence.Row(error, OptionalDouble.empty(), OptionalDouble.empty()));
            String what = norm + " error of " + run;
            evidence.comparison(what, Numbers.text(most), reason, size == 0 ? 0 : size / most, error.isRoundOff());
            Gaps.requireBetween(what, size, 0, most);
        }
    }

    private void check(Norm norm, List<Convergence.Row> rows, double low, double high) {
        Outcome.Accounts last = runs.all().get(runs.all().size() - 1).outcome.accounts();
        String quantity = norm + " order, " + errors.subject()
                + (last != null && last.effort().regularisations() > 0 ? ", regularised" : "");
        if (noted.add(quantity)) {
            evidence.finding(
                    quantity,
                    "",
                    rows.stream().map(row -> Errors.shown(norm.order(row))).collect(Collectors.joining(", ")));
        }
        for (Convergence.Row row : rows) {
            double order = norm.order(row);
            Expect.that(
                    low <= order && order <= high,
                    "The %s order of %s on %d cells should be between %s and %s, but %s.\n%s",
                    norm,
                    errors.subject(),
                    row.error().cells(),
                    Numbers.text(low),
                    Numbers.text(high),
                    Double.isNaN(order) ? "there is none" : "it is " + Errors.shown(order),
                    errors.get().summary());
        }
    }
}
