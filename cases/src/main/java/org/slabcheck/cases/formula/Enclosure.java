package org.slabcheck.cases.formula;

import java.util.Arrays;
import org.slabcheck.cases.formula.Program.Instruction;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/** Bounds on every register of a formula over one box, and on the formula's slope there. */
final class Enclosure {
    final Formula formula;
    private final Interval[] values;

    Enclosure(Formula formula, Box box) {
        this.formula = formula;
        double[] numbers = formula.registers(box);
        values = new Interval[numbers.length];
        for (int register = 0; register < values.length; register++) {
            values[register] = Interval.of(numbers[register]);
        }
        for (Variable variable : Variable.values()) {
            values[Program.register(variable)] = new Interval(box.from(variable), box.to(variable));
        }
        for (Instruction step : formula.steps) {
            values[step.result()] = step.operation() == Operation.MULTIPLY && step.a() == step.b()
                    ? values[step.a()].squared()
                    : Interval.of(step.operation(), values[step.a()], values[step.b()]);
        }
    }

    Interval value() {
        return values[formula.result];
    }

    Interval value(int register) {
        return values[register];
    }

    /** 1 if a step, abs, min or max keeps to its upper branch (a ≥ 0, or a ≥ b), −1 for the lower, and 0 if not known. */
    int branch(Instruction step) {
        Interval a = values[step.a()];
        Interval b = step.operation() == Operation.MIN || step.operation() == Operation.MAX
                ? values[step.b()]
                : Interval.ZERO;
        if (a.least() >= b.most()) {
            return 1;
        }
        return a.most() < b.least() || (a.most() == b.least() && step.operation() != Operation.STEP) ? -1 : 0;
    }

    /** Bounds on the difference quotients along a variable. There are none across a jump or a pole. */
    Interval slope(Variable along) {
        Interval[] slopes = new Interval[values.length];
        Arrays.fill(slopes, Interval.ZERO);
        slopes[Program.register(along)] = Interval.ONE;
        for (Instruction step : formula.steps) {
            if (slopes[step.a()].magnitude() != 0 || slopes[step.b()].magnitude() != 0) {
                Interval slope = slope(step, slopes[step.a()], slopes[step.b()]);
                slopes[step.result()] = slope.isEmpty() ? Interval.ALL : slope;
            }
        }
        return slopes[formula.result];
    }

    private Interval slope(Instruction step, Interval da, Interval db) {
        Interval a = values[step.a()];
        Interval b = values[step.b()];
        Interval value = values[step.result()];
        return switch (step.operation()) {
            case ADD -> da.plus(db);
            case SUBTRACT -> da.plus(db.negated());
            case MULTIPLY -> da.times(b).plus(a.times(db));
            case DIVIDE ->
                b.clearance() == 0
                        ? Interval.ALL
                        : da.plus(value.times(db).negated()).over(b);
            case POWER ->
                a.clearance() == 0 && b.least() < 0
                        ? Interval.ALL
                        : b.times(Interval.of(Operation.POWER, a, b.plus(Interval.of(-1))))
                                .times(da)
                                .plus(value.times(of(Operation.LOG, a)).times(db));
            case NEGATE -> da.negated();
            case EXP -> value.times(da);
            case LOG -> da.over(a);
            case SQRT -> da.over(value.plus(value));
            case SIN -> of(Operation.COS, a).times(da);
            case COS -> of(Operation.SIN, a).times(da).negated();
            case SINH -> of(Operation.COSH, a).times(da);
            case COSH -> of(Operation.SINH, a).times(da);
            case TANH -> da.over(of(Operation.COSH, a).squared());
            case STEP -> branch(step) == 0 ? Interval.ALL : Interval.ZERO;
            case ABS -> either(branch(step), da, da.negated());
            case MIN -> either(branch(step), db, da);
            case MAX -> either(branch(step), da, db);
        };
    }

    private static Interval either(int branch, Interval upper, Interval lower) {
        return branch == 0 ? upper.hull(lower) : branch > 0 ? upper : lower;
    }

    private static Interval of(Operation function, Interval a) {
        return Interval.of(function, a, a);
    }
}
