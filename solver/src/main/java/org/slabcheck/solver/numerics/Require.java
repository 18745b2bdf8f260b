package org.slabcheck.solver.numerics;

/** Checks of a caller's data. Each fails on NaN. */
public final class Require {
    private Require() {}

    public static void that(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    public static boolean isNonNegative(double value) {
        return value >= 0 && value <= Double.MAX_VALUE;
    }

    public static void nonNegative(String name, double value) {
        if (!isNonNegative(value)) {
            throw negative(name, value, "");
        }
    }

    public static void positive(String name, double value) {
        if (!(value > 0 && isNonNegative(value))) {
            throw new IllegalArgumentException(name + " is " + value + "; it must be finite and positive");
        }
    }

    public static void between(String name, long value, long least, long most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(name + " is " + value + "; it must be from " + least + " to " + most);
        }
    }

    public static IllegalArgumentException negative(String name, double value, String place) {
        return new IllegalArgumentException(name + " is " + value + place + "; it must be finite and not negative");
    }
}
