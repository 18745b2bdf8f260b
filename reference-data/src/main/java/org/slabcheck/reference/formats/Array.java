package org.slabcheck.reference.formats;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/**
 * A named entry of a container. Its values are read only if it is chosen.
 *
 * @param path with "/" between groups
 * @param columnMajor whether the first index runs fastest, as in Fortran
 * @param flaw why it has no values, or ""
 */
record Array(
        String path,
        List<Integer> shape,
        boolean columnMajor,
        DoubleUnaryOperator rounding,
        Values values,
        Kind kind,
        String flaw) {
    enum Kind {
        NUMBERS,
        /** Never meant as numbers, so it can be left out. */
        OTHER,
        /** It may well hold numbers, so leaving it out unasked could hide a difference. */
        UNREADABLE
    }

    interface Values {
        double[] read() throws IOException;
    }

    static Array of(
            String path, List<Integer> shape, boolean columnMajor, DoubleUnaryOperator rounding, Values values) {
        return new Array(path, shape, columnMajor, rounding, values, Kind.NUMBERS, "");
    }

    static Array other(String path, String what) {
        return new Array(path, List.of(), false, Column.DOUBLE, () -> new double[0], Kind.OTHER, what);
    }

    static Array unreadable(String path, String what) {
        return new Array(path, List.of(), false, Column.DOUBLE, () -> new double[0], Kind.UNREADABLE, what);
    }

    /** Saturates, where a damaged shape would overflow. */
    static long count(List<Integer> shape) {
        return (long) shape.stream().mapToDouble(Integer::doubleValue).reduce(1, (a, b) -> a * b);
    }

    Array at(String otherPath) {
        return new Array(otherPath, shape, columnMajor, rounding, values, kind, flaw);
    }

    String leaf() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    long size() {
        return count(shape);
    }

    /** The axes longer than 1: MATLAB's vectors are matrices. */
    long rank() {
        return shape.stream().filter(length -> length != 1).count();
    }

    @Override
    public String toString() {
        String what = kind != Kind.NUMBERS
                ? flaw
                : shape.stream().map(String::valueOf).collect(Collectors.joining(", "));
        return (path.isEmpty() ? "the array" : path) + " (" + (what.isEmpty() ? "one number" : what) + ")";
    }
}
