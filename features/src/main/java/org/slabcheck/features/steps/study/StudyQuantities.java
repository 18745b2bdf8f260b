package org.slabcheck.features.steps.study;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.steps.measure.Allowance;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.features.steps.measure.Sample;
import org.slabcheck.features.steps.runs.ResultQuantities;
import org.slabcheck.features.steps.runs.Run;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.solver.BoundaryDistance;

/** What a study measures beside the usual quantities. */
public final class StudyQuantities {
    private final Evidence evidence;
    private List<String> names = List.of();
    private List<Sample> rows = List.of();

    public StudyQuantities(Evidence evidence) {
        this.evidence = evidence;
    }

    public void keep(List<String> columns, List<Sample> found) {
        names = columns;
        rows = found;
    }

    @Quantity(
            name = "distance of the mean moments in percent",
            meaning =
                    "The relative distance of the mean normalised moments to the boundary. For M3, a study can change how it is measured.")
    public double meanDistance(Run run) {
        return 100
                * Variant.of(run.recipe())
                        .filter(variant -> run.moments() == 4 || !variant.own().isEmpty())
                        .map(variant -> new MeanDistance(variant.own()).of(run.table()))
                        .orElseGet(() -> BoundaryDistance.relative(
                                DoubleStream.concat(DoubleStream.of(1), Arrays.stream(ResultQuantities.meansOf(run)))
                                        .toArray()));
    }

    @Quantity(
            name = "number of rows with the values ({0.0039, 2.2147e-5})",
            meaning =
                    "Counts the rows of the last study that give all of a paper's values. The ledger gets each column's range.")
    public long rowsLike(List<BigDecimal> printed) {
        if (printed.size() != names.size()) {
            throw new InputException(
                    "This needs a study's table before it, with " + printed.size() + " numbers a row.");
        }
        for (int column = 0; column < printed.size(); column++) {
            int i = column;
            DoubleSummaryStatistics range = rows.stream()
                    .mapToDouble(row -> row.values()[i])
                    .filter(Double::isFinite)
                    .summaryStatistics();
            evidence.finding(
                    names.get(i) + " under " + rows.size() + " settings",
                    Numbers.text(printed.get(i).doubleValue()),
                    Numbers.text(range.getMin(), 4) + " to " + Numbers.text(range.getMax(), 4));
        }
        return rows.stream()
                .filter(row -> IntStream.range(0, printed.size())
                        .allMatch(i -> Allowance.ROUNDING.admits(row.values()[i], printed.get(i))))
                .count();
    }
}
