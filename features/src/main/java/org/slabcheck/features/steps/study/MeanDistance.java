package org.slabcheck.features.steps.study;

import static org.slabcheck.features.steps.numbers.Numbers.parse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.BoundaryDistance;

/**
 * The ways in which a distance of M3's mean moments to the boundary could have been measured. Each key's first value is
 * the paper's definition.
 */
final class MeanDistance {
    private static final Map<String, List<String>> CHOICES = Map.of(
            "mean", List.of("of-normalised", "normalised", "of-distances", "least-distance"),
            "basis", List.of("monomial", "legendre", "with-density"));
    /** scale: the largest distance; decimals: of the means; points: of a polytope inscribed in the set. */
    private static final Map<String, Double> NUMBERS = Map.of("scale", 0.2, "decimals", 17.0, "points", 0.0);

    /** The error of a least distance over so many planes is about 1e-9. */
    private static final int PLANES = 20_000;

    private final Map<String, String> chosen = new HashMap<>();

    MeanDistance(String changes) {
        for (String change : changes.split(";", -1)) {
            String[] pair = change.strip().split("=", -1);
            if (pair.length == 2
                    && (NUMBERS.containsKey(pair[0])
                            || CHOICES.getOrDefault(pair[0], List.of()).contains(pair[1]))) {
                chosen.put(pair[0], pair[1]);
            } else if (!change.isBlank()) {
                throw new InputException("'" + change + "' is none of " + new TreeMap<>(CHOICES) + " or "
                        + new TreeMap<>(NUMBERS) + ".");
            }
        }
    }

    /** Negative outside the set. */
    double of(Table exact) {
        if (!exact.hasColumn("u3")) {
            throw new InputException("These ways to measure the distance are for M3.");
        }
        List<double[]> cells = IntStream.range(0, exact.rowCount())
                .mapToObj(row -> Arrays.copyOfRange(exact.row(row), 1, 5))
                .toList();
        DoubleStream distances = cells.stream().mapToDouble(BoundaryDistance::absolute);
        double distance = switch (chosen.getOrDefault("mean", "")) {
            case "of-distances" -> distances.average().orElseThrow();
            case "least-distance" -> distances.min().orElseThrow();
            case "normalised" -> distance(mean(cells, u -> 1));
            default -> distance(mean(cells, u -> 1 / u[0]));
        };
        return distance / number("scale");
    }

    private double[] mean(List<double[]> cells, ToDoubleFunction<double[]> weight) {
        double[] sum = IntStream.range(0, 4)
                .mapToDouble(k -> cells.stream()
                        .mapToDouble(u -> weight.applyAsDouble(u) * u[k])
                        .sum())
                .toArray();
        double unit = StrictMath.pow(10, number("decimals"));
        return Arrays.stream(sum)
                .map(value -> Math.rint(value / sum[0] * unit) / unit)
                .toArray();
    }

    /**
     * The set's planes are (1 ± μ)(μ − t)². The convex hull of the states of beams at some points has the planes
     * (1 ± μ)(μ − s)(μ − t) instead, for neighbouring points s and t; here they are equally spaced.
     */
    private double distance(double[] phi) {
        int points = (int) number("points");
        int gaps = points > 1 ? points - 1 : PLANES;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= (points > 1 ? gaps - 1 : gaps); i++) {
            double s = 2.0 * i / gaps - 1;
            double t = points > 1 ? s + 2.0 / gaps : s;
            for (int sign : new int[] {1, -1}) {
                double[] p = {s * t, sign * s * t - s - t, 1 - sign * (s + t), sign};
                least = Math.min(least, (p[0] + p[1] * phi[1] + p[2] * phi[2] + p[3] * phi[3]) / length(p));
            }
        }
        return least;
    }

    /** Of the plane's normal, in the coordinates that the distance is measured in. */
    private double length(double[] p) {
        double[] normal = switch (chosen.getOrDefault("basis", "")) {
            case "legendre" -> new double[] {p[1] + 3 * p[3] / 5, 2 * p[2] / 3, 2 * p[3] / 5};
            case "with-density" -> p;
            default -> Arrays.copyOfRange(p, 1, 4);
        };
        return Math.sqrt(Arrays.stream(normal).map(c -> c * c).sum());
    }

    private double number(String key) {
        return chosen.containsKey(key) ? parse(chosen.get(key)) : Objects.requireNonNull(NUMBERS.get(key));
    }
}
