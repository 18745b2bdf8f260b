package org.slabcheck.reference.check;

/** A value that was carried to another place, with an estimate of the error that this made. */
record Estimate(double value, double error) {
    static final Estimate ZERO = new Estimate(0, 0);

    Estimate plus(double weight, Estimate other) {
        return new Estimate(value + weight * other.value, error + Math.abs(weight) * other.error);
    }
}
