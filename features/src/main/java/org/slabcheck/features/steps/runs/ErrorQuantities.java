package org.slabcheck.features.steps.runs;

import java.util.List;
import java.util.Map;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.results.Convergence;
import org.slabcheck.features.steps.measure.Measured;
import org.slabcheck.features.steps.measure.Probe;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.features.steps.measure.Sample;
import org.slabcheck.features.steps.measure.Subject;
import org.slabcheck.reference.Numbers;

/** Errors of the density, and their orders. */
public record ErrorQuantities(Runs runs, Errors errors) {

    @Quantity(
            name = "{L1} error",
            meaning = "Each run's L1 or maximum error of the density, against the exact solution's cell averages.")
    public Measured error(Norm norm) {
        return Measured.each(runs.all(), run -> Sample.of(run, norm.error(errors.of(run))))
                .inColumns(norm.column());
    }

    @Quantity(
            name = "{L1} errors",
            meaning =
                    "The L1 or maximum error on each grid, against exact.psi or else the next finer grid; in a table, l1 or linf.")
    public Measured errors(Norm norm) {
        return Measured.each(errors.get().rows(), row -> Sample.of(errors.grid(row), norm.error(row.error())))
                .inColumns(norm.column());
    }

    @Quantity(
            name = "{L1} order",
            meaning =
                    "The L1 or maximum order on the finest pair of grids, against exact.psi or else the next finer grid.")
    public Measured order(Norm norm) {
        return orders(norm, List.of(errors.get().finest()));
    }

    @Quantity(
            name = "{L1} orders",
            meaning =
                    "The L1 or maximum order from each grid to the next; in a table, l1 or linf in the finer grid's row.")
    public Measured orders(Norm norm) {
        return orders(norm, errors.get().rows().stream().skip(1).toList());
    }

    @Quantity(
            name = "{number of cell updates} at an L1 error of {1e-4}",
            meaning = "Any cost of the runs, on the log-log line between the two grids that enclose this error.")
    public Measured atError(Probe quantity, double error) {
        double[] cost = quantity.get().values();
        double[] found = error(Norm.L1).values();
        errors.get();
        for (int i = 1; i < found.length && cost.length == found.length; i++) {
            if (found[i - 1] > error && error >= found[i]) {
                double share = StrictMath.log(error / found[i - 1]) / StrictMath.log(found[i] / found[i - 1]);
                return Measured.of(List.of(Sample.of(
                        new Subject.Named(runs.subject(), Map.of()),
                        cost[i - 1] * StrictMath.pow(cost[i] / cost[i - 1], share))));
            }
        }
        throw new AssertionError(
                "No two grids of " + runs.subject() + " enclose an L1 error of " + Numbers.text(error) + ".");
    }

    private Measured orders(Norm norm, List<Convergence.Row> rows) {
        for (Convergence.Row row : rows) {
            Expect.that(
                    !Double.isNaN(norm.order(row)),
                    "There is no %s order of %s.\n%s",
                    norm,
                    errors.grid(row).name(),
                    errors.get().summary());
        }
        errors.requireSound();
        Outcome.Accounts last = runs.all().get(runs.all().size() - 1).outcome().accounts();
        return Measured.each(
                        rows,
                        row -> Sample.at(
                                errors.grid(row), norm.order(row), "error " + Numbers.text(norm.error(row.error()), 7)))
                .about(errors.subject()
                        + (errors.get().againstExact() ? "" : ", self-convergence only")
                        + (last != null && last.effort().regularisations() > 0 ? ", regularised" : ""))
                .inColumns(norm.column());
    }
}
