package org.slabcheck.cases.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.slabcheck.cases.formula.Program.Instruction;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/** One register of a program, with only the instructions that lead to it. Immutable. */
final class Formula {
    private static final Variable[] VARIABLES = Variable.values();

    final Program program;
    final int result;
    final List<Instruction> steps = new ArrayList<>();

    Formula(Program program, int result) {
        this.program = program;
        this.result = result;
        BitSet needed = new BitSet();
        needed.set(result);
        for (int i = program.instructions().size() - 1; i >= 0; i--) {
            Instruction step = program.instructions().get(i);
            if (needed.get(step.result())) {
                steps.add(step);
                needed.set(step.a());
                needed.set(step.b());
            }
        }
        Collections.reverse(steps);
    }

    boolean varies(Variable variable) {
        return varies(result, variable);
    }

    boolean varies(int register, Variable variable) {
        return (program.dependence(register) & Program.bit(variable)) != 0;
    }

    /** Whether the register depends on this variable and on another too. */
    boolean mixes(int register, Variable variable) {
        return varies(register, variable) && program.dependence(register) != Program.bit(variable);
    }

    /** False if the formula is a sum of products, each of a function of this variable and one of the others. */
    boolean moves(Variable along) {
        return steps.stream().anyMatch(step -> switch (step.operation()) {
            case ADD, SUBTRACT, NEGATE, MULTIPLY -> false;
            case DIVIDE -> mixes(step.b(), along);
            default -> mixes(step.result(), along);
        });
    }

    /** The registers before a run: the numbers, and the variables at the box's lower corner. */
    double[] registers(Box box) {
        double[] registers = program.values(Math.max(result + 1, VARIABLES.length));
        for (Variable variable : VARIABLES) {
            registers[Program.register(variable)] = box.from(variable);
        }
        return registers;
    }

    /** The value at the box's lower corner. */
    double at(Box box) {
        double[] values = registers(box);
        for (Instruction step : steps) {
            values[step.result()] = step.operation().of(values[step.a()], values[step.b()]);
        }
        return values[result];
    }
}
