package org.slabcheck.solver.projection;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.numerics.Quadrature;

/** Nodes in a range of t or x, with weights that give the mean over it; or in μ, with weights that give the integral. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
public record Rule(double[] nodes, double[] weights) {
    /** What {@link Field.Piecewise#cuts} asks for. */
    private static final Quadrature ON_A_PIECE = Quadrature.gauss(12);

    private static final Map<Integer, Quadrature> GAUSS = new ConcurrentHashMap<>();
    private static final double[] WHOLE = {1};

    static Rule at(double point) {
        return new Rule(new double[] {point}, WHOLE);
    }

    /** The mean along t or x, over the pieces between the field's cuts. */
    static Rule mean(String name, Field.Piecewise field, Variable along, Box box) {
        return of(ON_A_PIECE, box.from(along), cuts(name, field, along, box), box.to(along), box.length(along));
    }

    /** A rule for the field's directions, or for a kernel's second ones, that holds for polynomial factors too. */
    public static Rule angular(String name, Field.Piecewise field, Variable along, Box box, int degree) {
        double[] cuts = DoubleStream.concat(Arrays.stream(cuts(name, field, along, box)), DoubleStream.of(0))
                .map(cut -> cut + 0.0)
                .sorted()
                .distinct()
                .toArray();
        return of(GAUSS.computeIfAbsent(ON_A_PIECE.size() + (degree + 1) / 2, Quadrature::gauss), -1, cuts, 1, 1);
    }

    static Rule of(Quadrature piece, double from, double[] cuts, double to, double divisor) {
        int n = piece.size();
        Rule rule = new Rule(new double[n * (cuts.length + 1)], new double[n * (cuts.length + 1)]);
        for (int i = 0; i <= cuts.length; i++) {
            double start = i == 0 ? from : cuts[i - 1];
            double length = (i == cuts.length ? to : cuts[i]) - start;
            for (int q = 0; q < n; q++) {
                rule.nodes[i * n + q] = start + length * piece.nodes[q];
                rule.weights[i * n + q] = length / divisor * piece.weights[q];
            }
        }
        return rule;
    }

    /** A row for each of the functions, with its values at the nodes. */
    public double[][] tabulate(DoubleFunction<double[]> functions) {
        double[][] byNode = Arrays.stream(nodes).mapToObj(functions).toArray(double[][]::new);
        double[][] rows = new double[byNode[0].length][nodes.length];
        for (int q = 0; q < nodes.length; q++) {
            for (int k = 0; k < rows.length; k++) {
                rows[k][q] = byNode[q][k];
            }
        }
        return rows;
    }

    /** The rows that take values at the nodes to moments. */
    public double[][] weighted(Basis basis) {
        double[][] rows = tabulate(basis::at);
        for (double[] row : rows) {
            Arrays.setAll(row, q -> row[q] * weights[q]);
        }
        return rows;
    }

    private static double[] cuts(String name, Field.Piecewise field, Variable along, Box box) {
        try {
            return field.cuts(along, box);
        } catch (IllegalArgumentException e) {
            String mend = switch (along) {
                case T -> "in t; lower time.cfl, or ";
                case X -> "in x; raise domain.cells, or ";
                case MU -> "in mu; ";
            };
            throw new IllegalArgumentException(name + " varies too sharply to be integrated " + mend + "smooth it", e);
        }
    }
}
