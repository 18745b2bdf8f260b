package org.slabcheck.solver.collision;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.WarmStart;
import org.slabcheck.solver.numerics.Require;

/** A collision operator that has the basis functions as eigenfunctions, so that it needs no ansatz. */
public final class DiagonalOperator implements Collision.Operator {
    private final double[] rates;

    public DiagonalOperator(int size, IntToDoubleFunction rate) {
        rates = new double[size];
        Arrays.setAll(rates, rate);
    }

    @Override
    public double[] apply(double[] moments, WarmStart cell) {
        double[] change = new double[rates.length];
        Arrays.setAll(change, k -> -rates[k] * moments[k]);
        return change;
    }

    @Override
    public double[] implicitStep(double[] moments, double step, WarmStart cell) {
        Require.nonNegative("the step", step);
        double[] next = new double[rates.length];
        Arrays.setAll(next, k -> moments[k] / (1 + step * rates[k]));
        return next;
    }

    @Override
    public Optional<double[]> decayRates() {
        return Optional.of(rates.clone());
    }
}
