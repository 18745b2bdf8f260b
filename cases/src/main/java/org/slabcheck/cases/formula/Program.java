package org.slabcheck.cases.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slabcheck.solver.Distribution.Variable;

/**
 * An expression as a list of instructions over numbered registers, the first three of which hold the variables.
 * Operations on numbers are done at once, and a subexpression that occurs twice gets one register.
 */
final class Program {
    private static final int LARGEST_MULTIPLIED_POWER = 16;

    /** {@code result = operation(a, b)}, all by register. */
    record Instruction(Operation operation, int a, int b, int result) {}

    private final List<Instruction> instructions = new ArrayList<>();
    private double[] numbers = new double[16];
    /** For each register, the bits of the variables that it depends on. */
    private final List<Integer> dependence = new ArrayList<>();

    private final Map<List<Object>, Integer> known = new HashMap<>();

    Program() {
        for (Variable variable : Variable.values()) {
            add(Double.NaN, bit(variable));
        }
    }

    @SuppressWarnings("EnumOrdinal") // The constructor fills the registers in this same order.
    static int register(Variable variable) {
        return variable.ordinal();
    }

    static int bit(Variable variable) {
        return 1 << register(variable);
    }

    int number(double value) {
        return add(value, 0);
    }

    /** The register of the result. An operation of one argument is given it twice. */
    int apply(Operation operation, int a, int b) {
        int variables = dependence(a) | dependence(b);
        if (variables == 0) {
            return number(operation.of(value(a), value(b)));
        }
        double exponent = value(b);
        if (operation == Operation.POWER
                && exponent == Math.rint(exponent)
                && exponent >= 1
                && exponent <= LARGEST_MULTIPLIED_POWER) {
            return power(a, (int) exponent);
        }
        return known.computeIfAbsent(List.of(operation, key(a), key(b)), key -> {
            int result = add(Double.NaN, variables);
            instructions.add(new Instruction(operation, a, b, result));
            return result;
        });
    }

    private int power(int base, int exponent) {
        if (exponent == 1) {
            return base;
        }
        int half = power(base, exponent / 2);
        int square = apply(Operation.MULTIPLY, half, half);
        return exponent % 2 == 0 ? square : apply(Operation.MULTIPLY, square, base);
    }

    /** Two registers with the same number are the same operand. */
    private Object key(int register) {
        return dependence(register) == 0 ? (Object) numbers[register] : (Object) register;
    }

    private int add(double value, int variables) {
        if (registers() == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * numbers.length);
        }
        numbers[registers()] = value;
        dependence.add(variables);
        return registers() - 1;
    }

    int registers() {
        return dependence.size();
    }

    /** NaN unless the register holds a number. */
    double value(int register) {
        return numbers[register];
    }

    /** A copy of the first so many. */
    double[] values(int count) {
        return Arrays.copyOf(numbers, count);
    }

    int dependence(int register) {
        return dependence.get(register);
    }

    List<Instruction> instructions() {
        return instructions;
    }
}
