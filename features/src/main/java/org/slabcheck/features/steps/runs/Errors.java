package org.slabcheck.features.steps.runs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.results.Convergence;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reports.figures.Axis;
import org.slabcheck.reports.figures.Figure;

/** The errors of a scenario's runs over their grids. The report gets their table and plot once. */
public final class Errors {
    private final Runs runs;
    private final Evidence evidence;
    private final Map<List<Run>, Convergence> known = new HashMap<>();

    public Errors(Runs runs, Evidence evidence) {
        this.runs = runs;
        this.evidence = evidence;
    }

    public Convergence get() {
        return known.computeIfAbsent(runs.all(), this::measure);
    }

    /** The case's name, model and first constant, which is what scenarios tend to vary. */
    public String subject() {
        return runs.subject()
                + runs.all().get(0).problem().constants().entrySet().stream()
                        .findFirst()
                        .map(constant -> ", " + constant.getKey() + " = " + Numbers.text(constant.getValue(), 6))
                        .orElse("");
    }

    private Convergence measure(List<Run> all) {
        CaseFile first = all.get(0).problem();
        if (all.stream()
                        .map(run -> run.problem().withCells(1).toToml())
                        .distinct()
                        .count()
                > 1) {
            throw new InputException(
                    "An order needs runs that differ only in their cells. Use: When it is solved on 40, 80, 160 cells");
        }
        Convergence errors = Convergence.of(first, all.stream().map(Run::table).toList());
        List<Convergence.Row> rows = errors.rows();
        evidence.table(
                "Errors of the density against "
                        + (errors.againstExact() ? "exact cell averages" : "the next finer grid"),
                List.of("cells", "L1 error", "L1 order", "maximum error", "maximum order"),
                rows.stream()
                        .map(row -> List.of(
                                row.error().cells(),
                                Numbers.text(row.error().l1(), 7),
                                shown(Norm.L1.order(row)),
                                Numbers.text(row.error().linf(), 7),
                                shown(Norm.MAXIMUM.order(row))))
                        .toList());
        evidence.metric("L1 error", errors.finest().error().l1());
        errors.finest().orderL1().ifPresent(order -> evidence.metric("L1 order", order));
        plot(rows);
        return errors;
    }

    private void plot(List<Convergence.Row> rows) {
        double[] cells = rows.stream().mapToDouble(row -> row.error().cells()).toArray();
        double[] l1 = rows.stream().mapToDouble(Norm.L1::error).toArray();
        Figure figure = new Figure(
                        "Convergence: " + subject(),
                        Axis.log("cells").withTicks(cells),
                        Axis.log("error of the density"))
                .markedLine("L1", cells, l1)
                .markedLine(
                        "maximum",
                        cells,
                        rows.stream().mapToDouble(Norm.MAXIMUM::error).toArray());
        long slope = Math.max(1, Math.round(Norm.L1.order(rows.get(rows.size() - 1))));
        figure.guide(
                "order " + slope,
                cells,
                Arrays.stream(cells)
                        .map(n -> 1.5 * l1[0] * StrictMath.pow(cells[0] / n, (double) slope))
                        .toArray());
        evidence.figure(figure.title(), figure.svg(), figure.csv());
    }

    static String shown(double order) {
        return Double.isNaN(order) ? "" : String.format(Locale.ROOT, "%.3f", order);
    }
}
