package org.slabcheck.reference.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.files.InputException;

/** A line through an array, written as in NumPy: phi[4,:], q[-1,2:-2], [::-1]. */
record Slice(int first, int step, int length) {
    private static final Pattern SOURCE = Pattern.compile("(.*)\\[([-\\d\\s:,]++)]");
    private static final Pattern INDEX = Pattern.compile("(-?\\d{1,9})?(?:(:)(-?\\d{1,9})?(?::(-?\\d{1,9})?)?)?");

    /** The part before the brackets. */
    static String path(String source) {
        Matcher parts = SOURCE.matcher(source);
        return (parts.matches() ? parts.group(1) : source).strip().replaceFirst("^/", "");
    }

    static boolean isIn(String source) {
        return SOURCE.matcher(source).matches();
    }

    /** Axes that the source does not index are taken whole, and those of length 1 may be skipped. */
    static Slice of(String source, Array array) {
        Matcher parts = SOURCE.matcher(source);
        List<String> indices =
                parts.matches() ? List.of(parts.group(2).replaceAll("\\s", "").split(",", -1)) : List.of();
        List<Integer> shape = new ArrayList<>(array.shape());
        if (indices.size() <= array.rank()) {
            shape.removeIf(length -> length == 1);
        }
        if (indices.size() > shape.size()) {
            throw new InputException(source + " has more indices than " + array + " has axes.");
        }
        Slice line = new Slice(0, 1, 1);
        for (int axis = 0; axis < shape.size(); axis++) {
            Slice part = along(axis < indices.size() ? indices.get(axis) : ":", shape.get(axis), source, array);
            int stride = (int)
                    Array.count(array.columnMajor() ? shape.subList(0, axis) : shape.subList(axis + 1, shape.size()));
            if (part.length != 1 && line.length != 1) {
                throw new InputException(source + " is not one column of " + array + ". Fix all indices but one, as in "
                        + example(array) + "; they count from 0.");
            }
            int first = line.first + stride * part.first;
            line = part.length == 1
                    ? new Slice(first, line.step, line.length)
                    : new Slice(first, stride * part.step, part.length);
        }
        return line;
    }

    /** A slice along the longest axis. */
    static String example(Array array) {
        if (array.rank() <= 1) {
            return array.path();
        }
        List<String> indices =
                new ArrayList<>(array.shape().stream().map(length -> "0").toList());
        indices.set(array.shape().lastIndexOf(array.shape().stream().reduce(0, Math::max)), ":");
        return array.path() + "[" + String.join(",", indices) + "]";
    }

    private static Slice along(String index, int size, String source, Array array) {
        Matcher parts = INDEX.matcher(index);
        if (index.isEmpty() || !parts.matches() || "0".equals(parts.group(4))) {
            throw new InputException(source + ": '" + index + "' is no index such as 4, -1, : or 2:10.");
        }
        if (parts.group(2) == null) {
            return new Slice(place(index, size, size - 1, source, array), 1, 1);
        }
        int step = parts.group(4) == null ? 1 : Integer.parseInt(parts.group(4));
        int first =
                parts.group(1) != null ? place(parts.group(1), size, size - 1, source, array) : step > 0 ? 0 : size - 1;
        int end = parts.group(3) != null ? place(parts.group(3), size, size, source, array) : step > 0 ? size : -1;
        return new Slice(first, step, Math.max(0, (int) Math.ceil((double) (end - first) / step)));
    }

    private static int place(String text, int size, int most, String source, Array array) {
        int index = Integer.parseInt(text);
        if (index < -size || index > most) {
            throw new InputException(
                    source + ": the index " + index + " lies outside " + array + ". Indices count from 0.");
        }
        return index < 0 ? index + size : index;
    }

    double[] from(double[] values) {
        if (step == 1 && length == values.length) {
            return values;
        }
        double[] line = new double[length];
        for (int i = 0; i < length; i++) {
            line[i] = values[first + i * step];
        }
        return line;
    }
}
