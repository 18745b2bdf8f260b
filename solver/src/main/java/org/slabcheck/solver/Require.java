package org.slabcheck.solver;

/** Checks of a caller's data. Each fails on NaN. */
final class Require {
    private Require() {}

    static void that(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    static boolean isNonNegative(double value) {
        return value >= 0 && value <= Double.MAX_VALUE;
    }

    static void nonNegative(String name, double value) {
        if (!isNonNegative(value)) {
            throw negative(name, value, "");
        }
    }

    static void positive(String name, double value) {
        if (!(value > 0 && isNonNegative(value))) {
            throw new IllegalArgumentException(name + " is " + value + "; it must be finite and positive");
        }
    }

    static void between(String name, long value, long least, long most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(name + " is " + value + "; it must be from " + least + " to " + most);
        }
    }

    static IllegalArgumentException negative(String name, double value, String place) {
        return new IllegalArgumentException(name + " is " + value + place + "; it must be finite and not negative");
    }
}
