package org.slabcheck.outside;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.cases.CollisionLaw;
import org.slabcheck.cases.Expression;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.angle.Directions;
import org.slabcheck.exact.angle.Exchange;
import org.slabcheck.exact.angle.Gauss;
import org.slabcheck.exact.request.Model;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Grid;

/** A case as numbers. Each key has a line of its own and is always there, so that Fortran can read it too. */
final class ProblemJson {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Expression ZERO = Expression.parse("0", Map.of());
    private static final int KERNEL_TERMS = 64;

    private final Map<String, Object> keys = new LinkedHashMap<>();
    private final Map<String, Object> expressions = new LinkedHashMap<>();
    private final Map<String, List<?>> perCell = new LinkedHashMap<>();
    private final SlabProblem slab;
    private final Grid grid;
    private final CellData data;

    private ProblemJson(CaseFile problem) {
        slab = problem.description();
        grid = problem.grid();
        data = new CellData(grid);
    }

    static String of(CaseFile problem, int moments) {
        ProblemJson json = new ProblemJson(problem);
        json.describe(problem, moments);
        return json.keys.entrySet().stream()
                .map(key -> "\"" + key.getKey() + "\": " + JSON.valueToTree(key.getValue()))
                .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
    }

    private void describe(CaseFile problem, int moments) {
        Model model = Model.parse(problem.model());
        keys.put("format", 1);
        keys.put("name", problem.name());
        keys.put("model", model.toString());
        keys.put("order", model.order());
        keys.put("moments", moments);
        keys.put("cells", grid.cells());
        keys.put("left", grid.left());
        keys.put("right", grid.right());
        keys.put("dx", grid.width());
        keys.put("x", IntStream.range(0, grid.cells()).mapToDouble(grid::centre).toArray());
        keys.put(
                "edges",
                IntStream.rangeClosed(0, grid.cells()).mapToDouble(this::edge).toArray());
        keys.put("steady", slab.isSteady());
        keys.put("final_time", slab.isSteady() ? 0 : slab.finalTime());
        collision();
        rate("absorption", slab.absorption());
        rate("scattering", slab.scattering());
        rate("multiplication", slab.multiplication());
        if (Abilities.hasMoments(model)) {
            Basis basis = problem.closure().basis();
            distributions("", CellData.moments(mu -> standard(basis, mu), model.order()));
            distributions("_legendre", CellData.moments(mu -> Gauss.legendre(mu, model.order()), model.order()));
        } else {
            directions(CellData.directions(model));
        }
        end("left", slab.leftEnd());
        end("right", slab.rightEnd());
        keys.put("pulse_x", slab.pulse().position());
        keys.put("pulse_weight", slab.pulse().weight());
        keys.put("layers", layers());
        keys.put("constants", problem.constants());
        keys.put("expressions", expressions);
    }

    private static double[] standard(Basis basis, double mu) {
        return basis.toStandard(basis.at(mu));
    }

    private double edge(int index) {
        return index == grid.cells() ? grid.right() : CellRows.place(grid, index, true);
    }

    private void collision() {
        CollisionLaw law = slab.collision();
        boolean diffuses = law instanceof CollisionLaw.LaplaceBeltrami;
        keys.put(
                "collision",
                diffuses ? "laplace-beltrami" : law.equals(CollisionLaw.ISOTROPIC) ? "isotropic" : "kernel");
        if (law instanceof CollisionLaw.Kernel given) {
            keys.put("legendre", expansion(given.kernel()));
            expressions.put("kernel", given.kernel().toString());
        } else {
            keys.put("legendre", law instanceof CollisionLaw.Series series ? series.beta() : List.of());
        }
    }

    /** A kernel Σ βₗ Pₗ(μ) Pₗ(ν)/2 is Σ βₗ Pₗ(μ)/2 at ν = 1. */
    private static double[] expansion(Expression kernel) {
        Gauss rule = Gauss.of(4 * KERNEL_TERMS);
        double[] beta = new double[KERNEL_TERMS];
        for (int q = 0; q < rule.size(); q++) {
            double mu = 2 * rule.nodes[q] - 1;
            double mass = 2 * rule.weights[q] * kernel.at(0, 1, mu);
            double[] p = Gauss.legendre(mu, KERNEL_TERMS - 1);
            Arrays.setAll(beta, l -> beta[l] + (2 * l + 1) * p[l] * mass);
        }
        beta[0] = 1;
        int terms = KERNEL_TERMS;
        while (Math.abs(beta[terms - 1]) < 1e-10) {
            terms--;
        }
        return Arrays.copyOf(beta, terms);
    }

    private void directions(Directions directions) {
        keys.put("directions", directions.size());
        keys.put("mu", directions.mu);
        keys.put("weights", directions.weight);
        Exchange exchange = new Exchange(slab.collision(), directions);
        double[][] matrix = new double[directions.size()][directions.size()];
        for (int j = 0; j < matrix.length; j++) {
            double[] unit = new double[matrix.length];
            unit[j] = 1;
            double[] column = exchange.apply(unit);
            for (int i = 0; i < matrix.length; i++) {
                matrix[i][j] = column[i];
            }
        }
        keys.put("collision_matrix", matrix);
        distributions("", CellData.sampled(directions.mu));
    }

    private void rate(String key, Expression rate) {
        cells(key, Arrays.stream(data.averages(rate)).boxed().toList());
        expressions.put(key, rate.toString());
    }

    private void distributions(String ending, CellData.View view) {
        cells("source" + ending, List.of(data.averages(slab.source(), view)));
        cells("initial" + ending, List.of(data.averages(slab.initial(), view)));
        keys.put("left_inflow" + ending, data.atEnd(inflow(slab.leftEnd()), view));
        keys.put("right_inflow" + ending, data.atEnd(inflow(slab.rightEnd()), view));
        expressions.put("source", slab.source().toString());
        expressions.put("initial", slab.initial().toString());
    }

    private void cells(String key, List<?> values) {
        keys.put(key, values);
        perCell.put(key, values);
    }

    private static Expression inflow(SlabProblem.End end) {
        return end instanceof SlabProblem.Inflow inflow ? inflow.psi() : ZERO;
    }

    private void end(String side, SlabProblem.End end) {
        keys.put(side + "_end", Needs.of(end).toString());
        keys.put(side + "_beam", end instanceof SlabProblem.Beam beam ? beam.cosine() : 0);
        keys.put(side + "_current", end instanceof SlabProblem.Beam beam ? beam.current() : 0);
        expressions.put(side + "_inflow", inflow(end).toString());
    }

    /** Each run of cells with equal data. */
    private List<Map<String, Object>> layers() {
        List<Map<String, Object>> layers = new ArrayList<>();
        int first = 0;
        for (int cell = 1; cell <= grid.cells(); cell++) {
            int from = first;
            int next = cell;
            if (cell == grid.cells()
                    || !perCell.values().stream().allMatch(all -> Objects.deepEquals(all.get(from), all.get(next)))) {
                Map<String, Object> layer = new LinkedHashMap<>();
                layer.put("from", edge(from));
                layer.put("until", edge(cell));
                perCell.forEach((key, all) -> layer.put(key, all.get(from)));
                layers.add(layer);
                first = cell;
            }
        }
        return layers;
    }
}
