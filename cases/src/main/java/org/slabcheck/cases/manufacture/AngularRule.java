package org.slabcheck.cases.manufacture;

import static org.slabcheck.solver.Distribution.Variable.MU;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.slabcheck.cases.Expression;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.numerics.Quadrature;
import org.slabcheck.solver.numerics.Vectors;

/**
 * A short Gauss rule that gives ∫w(ν)ψ(t, x, ν)dν to round-off, for a family of weights w. The pieces between the cuts of
 * ψ and of the weights give a rule that is proved but long; pieces are joined wherever one rule agrees with it at all
 * sampled times and places.
 */
final class AngularRule {
    /** Of the largest ∫|wψ|: the round-off of the two sums that are compared. */
    static final double TOLERANCE = 4e-15;

    private static final int MOST_POINTS = 64;
    /** Added to the first number of points that agrees, for what lies between the samples. */
    private static final int SPARE = 2;

    record Node(double direction, double weight) {}

    private final Expression psi;
    private final List<Box> places;
    private final DoubleFunction<double[]> weights;
    private final double[] edges;
    private final int proved;
    private final Quadrature[] gauss;
    /** The integrals over all directions, by place and weight. */
    final double[][] integrals;

    final double size;

    /**
     * @param cuts those that the weights need
     * @param degree that of the weights, if they are polynomials
     */
    AngularRule(Expression psi, List<Box> places, DoubleFunction<double[]> weights, double[] cuts, int degree) {
        this.psi = psi;
        this.places = places;
        this.weights = weights;
        edges = DoubleStream.concat(
                        Arrays.stream(cuts), places.stream().flatMapToDouble(at -> Arrays.stream(psi.edges(MU, at))))
                .map(edge -> edge + 0.0)
                .sorted()
                .distinct()
                .toArray();
        proved = 16 + degree / 2;
        gauss = new Quadrature[Math.max(proved, MOST_POINTS) + SPARE + 1];
        List<Node> all = between(0, edges.length - 1);
        integrals = integrals(all, places);
        double[] values = new double[all.size()];
        double largest = 0;
        for (Box at : places) {
            psi.sample(
                    at.tFrom(),
                    at.xFrom(),
                    all.stream().mapToDouble(Node::direction).toArray(),
                    values);
            largest =
                    Math.max(largest, Arrays.stream(values).map(Math::abs).max().orElse(0));
        }
        size = 2 * largest;
    }

    List<Node> nodes() {
        return joined(0, edges.length - 1);
    }

    private List<Node> joined(int first, int last) {
        double[][] right = integrals(between(first, last), places);
        int most = last - first == 1 ? proved : Math.max(proved, MOST_POINTS);
        for (int n = 1; n <= most; n++) {
            List<Node> nodes = gauss(n, first, last);
            // Most trials fail at the first place.
            if (agree(integrals(nodes, places.subList(0, 1)), right) && agree(integrals(nodes, places), right)) {
                return gauss(n + SPARE, first, last);
            }
        }
        if (last - first == 1) {
            return between(first, last);
        }
        List<Node> nodes = new ArrayList<>(joined(first, (first + last) / 2));
        nodes.addAll(joined((first + last) / 2, last));
        return nodes;
    }

    private boolean agree(double[][] trial, double[][] right) {
        for (int place = 0; place < trial.length; place++) {
            for (int k = 0; k < trial[place].length; k++) {
                if (!(Math.abs(trial[place][k] - right[place][k]) <= TOLERANCE * size)) {
                    return false;
                }
            }
        }
        return true;
    }

    private double[][] integrals(List<Node> nodes, List<Box> where) {
        double[] directions = nodes.stream().mapToDouble(Node::direction).toArray();
        double[][] rows = nodes.stream()
                .map(node -> Vectors.times(node.weight, weights.apply(node.direction)))
                .toArray(double[][]::new);
        double[] values = new double[directions.length];
        double[][] sums = new double[where.size()][];
        for (int place = 0; place < sums.length; place++) {
            psi.sample(where.get(place).tFrom(), where.get(place).xFrom(), directions, values);
            sums[place] = Vectors.combination(values, rows);
        }
        return sums;
    }

    private List<Node> between(int first, int last) {
        List<Node> nodes = new ArrayList<>();
        for (int piece = first; piece < last; piece++) {
            nodes.addAll(gauss(proved, piece, piece + 1));
        }
        return nodes;
    }

    private List<Node> gauss(int n, int first, int last) {
        if (gauss[n] == null) {
            gauss[n] = Quadrature.gauss(n);
        }
        Quadrature rule = gauss[n].on(edges[first], edges[last]);
        List<Node> nodes = new ArrayList<>();
        for (int q = 0; q < n; q++) {
            nodes.add(new Node(rule.nodes[q], rule.weights[q]));
        }
        return nodes;
    }
}
