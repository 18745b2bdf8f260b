package org.slabcheck.features.steps.runs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.results.Convergence;
import org.slabcheck.features.results.ExactErrors;
import org.slabcheck.features.results.GridError;
import org.slabcheck.features.results.Refinement;
import org.slabcheck.features.results.Study;
import org.slabcheck.features.steps.measure.Subject;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.Values;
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

    /** The case's name, model and first constant, and a scheme other than the paper's: what scenarios tend to vary. */
    public String subject() {
        return runs.subject()
                + runs.all().get(0).problem().constants().entrySet().stream()
                        .findFirst()
                        .map(constant -> ", " + constant.getKey() + " = " + Numbers.text(constant.getValue(), 6))
                        .orElse("")
                + scheme(runs.all().get(0).problem());
    }

    /** Against the exact solution. */
    GridError of(Run run) {
        return GridError.between(
                run.column("u0"),
                runs.exact(
                                run.recipe,
                                List.of(),
                                Exactly.DEFAULT.withMoments(
                                        run.problem().exact().isPresent() ? 1 : 0))
                        .column("u0"),
                run.problem().grid().width());
    }

    /** A table's column "order" means the order of convergence here, so it is no key. */
    Subject grid(Convergence.Row row) {
        Map<String, Double> keys = runs.all().get(0).keys();
        keys.remove("order");
        keys.put("cells", (double) row.error().cells());
        return new Subject.Named(subject() + " on " + row.error().cells() + " cells", keys);
    }

    /** From the coarsest grid to the finest. */
    static List<Run> series(List<Run> all) {
        if (all.stream()
                        .map(run -> run.problem().withCells(1).toToml())
                        .distinct()
                        .count()
                > 1) {
            throw new InputException(
                    "An order needs runs that differ only in their cells. Use: When it is solved on 40, 80, 160 cells");
        }
        return all.stream()
                .sorted(Comparator.comparingInt(run -> run.problem().cells()))
                .toList();
    }

    private static String scheme(CaseFile problem) {
        Matcher named = Pattern.compile("(?m)^(?:scheme = \"(?!imex)(\\w+)|coefficients = \"(start))\"")
                .matcher(problem.toToml());
        return !named.find() ? "" : ", " + Objects.requireNonNullElse(named.group(1), "coefficients at the start");
    }

    private Convergence measure(List<Run> all) {
        CaseFile first = all.get(0).problem();
        List<Run> series = series(all);
        Convergence errors = first.exact().isPresent()
                ? Convergence.of(true, series.stream().map(this::of).toList())
                : Convergence.of(first, series.stream().map(Run::table).toList());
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

    /** Fails if the errors fall, but for a reason that makes their order no evidence of convergence. */
    void requireSound() {
        double order = Norm.L1.order(get().finest());
        if (order >= 0.5) {
            // No scheme of interest is beyond order 4, so a far higher one is objected to.
            double claimed = Math.min(order, 4);
            List<String> objections = get().objection(claimed).stream().toList();
            if (!get().againstExact()) {
                List<Table> tables = runs.all().stream().map(Run::table).toList();
                Study study = Study.of(
                        Refinement.of(runs.all().get(0).problem(), tables, Values.AVERAGES),
                        new ExactErrors(List.of(), "The case has no exact.psi."));
                evidence.text("Self-convergence", study.summary());
                objections = study.objections(OptionalDouble.of(claimed));
            }
            Expect.that(
                    objections.isEmpty(),
                    "The order of %s shows no convergence: %s.\n%s",
                    subject(),
                    String.join("; ", objections),
                    get().summary());
        }
    }

    private void plot(List<Convergence.Row> rows) {
        double[] cells = rows.stream().mapToDouble(row -> row.error().cells()).toArray();
        double[] l1 = rows.stream().mapToDouble(row -> row.error().l1()).toArray();
        Figure figure = new Figure(
                        "Convergence: " + subject(),
                        Axis.log("cells").withTicks(cells),
                        Axis.log("error of the density"))
                .markedLine("L1", cells, l1)
                .markedLine(
                        "maximum",
                        cells,
                        rows.stream().mapToDouble(row -> row.error().linf()).toArray());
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
