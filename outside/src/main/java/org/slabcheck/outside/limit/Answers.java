package org.slabcheck.outside.limit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.cases.Expression;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.cases.seeded.SeededProblem;
import org.slabcheck.exact.Exact;
import org.slabcheck.exact.angle.Directions;
import org.slabcheck.exact.angle.Gauss;
import org.slabcheck.exact.request.Model;
import org.slabcheck.exact.request.Places;
import org.slabcheck.exact.request.Request;
import org.slabcheck.exact.request.Solution;
import org.slabcheck.outside.Abilities;
import org.slabcheck.outside.Abilities.Values;
import org.slabcheck.outside.CellRows;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.State;

/** The right answers that a solver is held to. */
final class Answers {
    /** Enough for the effect of a change of some per cent in a term. */
    private static final double ROUGH_TOLERANCE = 1e-4;

    private static final int ROUGH_CELLS = 40;

    /** @param errors bounds for each moment */
    record Answer(Profile values, Profile errors) {}

    private Answers() {}

    /** From the manufactured solution if there is one, and else from the exact solver. */
    static Answer of(SeededProblem problem, int cells, Values values, int moments, double tolerance) {
        CaseFile file = problem.file().withCells(cells);
        return problem.solution()
                .map(psi -> split(manufactured(file, psi, places(file.grid(), values), moments)))
                .orElseGet(() -> exact(file, values, moments, tolerance));
    }

    static Answer exact(CaseFile file, Values values, int moments, double tolerance) {
        // Cosine coefficients converge long before the cells beside a front do.
        int cosines = file.cells() == Gauge.ONLY_GRID ? 0 : Functionals.COSINES + 2;
        return split(ExactStore.get(
                List.of("exact", file.toToml(), values, moments, tolerance).toString(), () -> {
                    Solution solution = Exact.solve(
                            file,
                            Request.of(Model.parse(file.model()), places(file.grid(), values), moments, tolerance),
                            cosines);
                    double[][] rows = new double[solution.errors().length][];
                    for (int i = 0; i < rows.length; i++) {
                        rows[i] = Arrays.copyOf(solution.moments()[i], moments + 1);
                        // The bound is on one coefficient. A windowed one is two of them, with a weight of mean size
                        // 2/π.
                        rows[i][moments] = solution.errors()[i] * (cosines > 0 ? Math.PI : 1);
                    }
                    return rows;
                }));
    }

    /**
     * A variant of a problem, only to see what the change does. With a moment model, a variant of a manufactured problem
     * has no exact solution, so our own scheme stands in. No verdict rests on that.
     */
    static Profile rough(SeededProblem problem, CaseFile variant, int moments) {
        Model model = Model.parse(variant.model());
        SlabProblem slab = variant.description();
        if (problem.solution().isEmpty() || !Abilities.hasMoments(model) || (slab.isSteady() && model.isLinear())) {
            return exact(variant.withCells(ROUGH_CELLS), Values.AVERAGES, moments, ROUGH_TOLERANCE)
                    .values();
        }
        CaseFile run = slab.isSteady()
                ? variant.with("time.final", String.valueOf(2 * (slab.right() - slab.left())))
                        .with("initial.psi", problem.solution().get())
                : variant;
        Profile fine = ours(run.withCells(2 * ROUGH_CELLS), moments).coarsened(ROUGH_CELLS);
        return fine.plus(1, fine.plus(-1, ours(run.withCells(ROUGH_CELLS), moments)));
    }

    private static Profile ours(CaseFile file, int moments) {
        return Profile.ofRows(ExactStore.get(
                List.of("scheme", file.toToml(), moments).toString(), () -> {
                    State state = file.with("time.cfl", "0.9").simulation().run();
                    return IntStream.range(0, file.cells())
                            .mapToObj(cell -> Arrays.copyOf(state.monomialMoments(cell), moments))
                            .toArray(double[][]::new);
                }));
    }

    private static double[][] manufactured(CaseFile file, String solution, Places places, int moments) {
        Expression psi = Expression.parse(solution, file.constants(), "t", "x", "mu");
        SlabProblem slab = file.description();
        Model model = Model.parse(file.model());
        boolean discrete = model.family() == Model.Family.S || model.family() == Model.Family.DS;
        Directions directions = Directions.of(discrete ? model : new Model(Model.Family.S, 16 + moments / 2 * 2));
        Gauss rule = Gauss.of(5);
        double[][] rows = new double[places.size()][moments + 1];
        double[] values = new double[directions.size()];
        for (int i = 0; i < rows.length; i++) {
            for (int a = 0; a < rule.size(); a++) {
                double x = places.from(i) + rule.nodes[a] * (places.to(i) - places.from(i));
                psi.sample(slab.isSteady() ? 0 : slab.finalTime(), x, directions.mu, values);
                for (int q = 0; q < values.length; q++) {
                    double term = rule.weights[a] * directions.weight[q] * values[q];
                    for (int k = 0; k < moments; k++, term *= directions.mu[q]) {
                        rows[i][k] += term;
                    }
                }
            }
        }
        return rows;
    }

    private static Places places(Grid grid, Values values) {
        boolean edges = values == Values.EDGES;
        return values == Values.AVERAGES
                ? Places.cells(grid)
                : Places.points(IntStream.range(0, grid.cells() + (edges ? 1 : 0))
                        .mapToDouble(row -> Math.min(grid.right(), CellRows.place(grid, row, edges)))
                        .toArray());
    }

    /** The last number of a row is its error. */
    private static Answer split(double[][] rows) {
        int moments = rows[0].length - 1;
        Profile values = Profile.ofRows(
                Arrays.stream(rows).map(row -> Arrays.copyOf(row, moments)).toArray(double[][]::new));
        return new Answer(values, values.tabulate(rows.length, (k, i) -> rows[i][moments]));
    }
}
