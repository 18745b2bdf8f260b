package org.slabcheck.cases.manufacture;

import static org.slabcheck.solver.Distribution.Variable.MU;
import static org.slabcheck.solver.Distribution.Variable.T;
import static org.slabcheck.solver.Distribution.Variable.X;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.slabcheck.cases.Expression;
import org.slabcheck.cases.formula.Term;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/**
 * The would-be solution, or something made of it, with the checks that it must pass.
 *
 * @param places times and places to look at, each with all directions; they crowd where the solution has features
 */
record Candidate(Expression expression, Box whole, List<Box> places) {
    /** Of the largest value. Round-off in a sine's argument of some hundreds stays below it. */
    static final double SAME = 1e-12;
    /** The same for a slope, which may be as steep as a square root beside a break. */
    private static final double SAME_SLOPE = 1e-6;

    private static final int MOST_SAMPLES = 24;
    private static final int SCATTERED = 100;

    static Candidate of(Expression psi, Box whole) {
        List<Box> places = new ArrayList<>();
        for (double t : samples(psi, T, whole)) {
            for (double x : samples(psi, X, whole.with(T, t))) {
                places.add(whole.with(T, t).with(X, x));
            }
        }
        Random random = new Random(1);
        for (int i = 0; i < SCATTERED; i++) {
            double x = whole.xFrom() + whole.length(X) * random.nextDouble();
            places.add(0, whole.with(T, whole.tTo() * random.nextDouble()).with(X, x));
        }
        return new Candidate(psi, whole, places);
    }

    Candidate of(Term term) {
        return new Candidate(Expression.parse(term.toString(), Map.of(), "t", "x", "mu"), whole, places);
    }

    Term term() {
        return expression.term(Map.of());
    }

    /** The derivative, which must be bounded and continuous, as this function must. */
    Term derivative(Variable along) {
        Term term = expression.derivative(along);
        Candidate slope = of(term);
        String refusal = "it is not differentiable in " + name(along) + ": ";
        jump(along, SAME).ifPresent(at -> {
            throw new InputException(refusal + "it jumps at " + place(at));
        });
        slope.requireFinite(refusal + "its derivative");
        slope.jump(along, SAME_SLOPE).ifPresent(at -> {
            throw new InputException(refusal + "it has a kink at " + place(at));
        });
        return term;
    }

    void requireFinite(String name) {
        find(value -> !Double.isFinite(value)).ifPresent(at -> {
            throw new InputException(name + " is " + value(at) + " at " + place(at));
        });
        for (Variable along : Variable.values()) {
            int pieces = 100;
            expression.pole(along, whole, pieces).ifPresent(edge -> {
                throw new InputException(name + " has no bound between " + name(along) + " = " + (float) edge + " and "
                        + (float) (edge + whole.length(along) / pieces));
            });
        }
    }

    /** A sampled point with such a value. */
    Optional<Box> find(DoublePredicate wanted) {
        return points().stream().filter(at -> wanted.test(value(at))).findFirst();
    }

    double size() {
        return points().stream().mapToDouble(at -> Math.abs(value(at))).max().orElse(0);
    }

    double value(Box point) {
        return expression.at(point.tFrom(), point.xFrom(), point.muFrom());
    }

    List<Box> points() {
        double[] directions = samples(expression, MU, places.get(0));
        return places.stream()
                .flatMap(at -> Arrays.stream(directions).mapToObj(mu -> at.with(MU, mu)))
                .toList();
    }

    static String place(Box point) {
        return "t = " + (float) point.tFrom() + ", x = " + (float) point.xFrom() + ", mu = " + (float) point.muFrom();
    }

    private Optional<Box> jump(Variable along, double share) {
        double from = whole.from(along);
        double to = whole.to(along);
        double aside = 8 * Math.ulp(Math.max(Math.abs(from), Math.abs(to)));
        double allowed = share * size();
        for (Box line :
                points().stream().map(at -> at.with(along, from)).distinct().toList()) {
            for (double at : expression.breaks(along, from, to, line.tFrom(), line.xFrom(), line.muFrom())) {
                if (!(Math.abs(value(line.with(along, at + aside)) - value(line.with(along, at - aside))) <= allowed)) {
                    return Optional.of(line.with(along, at));
                }
            }
        }
        return Optional.empty();
    }

    private static double[] samples(Expression field, Variable along, Box box) {
        int count = Math.min(6 + 2 * field.cuts(along, box).length, MOST_SAMPLES);
        DoubleStream ends = DoubleStream.of(box.from(along), box.to(along));
        return DoubleStream.concat(Arrays.stream(field.samples(along, box, count)), ends)
                .distinct()
                .toArray();
    }

    private static String name(Variable variable) {
        return variable.name().toLowerCase(Locale.ROOT);
    }
}
