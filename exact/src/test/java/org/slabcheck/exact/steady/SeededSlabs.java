package org.slabcheck.exact.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.exact.request.Model;
import org.slabcheck.exact.request.Places;

/** Steady problems of the kinds that are hard for an error bar. */
final class SeededSlabs {
    static final CaseFile EMPTY = CaseFile.parse("""
            domain = { left = 0, right = 1, cells = 23 }
            time.final = "steady"
            boundary = { left = 0, right = 0 }
            """, "seeded");

    enum Kind {
        LAYERS,
        THIN_SOURCE,
        MANUFACTURED,
        THICK,
        ORDINATES,
        MULTIPLYING,
        ROUGH_IN_MU,
        NARROW_IN_X,
        PEAKED,
        ANGULAR_DIFFUSION
    }

    /** The truth gives u0 and u1 at a point, and is null where a tighter run must serve. */
    record Slab(CaseFile file, Model model, Places places, DoubleFunction<double[]> truth) {}

    private final Random random;
    private final List<String> changes = new ArrayList<>();
    private final List<Double> edges = new ArrayList<>(List.of(0.0));

    SeededSlabs(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    Slab draw(Kind kind) {
        Model model = Model.KINETIC;
        switch (kind) {
            case LAYERS -> layers(2 + random.nextInt(4), 30, true);
            case THIN_SOURCE -> {
                return thinSource();
            }
            case MANUFACTURED -> {
                return manufactured();
            }
            case THICK -> {
                layers(2, 30, true);
                set("layer.1.scattering", 1e4 / edges.get(1));
                set("layer.1.absorption", random.nextBoolean() ? 0 : decades(1e-5, 1));
            }
            case ORDINATES -> {
                layers(3, 100, false);
                model = Model.parse(pick("S2", "S8", "DS4", "DS16", "P1", "P3", "P6"));
                changes.add(pick("medium.g=0.7", "medium.collision=laplace-beltrami", "medium.collision=isotropic"));
            }
            case MULTIPLYING -> {
                layers(3, 3, true);
                set("boundary.right", 0);
                set("layer.2.multiplication", between(0, 0.3));
            }
            case ROUGH_IN_MU -> {
                layers(2, 10, false);
                set(
                        "boundary.left",
                        pick("step(mu - 0.37)", "exp(-1e4 * (mu - 0.6)^2) * 50", "abs(mu - 0.2)", "sqrt(abs(mu))"));
                set("layer.2.source", pick("step(mu + 0.81)", "step(mu - x + 0.4)", "exp(30 * (mu - 1))"));
            }
            case NARROW_IN_X -> {
                double width = decades(1e-5, 0.1);
                layers(1, 10, false);
                edges.add(1, between(0.2, 0.8));
                set(
                        pick("layer.1.source", "layer.1.scattering", "layer.1.absorption"),
                        "0.1 + exp(-((x - " + edges.get(1) + ") / " + width + ")^2) / " + width);
            }
            case PEAKED -> {
                layers(1 + random.nextInt(2), 10, true);
                changes.addAll(
                        random.nextBoolean()
                                ? List.of("medium.g=" + between(-0.6, 0.95))
                                : List.of(
                                        "constants.w=" + decades(0.03, 0.3),
                                        "medium.collision=kernel",
                                        "medium.kernel=(exp(-((mu-nu)/w)^2) + exp(-((2-mu-nu)/w)^2) + exp(-((2+mu+nu)/w)^2))/(w*sqrt(pi))"));
            }
            case ANGULAR_DIFFUSION -> {
                layers(1, 5, false);
                set("medium.collision", "laplace-beltrami");
            }
        }
        Places places = random.nextBoolean() ? points() : Places.cells(EMPTY.grid());
        return new Slab(EMPTY.withAll(changes), model, places, null);
    }

    private void layers(int count, double thickest, boolean voidsAndBeams) {
        double[] inner = random.doubles(count - 1).sorted().toArray();
        for (int i = 1; i <= count; i++) {
            boolean thin = i > 1 && i < count && random.nextInt(3) == 0;
            double width = thin ? decades(1e-7, 1e-3) : (i == count ? 1 : inner[i - 1]) - edges.get(i - 1);
            edges.add(i == count ? 1 : edges.get(i - 1) + width);
            set("layer." + i + ".until", edges.get(i));
            if (!voidsAndBeams || i < 3 || random.nextInt(3) > 0) {
                set("layer." + i + ".absorption", decades(0.01, thickest) / (thin ? 100 * width : 1));
                set("layer." + i + ".scattering", decades(0.01, thickest));
                set(
                        "layer." + i + ".source",
                        random.nextBoolean() && i > 1 ? 0 : between(0, 2) / (thin ? 10 * width : 1));
            }
        }
        for (String end : List.of("left", "right")) {
            String beam = voidsAndBeams ? "{ beam = " + decades(0.02, 1) + " }" : "2";
            set("boundary." + end, pick("0", "mirror", "1 + mu^2", beam));
        }
        if (count > 3 && random.nextInt(3) == 0) {
            set("boundary.periodic", "true");
        }
    }

    /** The ends, each interface, points just beside those, and some anywhere. */
    private Places points() {
        return Places.points(DoubleStream.concat(
                        edges.stream()
                                .flatMapToDouble(
                                        x -> DoubleStream.of(x, x + decades(1e-10, 1e-2), x - decades(1e-10, 1e-2))),
                        random.doubles(3))
                .filter(x -> x >= 0 && x <= 1)
                .filter(x -> random.nextInt(3) > 0 || x == 0)
                .toArray());
    }

    /** A source layer in a pure absorber, whose moments are exponential integrals. */
    private Slab thinSource() {
        double rate = decades(1e-3, 30);
        double from = between(0.1, 0.8);
        double to = from + decades(1e-7, 0.1);
        edges.addAll(List.of(from, to, 1.0));
        set("medium.absorption", rate);
        set("medium.source", "step(x - " + from + ") * step(" + to + " - x)");
        return new Slab(EMPTY.withAll(changes), Model.KINETIC, points(), x -> {
            double[] moments = new double[2];
            // The trapezoidal rule in log(μ/(1 − μ)) converges exponentially, whatever the layers' widths.
            for (int j = -500; j <= 400; j++) {
                double mu = 1 / (1 + Math.exp(-0.1 * j));
                double right = emitted(rate / mu, x - Math.min(x, to), Math.min(x, to) - from) / rate;
                double left = emitted(rate / mu, Math.max(x, from) - x, to - Math.max(x, from)) / rate;
                moments[0] += 0.1 * mu * (1 - mu) * (right + left);
                moments[1] += 0.1 * mu * (1 - mu) * mu * (right - left);
            }
            return moments;
        });
    }

    private static double emitted(double rate, double distance, double width) {
        return width <= 0 ? 0 : -Math.exp(-rate * distance) * Math.expm1(-rate * width);
    }

    /** ψ = 2 + sin(kx) + μ cos(kx), with a source derived by hand for media that jump and vary. */
    private Slab manufactured() {
        double k = between(1, 20);
        double g = between(0, 0.6);
        int operator = random.nextInt(3);
        edges.addAll(List.of(between(0.2, 0.8), 1.0));
        String absorption = "(0.5 + x^2 + 3 * step(x - " + edges.get(1) + "))";
        String scattering = "(" + decades(0.1, operator == 0 ? 1e4 : 30) + " * (1.5 + sin(3 * x)))";
        String psi = "(2 + sin(k * x) + mu * cos(k * x))";
        set("constants.k", k);
        changes.add(List.of("medium.collision=isotropic", "medium.g=" + g, "medium.collision=laplace-beltrami")
                .get(operator));
        set("medium.absorption", absorption);
        set("medium.scattering", scattering);
        set("medium.multiplication", "0.2");
        set(
                "medium.source",
                "mu * k * (cos(k * x) - mu * sin(k * x)) + " + absorption + " * " + psi + " + " + scattering + " * "
                        + (operator == 1 ? 1 - g : 1) + " * mu * cos(k * x) - 0.2 * (2 + sin(k * x))");
        set("boundary.left", "2 + mu");
        set("boundary.right", "2 + sin(k) + mu * cos(k)");
        Model model = operator == 2 ? Model.parse(pick("S6", "P3", "DS8")) : Model.KINETIC;
        return new Slab(EMPTY.withAll(changes), model, points(), x ->
                new double[] {4 + 2 * Math.sin(k * x), 2 * Math.cos(k * x) / 3});
    }

    private void set(String key, Object value) {
        changes.add(key + "=" + value);
    }

    private String pick(String... choices) {
        return Arrays.asList(choices).get(random.nextInt(choices.length));
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    double decades(double least, double most) {
        return Math.exp(between(Math.log(least), Math.log(most)));
    }
}
