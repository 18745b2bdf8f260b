package org.slabcheck.cases.formula;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.slabcheck.solver.Field;

/** The arithmetic of expressions. Each operation gives the same bits on every JVM, and keeps a NaN a NaN. */
enum Operation {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    NEGATE,
    EXP,
    LOG,
    SQRT,
    SIN,
    COS,
    SINH,
    COSH,
    TANH,
    ABS,
    STEP,
    MIN,
    MAX;

    /** The operations that are called by name. */
    static Map<String, Operation> functions() {
        Map<String, Operation> functions = new TreeMap<>();
        for (Operation operation : Arrays.asList(EXP, LOG, SQRT, SIN, COS, SINH, COSH, TANH, ABS, STEP, MIN, MAX)) {
            functions.put(operation.name().toLowerCase(Locale.ROOT), operation);
        }
        return functions;
    }

    /** An operation of one argument ignores {@code b}. */
    double of(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Double.isNaN(a) ? a : StrictMath.pow(a, b);
            case NEGATE -> -a;
            case EXP -> StrictMath.exp(a);
            case LOG -> StrictMath.log(a);
            case SQRT -> Math.sqrt(a);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case SINH -> StrictMath.sinh(a);
            case COSH -> StrictMath.cosh(a);
            case TANH -> StrictMath.tanh(a);
            case ABS -> Math.abs(a);
            case STEP -> a >= 0 ? 1 : a < 0 ? 0 : a;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
        };
    }

    /** The same for {@code count} values. The common operations have loops of their own, which the JIT vectorises. */
    void ofAll(double[] a, double[] b, double[] result, int count) {
        switch (this) {
            case ADD -> {
                for (int i = 0; i < count; i++) {
                    result[i] = a[i] + b[i];
                }
            }
            case SUBTRACT -> {
                for (int i = 0; i < count; i++) {
                    result[i] = a[i] - b[i];
                }
            }
            case MULTIPLY -> {
                for (int i = 0; i < count; i++) {
                    result[i] = a[i] * b[i];
                }
            }
            case DIVIDE -> {
                for (int i = 0; i < count; i++) {
                    result[i] = a[i] / b[i];
                }
            }
            case EXP -> {
                System.arraycopy(a, 0, result, 0, count);
                Field.exp(result, count);
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    result[i] = of(a[i], b[i]);
                }
            }
        }
    }
}
