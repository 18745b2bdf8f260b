package org.slabcheck.features.steps.paper;

import io.cucumber.java.en.Then;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.features.results.Results;
import org.slabcheck.features.steps.runs.CurrentCase;
import org.slabcheck.features.steps.runs.Gaps;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.Tolerance;
import org.slabcheck.solver.BoundaryDistance;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Medium;

/** Checks a case's exact solution itself, with no run. */
public final class ExactSolutionSteps {
    private static final int POINTS = 2000;
    /** Central differences of fourth order are then good to about 1e-12 of ψ, for both truncation and round-off. */
    private static final double STEP = 1e-3;

    private final CurrentCase current;
    private final RunContext context;
    private final Evidence evidence;

    public ExactSolutionSteps(CurrentCase current, RunContext context, Evidence evidence) {
        this.current = current;
        this.context = context;
        this.evidence = evidence;
    }

    @Then("the exact solution solves the transport equation to {number}, because {}")
    @StepDoc(
            value =
                    "Differentiates exact.psi at 2000 seeded points of a case without scattering; the residual is relative to the largest psi.",
            example =
                    "the exact solution solves the transport equation to 1e-9, because it is differentiated numerically")
    public void solvesEquation(double tolerance, String reason) {
        Field psi = current.get().exact().orElseThrow(() -> new InputException("The case has no exact.psi."));
        Medium medium = current.get().problem().medium();
        double largest = 0;
        double residual = 0;
        for (double[] point : points()) {
            double t = point[0];
            double x = point[1];
            double mu = point[2];
            if (medium.scattering().at(t, x, mu) != 0) {
                throw new InputException("This step leaves scattering out, so medium.scattering must be 0.");
            }
            DoubleUnaryOperator across = h -> psi.at(t + h, x + mu * h, mu) - psi.at(t - h, x - mu * h, mu);
            double streaming = (8 * across.applyAsDouble(STEP) - across.applyAsDouble(2 * STEP)) / (12 * STEP);
            double absorbed = medium.absorption().at(t, x, mu) * psi.at(t, x, mu);
            residual = Math.max(residual, Math.abs(streaming + absorbed - ((Field) medium.source()).at(t, x, mu)));
            largest = Math.max(largest, psi.at(t, x, mu));
        }
        evidence.sampled(POINTS);
        Gaps.require(
                evidence,
                "residual of exact.psi in the transport equation",
                residual / largest,
                0,
                new Tolerance(0, tolerance),
                reason);
    }

    @Then("the source is not negative")
    @StepDoc("Evaluates medium.source at 2000 seeded points.")
    public void sourceNotNegative() {
        Field source = (Field) current.get().problem().medium().source();
        for (double[] p : points()) {
            double value = source.at(p[0], p[1], p[2]);
            Expect.that(value >= 0, "The source is %s at t = %s, x = %s, mu = %s.", value, p[0], p[1], p[2]);
        }
    }

    @Then("the largest exact density rounds to {decimal}")
    @StepDoc(
            value = "Checks the exact solution's cell averages at the final time, to the digits written.",
            example = "the largest exact density rounds to 1.0000")
    public void largestDensity(BigDecimal printed) {
        double largest = Arrays.stream(exact().column("u0")).max().orElseThrow();
        roundTo("largest density", List.of(printed), largest);
    }

    @Then("the exact phi1 ranges from {decimal} to {decimal}")
    @StepDoc(value = "The same for the least and largest u1/u0.", example = "the exact phi1 ranges from 0.313 to 0.672")
    public void range(BigDecimal low, BigDecimal high) {
        DoubleSummaryStatistics phi = normalised(exact(), 1).summaryStatistics();
        roundTo("range of φ₁", List.of(low, high), phi.getMin(), phi.getMax());
    }

    @Then("the exact normalised moments have the means \\({decimals})")
    @StepDoc(
            value = "The same for the means of u1/u0 to uN/u0 over the cells.",
            example = "the exact normalised moments have the means (0.515, 0.463, 0.333)")
    public void means(List<BigDecimal> printed) {
        double[] means = means(exact());
        roundTo("mean φ", printed, Arrays.copyOfRange(means, 1, means.length));
    }

    @Then("the relative distance of those means rounds to {decimal} %, where the paper prints {decimal} %")
    @StepDoc(
            value =
                    "Checks the distance of the exact solution's mean normalised moments to the boundary, and that the printed one differs.",
            example = "the relative distance of those means rounds to 35.47 %, where the paper prints 5.016 %")
    public void distance(BigDecimal expected, BigDecimal paper) {
        double percent = 100 * BoundaryDistance.relative(means(exact()));
        evidence.finding(
                "relative distance" + constant(), paper.toPlainString() + " %", Numbers.text(percent, 4) + " %");
        Printed.require(evidence, "relative distance in percent", percent, expected);
        Expect.that(!Printed.agrees(percent, paper), "The distance of %s %% is the printed one.", percent);
    }

    /** 1 and the means of φ₁ to φ_N. */
    static double[] means(Table exact) {
        return IntStream.range(0, exact.columns().size() - 1)
                .mapToDouble(k -> normalised(exact, k).average().orElseThrow())
                .toArray();
    }

    private static DoubleStream normalised(Table table, int k) {
        return IntStream.range(0, table.rowCount()).mapToDouble(row -> table.get(row, "u" + k) / table.get(row, "u0"));
    }

    private void roundTo(String what, List<BigDecimal> printed, double... values) {
        Expect.that(
                printed.size() == values.length, "The %s has %d values, not %d.", what, values.length, printed.size());
        evidence.finding(
                what + constant(),
                printed.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(", ")),
                Arrays.stream(values).mapToObj(value -> Numbers.text(value, 5)).collect(Collectors.joining(", ")));
        for (int i = 0; i < values.length; i++) {
            Printed.require(evidence, what, values[i], printed.get(i));
        }
    }

    private String constant() {
        Double k = current.get().constants().get("K");
        return k == null ? "" : ", K = " + Numbers.text(k);
    }

    private Table exact() {
        CaseFile problem = current.get();
        return context.memo(
                List.of("exact", problem.toToml()),
                Table.class,
                () -> Results.exact(problem, problem.closure().basis().order()));
    }

    /** (t, x, μ). A third of the directions lie close to 1, where a peaked ψ has its mass. */
    private List<double[]> points() {
        SplittableRandom random = new SplittableRandom(context.seed());
        Grid grid = current.get().grid();
        double end = current.get().timing().end();
        return IntStream.range(0, POINTS)
                .mapToObj(i -> new double[] {
                    end * random.nextDouble(),
                    random.nextDouble(grid.left(), grid.right()),
                    1 - random.nextDouble(i % 3 == 0 ? 0.1 : 2)
                })
                .toList();
    }
}
