package org.slabcheck.exact.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.slabcheck.exact.request.Solution;

/** {@code -Dslabcheck.transient.seeds=0:210} runs that range of seeds with more work for each, and prints the ratios. */
class ErrorBarTest {
    private static final String SEEDS = System.getProperty("slabcheck.transient.seeds", "");
    /** Small, so that many runs end at their limit: those must be honest too. */
    private static final double WORK = SEEDS.isEmpty() ? 3e8 : 1.5e9;
    /** A reference tells a row's true error only if its own bar is this much smaller than the one under test. */
    private static final double SHARPER = 4;

    @Test
    void theErrorBarIsNeverSmallerThanTheTrueError() {
        String[] range = (SEEDS.isEmpty() ? "0:14" : SEEDS).split(":", -1);
        Map<Trial.Kind, List<Double>> ratios = new EnumMap<>(Trial.Kind.class);
        List<String> broken = new ArrayList<>();
        for (int seed = Integer.parseInt(range[0]); seed < Integer.parseInt(range[1]); seed++) {
            Trial trial = Trial.of(seed, 12 * WORK);
            Solution found = trial.draw().solve(trial.request(), WORK, false);
            Solution reference = trial.reference().apply(trial.request());
            double ratio = ratio(found, reference);
            String line = String.format(
                    Locale.ROOT,
                    "%d %s %s, %d %s, tolerance %.0e: bar %.1e, reference %.1e, ratio %.3f",
                    seed,
                    trial.kind(),
                    trial.request().model(),
                    trial.request().places().size(),
                    trial.request().places().isPoint(0) ? "points" : "cells",
                    trial.request().tolerance(),
                    found.largestError() / found.largestDensity(),
                    reference.largestError() / found.largestDensity(),
                    ratio);
            if (ratio >= 0) {
                ratios.computeIfAbsent(trial.kind(), kind -> new ArrayList<>()).add(ratio);
            }
            if (ratio > 1 || !overlap(found, reference)) {
                broken.add(line + " " + trial.draw());
            }
            if (!SEEDS.isEmpty()) {
                System.out.println(line + " " + trial.draw());
            }
        }
        if (!SEEDS.isEmpty()) {
            ratios.forEach((kind, each) -> print(kind.toString(), each));
            print("all", ratios.values().stream().flatMap(List::stream).toList());
        }
        assertThat(broken).isEmpty();
        assertThat(ratios).containsOnlyKeys(Trial.Kind.values());
    }

    /** The largest true error over the stated one, or −1 if the reference is nowhere sharp enough. */
    private static double ratio(Solution found, Solution reference) {
        return IntStream.range(0, found.errors().length)
                .filter(row -> SHARPER * reference.errors()[row] < found.errors()[row])
                .mapToDouble(
                        row -> Change.distance(found.moments()[row], reference.moments()[row]) / found.errors()[row])
                .max()
                .orElse(-1);
    }

    /** Two true bars have a point in common, whichever is the sharper. */
    private static boolean overlap(Solution found, Solution reference) {
        return IntStream.range(0, found.errors().length)
                        .allMatch(row ->
                                Change.distance(found.moments()[row], reference.moments()[row])
                                        <= found.errors()[row] + reference.errors()[row])
                && Change.distance(currents(found), currents(reference))
                        <= found.currents().error() + reference.currents().error();
    }

    private static double[] currents(Solution solution) {
        Solution.Currents j = solution.currents();
        return new double[] {j.leftIn(), j.leftOut(), j.rightIn(), j.rightOut()};
    }

    private static void print(String name, List<Double> ratios) {
        List<Double> sorted = ratios.stream().sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "%s: %d problems, largest ratio %.2f, median %.3f%n",
                name,
                sorted.size(),
                sorted.get(sorted.size() - 1),
                sorted.get(sorted.size() / 2));
    }
}
