package org.slabcheck.cases.formula;

/**
 * Bounds on the values that an expression computes on a box, but for NaN and what comes of a division by 0. Both are
 * NaN if there are no others.
 *
 * <p>Rounding is monotone, so arithmetic on the bounds encloses the computed values with no outward rounding, and x − ½
 * is not negative on [½, 1]. Only the functions that do not promise to be monotone are widened.
 */
public record Interval(double least, double most) {
    static final Interval ZERO = of(0);
    static final Interval ONE = of(1);
    static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    private static final Interval NONE = of(Double.NaN);

    static Interval of(double value) {
        return new Interval(value, value);
    }

    /** The largest absolute value. */
    public double magnitude() {
        return Math.max(-least, most);
    }

    /** The smallest absolute value. */
    double clearance() {
        return Math.max(0, Math.max(least, -most));
    }

    double width() {
        return least == most ? 0 : most - least;
    }

    boolean isEmpty() {
        return Double.isNaN(least);
    }

    /** The operation on all values of {@code a} and {@code b}. One of a single argument is given it twice. */
    static Interval of(Operation operation, Interval a, Interval b) {
        if (a.isEmpty() || b.isEmpty()) {
            return NONE;
        }
        return switch (operation) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.plus(b.negated());
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.over(b);
            case POWER -> a.power(b);
            case NEGATE -> a.negated();
            case EXP -> a.through(operation).widened().atLeast(0);
            case LOG, SQRT -> a.most < 0 ? NONE : a.atLeast(0).through(operation);
            case SIN -> a.wave(operation, 0.25);
            case COS -> a.wave(operation, 0);
            case SINH, TANH -> a.through(operation).widened();
            case COSH -> a.absolute().through(operation).widened();
            case ABS -> a.absolute();
            case STEP -> a.through(operation);
            case MIN, MAX -> new Interval(operation.of(a.least, b.least), operation.of(a.most, b.most));
        };
    }

    Interval plus(Interval other) {
        if (isEmpty() || other.isEmpty()) {
            return NONE;
        }
        double low = least + other.least;
        double high = most + other.most;
        return new Interval(Double.isNaN(low) ? ALL.least : low, Double.isNaN(high) ? ALL.most : high);
    }

    Interval negated() {
        return new Interval(-most, -least);
    }

    Interval times(Interval other) {
        return spanning(
                product(least, other.least),
                product(least, other.most),
                product(most, other.least),
                product(most, other.most));
    }

    Interval squared() {
        return new Interval(clearance() * clearance(), magnitude() * magnitude());
    }

    Interval over(Interval other) {
        if (other.least < 0 && other.most > 0) {
            return magnitude() == 0 ? ZERO : ALL;
        }
        // A bound of 0 is approached from within the interval.
        double low = other.least == 0 ? 0.0 : other.least;
        double high = other.most == 0 && low < 0 ? -0.0 : other.most;
        return spanning(quotient(least, low), quotient(least, high), quotient(most, low), quotient(most, high));
    }

    Interval hull(Interval other) {
        return spanning(least, most, other.least, other.most);
    }

    private Interval power(Interval exponent) {
        boolean whole = exponent.width() == 0 && exponent.least == Math.rint(exponent.least);
        if (least >= 0 || (!whole && exponent.width() == 0)) {
            return most < 0 ? NONE : atLeast(0).corners(exponent);
        }
        Interval sizes = absolute().corners(exponent);
        if (!whole) {
            return sizes.hull(sizes.negated());
        }
        if (exponent.least % 2 == 0) {
            return sizes;
        }
        return exponent.least < 0 && most >= 0 ? ALL : corners(exponent);
    }

    private Interval corners(Interval exponent) {
        return spanning(
                StrictMath.pow(least, exponent.least),
                StrictMath.pow(least, exponent.most),
                StrictMath.pow(most, exponent.least),
                StrictMath.pow(most, exponent.most));
    }

    /** A sine or cosine, whose crests lie {@code crest} turns from 0. */
    private Interval wave(Operation function, double crest) {
        double slack = 4 * Math.ulp(magnitude());
        double from = (least - slack) / (2 * Math.PI) - crest;
        double to = (most + slack) / (2 * Math.PI) - crest;
        if (!(to - from < 1)) {
            return new Interval(-1, 1);
        }
        Interval ends = through(function);
        return new Interval(
                Math.ceil(from - 0.5) <= to - 0.5 ? -1 : Math.min(ends.least, ends.most),
                Math.ceil(from) <= to ? 1 : Math.max(ends.least, ends.most));
    }

    private Interval through(Operation function) {
        return new Interval(function.of(least, least), function.of(most, most));
    }

    private Interval absolute() {
        return new Interval(clearance(), Math.abs(magnitude()));
    }

    private Interval atLeast(double bound) {
        return new Interval(Math.max(least, bound), Math.max(most, bound));
    }

    private Interval widened() {
        return new Interval(least * (1 - Math.copySign(0x1p-50, least)), most * (1 + Math.copySign(0x1p-50, most)));
    }

    private static Interval spanning(double a, double b, double c, double d) {
        return new Interval(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }

    private static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    private static double quotient(double a, double b) {
        return a == 0 || Double.isInfinite(b) ? 0 : a / b;
    }
}
