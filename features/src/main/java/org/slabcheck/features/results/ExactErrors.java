package org.slabcheck.features.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.exact.Exact;
import org.slabcheck.exact.request.Model;
import org.slabcheck.exact.request.Places;
import org.slabcheck.exact.request.Request;
import org.slabcheck.exact.request.Solution;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Values;
import org.slabcheck.solver.ComputationException;

/**
 * The errors of a series against the converged solution of its model.
 *
 * @param errors none if there is no such solution, or none that is accurate enough
 * @param remark a sentence on its error bar, or on why there is none
 */
public record ExactErrors(List<GridError> errors, String remark) {
    /** The error bar's share of the least error. It can change an order on doubled grids by less than 0.06. */
    private static final double USABLE = 0.025;
    /** Results within so fine a bar, relative to the density, have no grid error to speak of. */
    private static final double EXACT = 1e-9;

    /** Why the case's model has no converged solution, as far as that is known before solving. */
    public static Optional<String> refusal(CaseFile problem) {
        try {
            boolean moments = Model.parse(problem.model()).family().compareTo(Model.Family.P) >= 0;
            return moments && problem.description().isOpen()
                    ? Optional.of("moment models agree on no condition for an open end")
                    : Optional.empty();
        } catch (InputException e) {
            return Optional.of(clause(e));
        }
    }

    public static ExactErrors of(Refinement series, Consumer<String> progress) {
        CaseFile problem = series.problem();
        Optional<String> refusal = series.isFinite() ? refusal(problem) : Optional.of("the results are not finite");
        if (refusal.isPresent()) {
            return none(refusal.get());
        }
        double[] nodes = IntStream.range(0, series.size())
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(nodes(series, i)))
                .sorted()
                .distinct()
                .toArray();
        Solution solution;
        try {
            Places places = series.values() == Values.AVERAGES ? Places.between(nodes) : Places.points(nodes);
            solution = Exact.solve(
                    problem, new Request(Model.parse(problem.model()), places, 1, tolerance(series), progress));
        } catch (InputException | ComputationException e) {
            return none(clause(e));
        }
        List<GridError> errors = new ArrayList<>();
        double bar = 0;
        for (int i = 0; i < series.size(); i++) {
            GridError error = series.error(i, on(series, i, nodes, row -> solution.moments()[row][0]));
            bar = series.integral(i, on(series, i, nodes, row -> solution.errors()[row]));
            if (bar <= USABLE * error.l1()
                    || (error.isRoundOff() && solution.largestError() <= error.floor() * error.scale())) {
                errors.add(error);
            } else if (error.linf() <= EXACT * error.scale() && solution.largestError() <= EXACT * error.scale()) {
                errors.add(error.withFloor(EXACT));
            } else {
                return none("its error bar of " + Numbers.text(bar, 2) + " in L1 is too wide beside the error of "
                        + Numbers.text(error.l1(), 2) + " on " + error.cells() + " cells");
            }
        }
        return new ExactErrors(
                errors,
                "The exact solution is that of the model " + problem.model() + ", computed to " + Numbers.text(bar, 2)
                        + " in L1.");
    }

    /** Well below the error that the last change suggests for a scheme of up to order 4. */
    private static double tolerance(Refinement series) {
        GridError change = series.differences().get(series.size() - 2);
        double mean = change.l1() / (series.grid(0).right() - series.grid(0).left());
        double wanted = USABLE / 16 * mean / change.scale();
        return wanted > 1e-10 ? Math.min(wanted, 1e-3) : 1e-10;
    }

    private static double[] nodes(Refinement series, int grid) {
        return Refinement.places(series.grid(grid), series.values() == Values.CENTRES ? Values.CENTRES : Values.EDGES);
    }

    /** One solution serves all grids: it is taken at all their points, or between all their edges. */
    private static double[] on(Refinement series, int grid, double[] all, IntToDoubleFunction value) {
        int[] at = Arrays.stream(nodes(series, grid))
                .mapToInt(x -> Arrays.binarySearch(all, x))
                .toArray();
        if (series.values() != Values.AVERAGES) {
            return Arrays.stream(at).mapToDouble(value).toArray();
        }
        return IntStream.range(0, at.length - 1)
                .mapToDouble(cell -> IntStream.range(at[cell], at[cell + 1])
                                .mapToDouble(row -> value.applyAsDouble(row) * (all[row + 1] - all[row]))
                                .sum()
                        / (all[at[cell + 1]] - all[at[cell]]))
                .toArray();
    }

    private static ExactErrors none(String why) {
        return new ExactErrors(List.of(), "No exact solution was used: " + why + ".");
    }

    private static String clause(RuntimeException failure) {
        return String.valueOf(failure.getMessage()).replaceFirst("\\.$", "");
    }
}
