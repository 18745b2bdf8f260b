package org.slabcheck.exact.evolution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.slabcheck.cases.CollisionLaw;
import org.slabcheck.cases.Expression;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.algebra.ComplexVector;
import org.slabcheck.exact.algebra.Piecewise;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/**
 * The parts of the start that cannot tell the slab from an endless, uniform, isotropic scatterer: a pulse, and an initial
 * state of isotropic boxes. All that they scatter is an integral of {@link PlanePulse}, so no mesh need carry them.
 */
final class Endless {
    static final Endless NOTHING = new Endless(List.of());

    private final List<Part> parts;

    /** ψ = height within a radius of the middle, or height·δ where the radius is 0. */
    private record Part(double middle, double radius, double height, PlanePulse pulse) {}

    private Endless(List<Part> parts) {
        this.parts = parts;
    }

    /** @param weight of the pulse */
    static Endless of(Layout layout, double weight) {
        SlabProblem problem = layout.problem;
        if (!problem.collision().equals(CollisionLaw.ISOTROPIC) || problem.finalTime() == 0) {
            return NOTHING;
        }
        List<Part> parts = new ArrayList<>(boxes(layout));
        if (weight != 0) {
            part(problem, problem.pulse().position(), 0, weight).ifPresent(parts::add);
        }
        return new Endless(parts);
    }

    /** All of the initial state, or none. */
    private static List<Part> boxes(Layout layout) {
        SlabProblem problem = layout.problem;
        Expression initial = problem.initial();
        double[] edges = layout.cuts(Stream.of(initial), Variable.X);
        List<Part> boxes = new ArrayList<>();
        for (int i = 1; i < edges.length; i++) {
            double middle = (edges[i - 1] + edges[i]) / 2;
            double radius = (edges[i] - edges[i - 1]) / 2;
            double inner = Math.max(0, radius - Layout.blur(problem));
            double height = initial.at(0, middle, 0);
            Optional<Part> box = part(problem, middle, radius, height);
            if (!Layout.isConstant(initial, new Box(0, 0, middle - inner, middle + inner, -1, 1))
                    || (height != 0 && box.isEmpty())) {
                return List.of();
            }
            box.filter(part -> height != 0).ifPresent(boxes::add);
        }
        return edges.length > 2 ? boxes : List.of();
    }

    private static Optional<Part> part(SlabProblem problem, double middle, double radius, double height) {
        double from = middle - radius - problem.finalTime();
        double to = middle + radius + problem.finalTime();
        Box reached = problem.isPeriodic() && (from < problem.left() || to > problem.right())
                ? Layout.box(problem)
                : Layout.box(problem).with(Variable.X, Math.max(problem.left(), from), Math.min(problem.right(), to));
        boolean isEndless = (from >= problem.left() || isClosed(problem.leftEnd()))
                && (to <= problem.right() || isClosed(problem.rightEnd()))
                && Layout.rates(problem).allMatch(rate -> Layout.isConstant(rate, reached));
        return isEndless
                ? Optional.of(new Part(
                        middle, radius, height, new PlanePulse(Rates.at(problem, 0, middle), problem.finalTime())))
                : Optional.empty();
    }

    private static boolean isClosed(SlabProblem.End end) {
        return end instanceof SlabProblem.Mirror || end instanceof SlabProblem.Periodic;
    }

    boolean hasPulse() {
        return parts.stream().anyMatch(part -> part.radius == 0);
    }

    boolean hasBoxes() {
        return parts.stream().anyMatch(part -> part.radius > 0);
    }

    /** Half their particles at the final time. */
    double mass() {
        return parts.stream()
                .mapToDouble(part ->
                        Math.abs(part.height) * (part.radius == 0 ? 1 : 2 * part.radius) * part.pulse.survival())
                .sum();
    }

    /** What they have scattered, as a function of x with the vectors of {@link Uncollided}. */
    DoubleFunction<double[]> scattered(Flight flight, int count, double allowed) {
        List<DoubleFunction<double[]>> terms = new ArrayList<>();
        double scale = parts.stream().mapToDouble(part -> Math.abs(part.height)).sum();
        Map<PlanePulse, Piecewise> tables = new HashMap<>();
        for (Part part : parts) {
            double time = part.pulse.time();
            double[] images = flight.images(part.middle, part.radius).toArray();
            double each = allowed / (scale * images.length * Math.max(1, 2 * part.radius));
            Piecewise table = tables.computeIfAbsent(part.pulse, pulse -> pulse.table(count, each));
            terms.add(x -> {
                double[] sum = new double[count + 3];
                for (double image : images) {
                    double from = Math.max(-time, x - image - part.radius);
                    double to = Math.min(time, x - image + part.radius);
                    if (from < to || (part.radius == 0 && Math.abs(x - image) < time)) {
                        ComplexVector.add(
                                sum, part.height * (part.radius == 0 ? 1 : to - from), table.average(from, to));
                    }
                }
                sum[count + 2] = Math.abs(sum[count + 2]);
                return sum;
            });
        }
        return x -> {
            double[] sum = new double[count + 3];
            terms.forEach(term -> ComplexVector.add(sum, 1, term.apply(x)));
            return sum;
        };
    }
}
