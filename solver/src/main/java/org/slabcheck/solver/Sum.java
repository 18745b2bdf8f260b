package org.slabcheck.solver;

/** Kahan's compensated sum. That of the JDK's streams differs between its versions. */
final class Sum {
    private double sum;
    private double excess;

    void add(double term) {
        double corrected = term - excess;
        double next = sum + corrected;
        excess = (next - sum) - corrected;
        sum = next;
    }

    double value() {
        return sum;
    }
}
