package org.slabcheck.features.steps.models;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.exact.Exact;
import org.slabcheck.exact.angle.Gauss;
import org.slabcheck.exact.request.Model;
import org.slabcheck.exact.request.Places;
import org.slabcheck.exact.request.Request;
import org.slabcheck.exact.request.Solution;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.features.steps.runs.CurrentCase;
import org.slabcheck.files.InputException;

/** The exact solution as a Monte Carlo code tallies it: in bins of both x and t. */
public record BinQuantities(CurrentCase current) {
    private static final double TOLERANCE = 1e-8;
    /** Six points integrate 1/t to 1e-9 while t doubles. */
    private static final Gauss RULE = Gauss.of(6);

    @Quantity(
            name = "tally from t = {4} to {5} between x = {0, 0.2, 0.4}",
            meaning =
                    "The transport equation's density, averaged over that time and over each bin between these edges. It takes six Gauss points in t between the times at which a pulse reaches an edge, and needs no run.")
    public double[] tally(double from, double to, double[] edges) {
        if (!(from >= 0 && to > from)
                || edges.length < 2
                || IntStream.range(1, edges.length).anyMatch(i -> edges[i] <= edges[i - 1])) {
            throw new InputException("A tally needs times from 0 on and at least two edges, both in rising order.");
        }
        CaseFile file = current.recipe().problem();
        double start = file.description().pulse().position();
        DoubleStream arrivals = Arrays.stream(edges)
                .map(x -> Math.abs(x - start))
                .filter(t -> t > from)
                .flatMap(first -> DoubleStream.iterate(first, t -> t < to, t -> 2 * t));
        double[] times = DoubleStream.concat(DoubleStream.of(from, to), arrivals)
                .sorted()
                .distinct()
                .toArray();
        Request request = Request.of(Model.KINETIC, Places.between(edges), 1, TOLERANCE);
        double[] sums = new double[edges.length - 1];
        for (int i = 1; i < times.length; i++) {
            for (int q = 0; q < RULE.size(); q++) {
                double time = times[i - 1] + (times[i] - times[i - 1]) * RULE.nodes[q];
                Solution solution = Exact.solve(file.with("time.final", String.valueOf(time)), request);
                Expect.that(
                        solution.meets(TOLERANCE),
                        "At t = %s the error bar is %s, which misses the relative tolerance %s.",
                        time,
                        solution.largestError(),
                        TOLERANCE);
                double share = RULE.weights[q] * (times[i] - times[i - 1]) / (to - from);
                Arrays.setAll(sums, bin -> sums[bin] + share * solution.moments()[bin][0]);
            }
        }
        return sums;
    }
}
