package org.slabcheck.exact.angle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.slabcheck.cases.Expression;
import org.slabcheck.exact.request.Model;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/**
 * Directions in ascending order and their weights, symmetric about 0. Its arrays must not be changed.
 *
 * <p>Each direction has a <i>test function</i> of μ whose integral is its weight, and together they add up to 1. A
 * function is projected by integrating it against these, so mass is kept however narrow the function is. On panels they
 * are the cardinal polynomials of each panel's Gauss rule. For a model of N directions they are wᵢ Σ (l + ½) Pₗ(μᵢ) Pₗ(μ)
 * over l &lt; N, so projecting cuts a Legendre series off there.
 */
public final class Directions {
    /** Gauss points that integrate an expression between its cuts. */
    private static final int RESOLVING = 12;

    public final double[] mu;
    public final double[] weight;

    private final Model model;
    private final List<Panel> panels;
    /** For a model, row i has the Legendre coefficients of test function i. */
    private final double[][] series;

    /** The directions from index {@code first} on that are the nodes of one rule. */
    record Panel(double from, double to, int first, Gauss rule) {
        double width() {
            return to - from;
        }
    }

    private Directions(Model model, double[] half, double[] halfWeight, List<Panel> panels, int degrees) {
        this.model = model;
        this.panels = panels;
        int n = half.length;
        mu = new double[2 * n];
        weight = new double[2 * n];
        for (int i = 0; i < n; i++) {
            mu[n + i] = half[i];
            mu[n - 1 - i] = -half[i];
            weight[n + i] = weight[n - 1 - i] = halfWeight[i];
        }
        series = new double[degrees == 0 ? 0 : 2 * n][];
        for (int i = 0; i < series.length; i++) {
            series[i] = Gauss.legendre(mu[i], degrees - 1);
            for (int l = 0; l < degrees; l++) {
                series[i][l] *= weight[i] * (l + 0.5);
            }
        }
    }

    /** Gauss rules of these sizes between edges that ascend from 0 to 1, and their mirror image. */
    public static Directions panels(double[] edges, int[] counts) {
        int n = Arrays.stream(counts).sum();
        double[] half = new double[n];
        double[] halfWeight = new double[n];
        List<Panel> panels = new ArrayList<>();
        int first = 0;
        for (int k = 0; k < counts.length; k++) {
            Gauss rule = Gauss.of(counts[k]);
            for (int a = 0; a < counts[k]; a++) {
                half[first + a] = edges[k] + (edges[k + 1] - edges[k]) * rule.nodes[a];
                halfWeight[first + a] = (edges[k + 1] - edges[k]) * rule.weights[a];
            }
            panels.add(new Panel(edges[k], edges[k + 1], n + first, rule));
            first += counts[k];
            panels.add(0, new Panel(-edges[k + 1], -edges[k], n - first, rule));
        }
        return new Directions(Model.KINETIC, half, halfWeight, panels, 0);
    }

    /** Those of S_N or DS_N, or the N + 1 that diagonalise P_N. A direction 0 is there twice, with half its weight. */
    public static Directions of(Model model) {
        int count = model.family() == Model.Family.P ? model.order() + 1 : model.order();
        List<Panel> whole = List.of(new Panel(-1, 1, 0, Gauss.of(count)));
        if (model.family() == Model.Family.DS) {
            Gauss rule = Gauss.of(count / 2);
            return new Directions(model, rule.nodes, rule.weights, whole, count);
        }
        Gauss rule = Gauss.of(count);
        double[] half =
                Arrays.stream(rule.nodes, count / 2, count).map(s -> 2 * s - 1).toArray();
        double[] halfWeight =
                Arrays.stream(rule.weights, count / 2, count).map(w -> 2 * w).toArray();
        halfWeight[0] /= 1 + count % 2;
        return new Directions(model, half, halfWeight, whole, count);
    }

    public int size() {
        return mu.length;
    }

    /** The number of directions each way, and the index of the first that points right. */
    public int half() {
        return mu.length / 2;
    }

    public int mirror(int direction) {
        return mu.length - 1 - direction;
    }

    /** A datum as the model sees it: S_N and DS_N sample it, and the others project it. */
    public double[] values(Expression datum, double t, double x) {
        double[] values = new double[size()];
        if (!datum.varies(Variable.MU) || model.family() == Model.Family.S || model.family() == Model.Family.DS) {
            datum.sample(t, x, mu, values);
            return values;
        }
        return perWeight(integrals(datum, t, x));
    }

    /** The projection of δ(μ − direction). */
    public double[] delta(double direction) {
        double[] tested = new double[size()];
        addTests(direction, 1, tested);
        return perWeight(tested);
    }

    double[] perWeight(double[] integrals) {
        double[] values = new double[size()];
        Arrays.setAll(values, i -> integrals[i] / weight[i]);
        return values;
    }

    /** The integral of the datum against each test function. */
    double[] integrals(Expression datum, double t, double x) {
        double[] sums = new double[size()];
        double[][] rule = quadrature(datum.cuts(Variable.MU, Box.at(t, x, 0).with(Variable.MU, -1, 1)), RESOLVING);
        double[] values = new double[rule[0].length];
        datum.sample(t, x, rule[0], values);
        for (int q = 0; q < values.length; q++) {
            if (values[q] != 0) {
                addTests(rule[0][q], rule[1][q] * values[q], sums);
            }
        }
        return sums;
    }

    /** Nodes and weights for a test function times something that so many Gauss points integrate between the cuts. */
    double[][] quadrature(double[] cuts, int points) {
        DoubleStream.Builder nodes = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (Panel panel : panels) {
            Gauss rule = Gauss.of(points + (panel.rule.size() + 1) / 2);
            double[] edges = DoubleStream.concat(DoubleStream.of(panel.from, panel.to), Arrays.stream(cuts))
                    .filter(cut -> cut >= panel.from && cut <= panel.to)
                    .sorted()
                    .toArray();
            for (int k = 1; k < edges.length; k++) {
                double width = edges[k] - edges[k - 1];
                for (int a = 0; a < rule.size() && width > 0; a++) {
                    nodes.add(edges[k - 1] + width * rule.nodes[a]);
                    weights.add(width * rule.weights[a]);
                }
            }
        }
        return new double[][] {nodes.build().toArray(), weights.build().toArray()};
    }

    /** Adds factor times each test function at this direction. */
    void addTests(double direction, double factor, double[] sums) {
        if (series.length > 0) {
            double[] p = Gauss.legendre(direction, series[0].length - 1);
            for (int i = 0; i < size(); i++) {
                for (int l = 0; l < p.length; l++) {
                    sums[i] += factor * series[i][l] * p[l];
                }
            }
            return;
        }
        int k = 0;
        while (k < panels.size() - 1 && direction > panels.get(k).to) {
            k++;
        }
        Panel panel = panels.get(k);
        double[] cardinals = panel.rule.cardinals((direction - panel.from) / panel.width());
        for (int a = 0; a < cardinals.length; a++) {
            sums[panel.first + a] += factor * cardinals[a];
        }
    }

    /** Entry (i, l) is the integral of Pₗ against test function i. A model has none past its own degree. */
    double[][] legendreIntegrals(int terms) {
        int kept = series.length > 0 ? Math.min(terms, series[0].length) : terms;
        double[][] integrals = new double[size()][kept];
        if (series.length > 0) {
            for (int i = 0; i < size(); i++) {
                for (int l = 0; l < kept; l++) {
                    integrals[i][l] = series[i][l] / (l + 0.5);
                }
            }
            return integrals;
        }
        panels.parallelStream().forEach(panel -> {
            // The zeros of Pₗ are evenly spaced in the angle, so a narrow panel needs few points.
            double angle = StrictMath.acos(panel.from) - StrictMath.acos(panel.to);
            int points = (int) Math.min(kept / 2.0 + 1, 0.4 * kept * angle + 2 * RESOLVING);
            Gauss rule = Gauss.of(points + (panel.rule.size() + 1) / 2);
            for (int q = 0; q < rule.size(); q++) {
                double[] p = Gauss.legendre(panel.from + panel.width() * rule.nodes[q], kept - 1);
                double[] cardinals = panel.rule.cardinals(rule.nodes[q]);
                for (int a = 0; a < cardinals.length; a++) {
                    double factor = panel.width() * rule.weights[q] * cardinals[a];
                    double[] row = integrals[panel.first + a];
                    for (int l = 0; l < kept; l++) {
                        row[l] += factor * p[l];
                    }
                }
            }
        });
        return integrals;
    }

    boolean isKinetic() {
        return series.length == 0;
    }

    List<Panel> panels() {
        return panels;
    }
}
