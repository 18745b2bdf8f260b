package org.slabcheck.features.steps.runs;

import static org.slabcheck.features.steps.numbers.Numbers.LIST;
import static org.slabcheck.features.steps.numbers.Numbers.NUMBER;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.exact.Exact;
import org.slabcheck.exact.request.Model;
import org.slabcheck.exact.request.Places;
import org.slabcheck.exact.request.Request;
import org.slabcheck.exact.request.Solution;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.steps.numbers.Numbers;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.Distribution;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Grid;

/**
 * What a scenario asks of an exact solution.
 *
 * @param model the equation to solve; empty for exact.psi, or without that the transport equation
 * @param tolerance of the error bar, relative to the largest density
 * @param moments how many, or 0 for as many as the model has
 * @param points where; none for the cell averages
 */
record Exactly(String model, double tolerance, int moments, List<Double> points) {
    static final Exactly DEFAULT = new Exactly("", Request.DEFAULT_TOLERANCE, 0, List.of());

    /** The optional words after "exactly". */
    static final String WORDS = "(?: as \\w+)?(?: to " + NUMBER + ")?(?: with \\d{1,9} moments?)?(?: at x = " + LIST
            + "| at the points of \"[^\"]*\")?";

    private static final Pattern PARTS = Pattern.compile(
            "(?: as (\\w+))?(?: to (\\S+))?(?: with (\\d+) \\w+)?(?: at x = (.*)| at the points of \"(.*)\")?");

    /** {@code table} gives the x of a table by its name. */
    static Exactly parse(String words, Function<String, double[]> table) {
        Matcher parts = PARTS.matcher(words);
        if (!parts.matches()) {
            throw new IllegalArgumentException(words);
        }
        double[] points = parts.group(4) != null
                ? new Numbers().numbers(parts.group(4))
                : parts.group(5) != null ? table.apply(parts.group(5)) : new double[0];
        return new Exactly(
                        Model.parse(Objects.requireNonNullElse(parts.group(1), "kinetic"))
                                .toString(),
                        parts.group(2) == null ? DEFAULT.tolerance : Numbers.parse(parts.group(2)),
                        parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)),
                        List.of())
                .at(points);
    }

    Exactly withMoments(int count) {
        return new Exactly(model, tolerance, count, points);
    }

    Exactly at(double... x) {
        return new Exactly(model, tolerance, moments, Arrays.stream(x).boxed().toList());
    }

    /** Equal for equal solutions. The case's own model only tells how many moments of exact.psi are wanted. */
    List<Object> key(Recipe recipe) {
        String toml = recipe.problem().toToml();
        boolean anyModel =
                moments > 0 || !model.isEmpty() || recipe.problem().exact().isEmpty();
        return List.of(
                this,
                recipe.problem().name(),
                anyModel ? toml.replaceFirst("(?m)^model = .*", "") : toml,
                recipe.twists());
    }

    Outcome solve(Recipe recipe) {
        CaseFile problem = recipe.problem();
        Places places = points.isEmpty()
                ? Places.cells(problem.grid())
                : Places.points(points.stream().mapToDouble(Double::doubleValue).toArray());
        if (model.isEmpty() && problem.exact().isPresent()) {
            return new Outcome(table(places, given(recipe, places)), null, null, null, null, null);
        }
        if (!recipe.twists().isEmpty()) {
            throw new InputException("Beams and random states have no exact solution but what exact.psi gives.");
        }
        Model equation = model.isEmpty() ? Model.KINETIC : Model.parse(model);
        int count = moments > 0 ? moments : equation.family().compareTo(Model.Family.P) < 0 ? 2 : equation.order() + 1;
        try {
            Request request = Request.of(equation, places, count, tolerance);
            // On a scenario's own thread, the solver's parallel streams could take up a scenario that waits for this
            // one.
            Solution solution = CompletableFuture.supplyAsync(() -> Exact.solve(problem, request))
                    .join();
            Expect.that(
                    solution.meets(tolerance),
                    "The error bar of %s of %s is %.2g of the largest density, and %.2g was asked for.",
                    this,
                    problem.name(),
                    solution.largestError() / solution.largestDensity(),
                    tolerance);
            return new Outcome(table(places, solution.moments()), null, null, null, null, solution);
        } catch (CompletionException e) {
            if (e.getCause() instanceof ComputationException cause) {
                return Outcome.failed(cause);
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** The moments of exact.psi. */
    private double[][] given(Recipe recipe, Places places) {
        CaseFile problem = recipe.problem();
        int order = moments > 0 ? moments - 1 : problem.closure().basis().order();
        Field field = problem.exact().orElseThrow();
        double end = problem.timing().end();
        try {
            Distribution psi = field;
            for (Recipe.Twist twist : recipe.twists()) {
                psi = twist.exact(psi);
            }
            return points.isEmpty()
                    ? problem.grid().averages(psi, end, order)
                    : IntStream.range(0, places.size())
                            .mapToObj(i -> new Grid(0, 1, 1)
                                    .averages((Field) (t, x, mu) -> field.at(t, places.x(i), mu), end, order)[0])
                            .toArray(double[][]::new);
        } catch (IllegalArgumentException e) {
            throw problem.locate(e);
        }
    }

    private static Table table(Places places, double[][] moments) {
        return Table.of(
                Table.resultColumns(moments[0].length - 1),
                IntStream.range(0, moments.length)
                        .mapToObj(i -> DoubleStream.concat(DoubleStream.of(places.x(i)), Arrays.stream(moments[i]))
                                .toArray())
                        .toList());
    }

    @Override
    public String toString() {
        return "the exact " + (model.isEmpty() || model.equals("kinetic") ? "" : model + " ") + "solution";
    }
}
