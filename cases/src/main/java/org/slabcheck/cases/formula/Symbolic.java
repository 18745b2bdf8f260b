package org.slabcheck.cases.formula;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.slabcheck.cases.formula.Program.Instruction;
import org.slabcheck.solver.Distribution.Variable;

/** Runs a formula on terms in place of numbers, and differentiates it by the chain rule. */
final class Symbolic {
    private final Formula formula;
    private final Term[] values;

    /** The variables that are not {@code held} at a number keep their names. */
    Symbolic(Formula formula, Map<Variable, Double> held) {
        this.formula = formula;
        values = new Term[formula.program.registers()];
        Arrays.setAll(values, register -> Term.of(formula.program.value(register)));
        for (Variable variable : Variable.values()) {
            Double value = held.get(variable);
            values[Program.register(variable)] =
                    value == null ? Term.of(variable.name().toLowerCase(Locale.ROOT)) : Term.of(value);
        }
        for (Instruction step : formula.steps) {
            Term a = values[step.a()];
            Term b = values[step.b()];
            values[step.result()] = switch (step.operation()) {
                case ADD -> a.plus(b);
                case SUBTRACT -> a.minus(b);
                case MULTIPLY -> step.a() == step.b() ? a.power(Term.of(2)) : a.times(b);
                case DIVIDE -> a.over(b);
                case POWER -> a.power(b);
                case NEGATE -> a.times(-1);
                default -> Term.call(step.operation(), a, b);
            };
        }
    }

    Term value() {
        return values[formula.result];
    }

    /** Between the breaks. */
    Term derivative(Variable along) {
        Term[] slopes = new Term[values.length];
        Arrays.fill(slopes, Term.ZERO);
        slopes[Program.register(along)] = Term.ONE;
        for (Instruction step : formula.steps) {
            if (formula.varies(step.result(), along)) {
                slopes[step.result()] = derivative(step, slopes[step.a()], slopes[step.b()]);
            }
        }
        return slopes[formula.result];
    }

    private Term derivative(Instruction step, Term da, Term db) {
        Term a = values[step.a()];
        Term b = values[step.b()];
        Term value = values[step.result()];
        return switch (step.operation()) {
            case ADD -> da.plus(db);
            case SUBTRACT -> da.minus(db);
            case MULTIPLY ->
                step.a() == step.b() ? a.times(da).times(2) : da.times(b).plus(a.times(db));
            case DIVIDE -> da.over(b).minus(value.times(db).over(b));
            case POWER ->
                b.times(a.power(b.minus(Term.ONE)))
                        .times(da)
                        .plus(db.times(value).times(of(Operation.LOG, a)));
            case NEGATE -> da.times(-1);
            case EXP -> da.times(value);
            case LOG -> da.over(a);
            case SQRT -> da.over(value).times(0.5);
            case SIN -> da.times(of(Operation.COS, a));
            case COS -> da.times(of(Operation.SIN, a)).times(-1);
            case SINH -> da.times(of(Operation.COSH, a));
            case COSH -> da.times(of(Operation.SINH, a));
            case TANH -> da.over(of(Operation.COSH, a).power(Term.of(2)));
            case STEP -> Term.ZERO;
            case ABS -> da.times(of(Operation.STEP, a).times(2).minus(Term.ONE));
            case MIN -> either(a.minus(b), db, da);
            case MAX -> either(a.minus(b), da, db);
        };
    }

    private static Term either(Term argument, Term upper, Term lower) {
        Term step = of(Operation.STEP, argument);
        return upper.times(step).plus(lower.times(Term.ONE.minus(step)));
    }

    private static Term of(Operation function, Term a) {
        return Term.call(function, a, a);
    }
}
