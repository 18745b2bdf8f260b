package org.slabcheck.solver.numerics;

/** Kahan's compensated sum. That of the JDK's streams differs between its versions. */
public final class Sum {
    private double sum;
    private double excess;

    public void add(double term) {
        double corrected = term - excess;
        double next = sum + corrected;
        excess = (next - sum) - corrected;
        sum = next;
    }

    public double value() {
        return sum;
    }
}
