package org.slabcheck.exact.evolution;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabcheck.cases.Expression;
import org.slabcheck.exact.Exact;
import org.slabcheck.exact.algebra.Piecewise;
import org.slabcheck.exact.angle.Directions;
import org.slabcheck.exact.angle.Gauss;
import org.slabcheck.exact.request.Model;
import org.slabcheck.exact.request.Places;
import org.slabcheck.exact.request.Request;
import org.slabcheck.exact.request.Solution;
import org.slabcheck.solver.Distribution.Variable;

/** A seeded problem, and a way to its solution that is far better than the run under test, or independent of it. */
record Trial(Kind kind, Draw draw, Request request, Function<Request, Solution> reference) {
    enum Kind {
        MANUFACTURED,
        ABSORBER,
        PULSE,
        SETTLED,
        TIGHTER
    }

    private static final Kind[] KINDS = {
        Kind.MANUFACTURED, Kind.TIGHTER, Kind.ABSORBER, Kind.SETTLED, Kind.MANUFACTURED, Kind.PULSE, Kind.TIGHTER
    };

    /** @param work that a tighter run may spend */
    static Trial of(int seed, double work) {
        Draw draw = new Draw(seed);
        return switch (KINDS[seed % KINDS.length]) {
            case MANUFACTURED -> manufactured(draw);
            case ABSORBER -> absorber(draw);
            case PULSE -> pulse(draw);
            case SETTLED -> settled(draw);
            case TIGHTER -> tighter(draw, work);
        };
    }

    /** ψ = a + b·P₁ + c·P₂, on which every operator is diagonal and every model exact. The source is often negative. */
    private static Trial manufactured(Draw draw) {
        draw.time(draw.scale(0.1, 4));
        double g = Double.parseDouble(draw.oneOf("0", "-0.4", "0.6", "0.99"));
        boolean diffuses = draw.chance(0.25);
        draw.set(diffuses ? "medium.collision" : "medium.g", diffuses ? "laplace-beltrami" : g);
        String scattering = "(" + draw.scattering() + ")" + draw.oneOf("", "", " * (1 + sin(3 * t) / 2)", " * t");
        String absorption = draw.oneOf("0", "1 + cos(pi * x - t)", draw.scale(0.1, 100) + " * " + draw.window(0.3));
        String multiplication = draw.oneOf("0", "0", "0.7 * " + draw.window(0));
        double k = Math.PI * (int) draw.between(1, 4);
        double omega = draw.scale(0.5, 12);
        String phase = "(" + k + " * x - " + omega + " * t)";
        double sharpness = draw.scale(0.3, 6);
        String a = "exp(" + sharpness + " * (sin" + phase + " - 1))";
        String first = "mu * sin" + phase + " / 3";
        String second = "(3 * mu^2 - 1) * cos" + phase + " / 8";
        String psi = "(" + a + " + " + first + " + " + second + ")";
        String slope =
                "((" + sharpness + " * " + a + " + mu / 3) * cos" + phase + " - (3 * mu^2 - 1) * sin" + phase + " / 8)";
        String collided = (diffuses ? 1 : 1 - g) + " * " + first + " + " + (diffuses ? 3 : 1 - g * g) + " * " + second;
        draw.set("medium.scattering", scattering);
        draw.set("medium.absorption", absorption);
        draw.set("medium.multiplication", multiplication);
        draw.set(
                "medium.source",
                "(" + k + " * mu - " + omega + ") * " + slope + " + (" + absorption + ") * " + psi + " + " + scattering
                        + " * (" + collided + ") - " + multiplication + " * " + a);
        draw.set("initial.psi", psi.replace("* t)", "* 0)"));
        if (draw.chance(0.4)) {
            draw.periodic();
        } else {
            draw.set("boundary.left", psi.replace("* x ", "* 0 "));
            draw.set("boundary.right", psi.replace("* x ", "* 2 "));
        }
        Expression solution = Expression.parse(psi, Map.of(), "t", "x", "mu");
        double time = draw.file().description().finalTime();
        Directions rule = Directions.of(Model.parse("S4"));
        return new Trial(
                Kind.MANUFACTURED,
                draw,
                draw.request(draw.model()),
                request -> tabulate(request, x -> rule, (x, mu) -> solution.at(time, x, mu), new double[0]));
    }

    /** A box of source in a uniform absorber, by integrating along each ray. */
    private static Trial absorber(Draw draw) {
        double time = draw.scale(0.05, 3);
        draw.time(time);
        double sigma = draw.scale(0.05, 20);
        String window = draw.window(0.3);
        double[] box = Expression.parse(window, Map.of(), "x").breaks(Variable.X, 0, Draw.LENGTH, 0, 0, 0);
        draw.set("medium.absorption", sigma);
        // A source that may vary in mu is not taken as uncollided.
        draw.set("medium.source", window + draw.oneOf("", " * (1 + 1e-20 * mu)"));
        Model model = Model.parse(draw.oneOf("kinetic", "kinetic", "S8", "DS16"));
        DoubleBinaryOperator psi = (x, mu) -> {
            double near = Math.min(time, Math.max(0, Math.min((x - box[0]) / mu, (x - box[1]) / mu)));
            double far = Math.min(time, Math.max(0, Math.max((x - box[0]) / mu, (x - box[1]) / mu)));
            return -Math.exp(-sigma * near) * Math.expm1(-sigma * (far - near)) / sigma;
        };
        Function<Double, Directions> rule = x -> {
            DoubleStream fronts = Arrays.stream(box).map(edge -> Math.abs(x - edge) / time);
            double[] edges = Piecewise.edges(DoubleStream.concat(fronts, halves(40)), 0, 1);
            return Directions.panels(
                    edges, IntStream.range(1, edges.length).map(i -> 12).toArray());
        };
        double[] speeds = model.equals(Model.KINETIC)
                ? DoubleStream.concat(DoubleStream.of(0), halves(30).flatMap(s -> DoubleStream.of(s, -s)))
                        .toArray()
                : Directions.of(model).mu;
        double[] kinks = Arrays.stream(box)
                .flatMap(edge -> DoubleStream.concat(
                        DoubleStream.of(edge), Arrays.stream(speeds).map(mu -> edge + mu * time)))
                .toArray();
        return new Trial(
                Kind.ABSORBER,
                draw,
                draw.request(model),
                request ->
                        tabulate(request, model.equals(Model.KINETIC) ? rule : x -> Directions.of(model), psi, kinks));
    }

    /** A pulse or a box that the run under test carries on its meshes, against the closed form. */
    private static Trial pulse(Draw draw) {
        draw.time(draw.scale(0.2, 3));
        draw.set("medium.scattering", draw.chance(0.2) ? 5000 : draw.scale(0.3, 30));
        draw.set("medium." + draw.oneOf("absorption", "multiplication"), draw.between(0, 0.5));
        if (draw.chance(0.4)) {
            draw.set("initial.psi", draw.window(0.2));
        } else {
            draw.set("initial.delta.x", draw.jump(draw.chance(0.2) ? 0 : draw.between(0.2, 1.8)));
            draw.set("initial.delta.weight", 1);
        }
        if (draw.chance(0.5)) {
            draw.periodic();
        } else {
            draw.set("boundary.left", "mirror");
            draw.set("boundary.right", "mirror");
        }
        return new Trial(
                Kind.PULSE,
                draw,
                draw.request(Model.KINETIC),
                request -> Exact.solve(draw.file(), tight(request, 1e-11)));
    }

    /** Absorbed for so long that e⁻³⁶ of the start is left, against the steady solver. */
    private static Trial settled(Draw draw) {
        Model model = draw.model();
        double absorption = draw.scale(0.01, 3);
        draw.time(36 / absorption);
        collide(draw);
        draw.set("medium.absorption", absorption + " + " + draw.scale(0.1, 50) + " * " + draw.window(0.3));
        draw.set("medium.source", draw.window(0.2) + draw.oneOf("", " * (1 + mu)"));
        ends(draw, model, "1", "exp(3 * mu)", "step(mu - 0.6)");
        return new Trial(
                Kind.SETTLED,
                draw,
                draw.request(model),
                request -> Exact.solve(
                        draw.file().with("time.final", "steady"), tight(request, request.tolerance() / 100)));
    }

    /** Jumps in everything, against a run with a thousandth of the tolerance and many times the work. */
    private static Trial tighter(Draw draw, double work) {
        Model model = draw.model();
        double time = draw.scale(0.05, 3);
        draw.time(time);
        collide(draw);
        draw.set("medium.absorption", draw.oneOf("0", draw.scale(0.1, 20) + " * " + draw.window(0.2), "x * (1 + t)"));
        draw.set("medium.multiplication", draw.oneOf("0", "0", draw.scale(0.3, 2) + " * " + draw.window(0)));
        String off = "step(" + draw.between(0.3, 0.95) * time + " - t)";
        draw.set(
                "medium.source",
                draw.oneOf("0", draw.window(0.2), draw.window(0) + " * " + off, "step(0.3 + t / 3 - x)"));
        draw.set("initial.psi", draw.oneOf("0", "0.2", draw.window(0.2) + " * (1 + mu / 2)", "exp(-900 * (x - 1)^2)"));
        if (draw.chance(0.2)) {
            draw.set("initial.delta.x", draw.jump(draw.between(0.2, 1.8)));
            draw.set("initial.delta.weight", 0.3);
        }
        ends(draw, model, "1", "1 + t * mu", off, "exp(-1e4 * (mu - 0.7)^2)");
        return new Trial(
                Kind.TIGHTER,
                draw,
                draw.request(model),
                request -> draw.solve(tight(request, request.tolerance() / 1000), work, true));
    }

    private static void collide(Draw draw) {
        draw.set("medium.scattering", draw.scattering());
        switch (draw.oneOf("isotropic", "isotropic", "isotropic", "series", "peaked", "kernel", "diffusion")) {
            case "series" -> draw.set("medium.legendre", "[1, 1.2, 0.5]");
            case "peaked" -> draw.set("medium.g", draw.oneOf("0.8", "0.99"));
            case "diffusion" -> draw.set("medium.collision", "laplace-beltrami");
            case "kernel" -> {
                draw.set("medium.collision", "kernel");
                draw.set(
                        "medium.kernel",
                        "(exp(-((mu-nu)/0.05)^2) + exp(-((2-mu-nu)/0.05)^2) + exp(-((2+mu+nu)/0.05)^2)) / (0.05*sqrt(pi))");
            }
            default -> {}
        }
    }

    private static void ends(Draw draw, Model model, String... inflows) {
        if (draw.chance(0.15)) {
            draw.periodic();
            draw.set("medium.source", draw.window(0));
            return;
        }
        draw.set("boundary.right", draw.oneOf("0", "mirror", "0.3"));
        if (model.family() != Model.Family.P && draw.chance(0.3)) {
            draw.set("boundary.left", "");
            draw.set("boundary.left.beam", draw.oneOf("1", "" + draw.between(0.1, 0.9)));
            draw.set("boundary.left.current", 1);
        } else {
            draw.set("boundary.left", draw.oneOf(inflows));
        }
    }

    private static Request tight(Request request, double tolerance) {
        return Request.of(request.model(), request.places(), request.moments(), tolerance);
    }

    private static DoubleStream halves(int count) {
        return DoubleStream.iterate(1, s -> s / 2).limit(count);
    }

    /** The moments of a known ψ(x, μ), to rounding. */
    private static Solution tabulate(
            Request request, Function<Double, Directions> rules, DoubleBinaryOperator psi, double[] kinks) {
        Places places = request.places();
        double[][] moments = new double[places.size()][request.moments()];
        Gauss gauss = Gauss.of(16);
        for (int row = 0; row < moments.length; row++) {
            double from = places.from(row);
            double to = places.to(row);
            DoubleStream even = IntStream.range(0, 64).mapToDouble(i -> i * Draw.LENGTH / 64);
            double[] edges = Piecewise.edges(DoubleStream.concat(even, Arrays.stream(kinks)), from, to);
            for (int i = 1; i < edges.length; i++) {
                for (int q = 0; q < gauss.size(); q++) {
                    double x = edges[i - 1] + (edges[i] - edges[i - 1]) * gauss.nodes[q];
                    double share = gauss.weights[q] * (from == to ? 1 : (edges[i] - edges[i - 1]) / (to - from));
                    Directions rule = rules.apply(x);
                    for (int j = 0; j < rule.size(); j++) {
                        double term = share * rule.weight[j] * psi.applyAsDouble(x, rule.mu[j]);
                        for (int m = 0; m < request.moments(); m++) {
                            moments[row][m] += term * Math.pow(rule.mu[j], m);
                        }
                    }
                }
            }
        }
        return new Solution(
                moments, new double[moments.length], new Solution.Currents(0, 0, 0, 0, Double.POSITIVE_INFINITY), 0);
    }
}
