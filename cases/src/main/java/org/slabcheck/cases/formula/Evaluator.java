package org.slabcheck.cases.formula;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.slabcheck.cases.formula.Program.Instruction;
import org.slabcheck.solver.Distribution.Variable;

/**
 * Runs a program for many directions at once. What is free of μ is computed once a call, and what depends on μ alone
 * is kept for as long as the directions stay the same. Owns its registers, so each thread needs its own.
 */
final class Evaluator {
    private static final int T = Program.register(Variable.T);
    private static final int X = Program.register(Variable.X);
    private static final int MU = Program.register(Variable.MU);
    private static final int MU_BIT = Program.bit(Variable.MU);

    private final int result;
    private final boolean resultVaries;
    private final Instruction[] freeOfMu;
    private final Instruction[] ofMuAlone;
    private final Instruction[] mixed;
    /** The registers that change with t or x and that an instruction over directions reads. */
    private final int[] spread;

    private final double[] scalars;
    private final double[][] vectors;
    private int count = -1;

    Evaluator(Formula formula) {
        Program program = formula.program;
        result = formula.result;
        resultVaries = (program.dependence(result) & MU_BIT) != 0;
        freeOfMu = select(formula, bits -> (bits & MU_BIT) == 0);
        ofMuAlone = select(formula, bits -> bits == MU_BIT);
        mixed = select(formula, bits -> (bits & MU_BIT) != 0 && bits != MU_BIT);
        spread = Arrays.stream(mixed)
                .flatMapToInt(step -> IntStream.of(step.a(), step.b()))
                .filter(register -> program.dependence(register) != 0 && (program.dependence(register) & MU_BIT) == 0)
                .distinct()
                .toArray();
        scalars = program.values(program.registers());
        vectors = new double[scalars.length][0];
    }

    private static Instruction[] select(Formula formula, IntPredicate dependence) {
        return formula.steps.stream()
                .filter(step -> dependence.test(formula.program.dependence(step.result())))
                .toArray(Instruction[]::new);
    }

    void sample(double t, double x, double[] mu, double[] values) {
        scalars[T] = t;
        scalars[X] = x;
        for (Instruction step : freeOfMu) {
            scalars[step.result()] = step.operation().of(scalars[step.a()], scalars[step.b()]);
        }
        if (!resultVaries) {
            Arrays.fill(values, 0, mu.length, scalars[result]);
            return;
        }
        if (mu.length != count || !Arrays.equals(mu, 0, count, vectors[MU], 0, count)) {
            takeDirections(mu);
        }
        for (int register : spread) {
            Arrays.fill(vectors[register], 0, count, scalars[register]);
        }
        run(mixed);
        System.arraycopy(vectors[result], 0, values, 0, count);
    }

    private void takeDirections(double[] mu) {
        count = mu.length;
        if (vectors[MU].length < count) {
            for (int register = 0; register < vectors.length; register++) {
                vectors[register] = new double[count];
                Arrays.fill(vectors[register], scalars[register]);
            }
        }
        System.arraycopy(mu, 0, vectors[MU], 0, count);
        run(ofMuAlone);
    }

    private void run(Instruction[] steps) {
        for (Instruction step : steps) {
            step.operation().ofAll(vectors[step.a()], vectors[step.b()], vectors[step.result()], count);
        }
    }
}
