package org.slabcheck.exact.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.exact.request.Model;
import org.slabcheck.exact.request.Places;
import org.slabcheck.exact.request.Request;
import org.slabcheck.exact.request.Solution;
import org.slabcheck.solver.ComputationException;

/** The parts of a seeded problem on [0, 2], which are drawn one by one. */
final class Draw {
    static final double LENGTH = 2;

    private final SplittableRandom random;
    private final List<String> settings = new ArrayList<>();
    private final List<Double> jumps = new ArrayList<>(List.of(0.0, LENGTH));
    private double time;

    Draw(long seed) {
        random = new SplittableRandom(seed);
    }

    /** An empty slab between vacuum, changed by settings such as "medium.source=1". */
    static CaseFile slab(String... settings) {
        String empty = """
                model = "P1"
                domain = { left = 0, right = 2, cells = 10 }
                time = { final = 1 }
                boundary = { left = 0, right = 0 }
                """;
        return CaseFile.parse(empty, "slab.toml").withAll(List.of(settings));
    }

    /** With three digits, so that a failing problem is easy to read. */
    double between(double least, double most) {
        return Double.parseDouble(
                "%.3g".formatted(random.nextDouble(least, most)).replace(',', '.'));
    }

    double scale(double least, double most) {
        return Double.parseDouble("%.3g"
                .formatted(Math.exp(random.nextDouble(Math.log(least), Math.log(most))))
                .replace(',', '.'));
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    void set(String key, Object value) {
        settings.add(key + "=" + value);
    }

    void time(double finalTime) {
        time = finalTime;
        set("time.final", finalTime);
    }

    double jump(double x) {
        jumps.add(x);
        return x;
    }

    /** 1 on a part of the slab, which is very thin now and then. */
    String window(double chanceOfThin) {
        double from = jump(between(0.1, 1.3));
        double to = jump(from + (chance(chanceOfThin) ? scale(1e-6, 1e-2) : between(0.1, 0.6)));
        return "step(x - " + from + ") * step(" + to + " - x)";
    }

    /** A void, an ordinary medium or a thick one, with a layer or a smooth variation. */
    String scattering() {
        double base =
                Double.parseDouble(oneOf("0", "" + scale(0.2, 5), "" + scale(0.2, 5), "" + scale(5, 100), "5000"));
        if (chance(0.25)) {
            double from = jump(between(0.3, 1.7));
            double width = scale(1e-6, 1e-2);
            return base + " + " + scale(0.1, 10) / width + " * step(x - " + from + ") * step(" + jump(from + width)
                    + " - x)";
        }
        return base + (chance(0.7) ? " + " + scale(0.3, 30) + " * " + window(0) : " * (1 + sin(pi * x) / 2)");
    }

    void periodic() {
        set("boundary.left", "");
        set("boundary.right", "");
        set("boundary.periodic", true);
    }

    Model model() {
        return Model.parse(oneOf("kinetic", "kinetic", "kinetic", "kinetic", "S4", "S8", "DS16", "P2", "P3", "P7"));
    }

    /** Cell averages; or points at the ends, at each jump, on the fronts that these send out, and beside them all. */
    Request request(Model model) {
        double[] points = jumps.stream()
                .flatMapToDouble(
                        x -> DoubleStream.of(x, x - time, x + time, x + scale(1e-6, 0.1), x + time - scale(1e-4, 0.3)))
                .filter(x -> x >= 0 && x <= LENGTH)
                .toArray();
        double[] asked = chance(0.3) ? new double[] {points[random.nextInt(points.length)]} : points;
        Places places = chance(0.5)
                ? Places.points(asked)
                : Places.cells(file().withCells((int) scale(3, 300)).grid());
        return Request.of(model, places, 1 + random.nextInt(3), scale(1e-7, 1e-3));
    }

    /** With about so much work, or as much more as the first error bar needs. */
    Solution solve(Request request, double work, boolean closedForms) {
        try {
            return Evolution.solve(file().description(), request, 0, work, closedForms);
        } catch (ComputationException e) {
            if (work > Work.LIMIT) {
                throw e;
            }
            return solve(request, 4 * work, closedForms);
        }
    }

    CaseFile file() {
        return slab(settings.toArray(String[]::new));
    }

    @Override
    public String toString() {
        return Arrays.toString(settings.toArray());
    }
}
