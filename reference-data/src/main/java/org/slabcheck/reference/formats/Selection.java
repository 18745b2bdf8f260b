package org.slabcheck.reference.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.reference.formats.Array.Kind;

/** Chooses the columns of a table among a container's arrays: those asked for, and those of the same length. */
final class Selection {
    static final int MAX_ARRAYS = 10_000;
    private static final int LISTED = 40;

    /** A column's name as read, its name once mapped, and its place. */
    private record Pick(String name, String target, Array array, Slice slice) {}

    private final String file;
    private final List<Array> arrays;
    private final Request request;
    private final Budget budget;
    private final Map<String, Long> leaves;
    private final IdentityHashMap<Array, double[]> loaded = new IdentityHashMap<>();
    private final List<Pick> picks = new ArrayList<>();

    Selection(String file, List<Array> arrays, Request request) {
        this.file = file;
        this.arrays = arrays;
        this.request = request;
        budget = new Budget(file);
        if (arrays.size() > MAX_ARRAYS) {
            throw new InputException(file + ": it has more than the limit of " + MAX_ARRAYS + " arrays.");
        }
        leaves = arrays.stream()
                .collect(Collectors.groupingBy(array -> array.leaf().toLowerCase(Locale.ROOT), Collectors.counting()));
    }

    Sheet sheet() throws IOException {
        List<Array> numeric =
                arrays.stream().filter(a -> a.kind() == Kind.NUMBERS).toList();
        for (Array array : arrays) {
            if (array.kind() == Kind.UNREADABLE
                    && (request.sources().isEmpty() ? request.needs(array.leaf()) : isKnown(array))) {
                throw unreadable(array);
            }
        }
        List<Array> filled = numeric.stream().filter(array -> array.rank() > 0).toList();
        if (filled.size() == 1 && filled.get(0).rank() <= 2 && isBare(filled.get(0))) {
            pickColumnsOf(filled.get(0));
        } else {
            for (Map.Entry<String, String> source : request.sources().entrySet()) {
                pick(source.getKey(), source.getValue(), find(source.getKey()));
            }
            pickUnasked(numeric);
        }
        return columns();
    }

    /** A lone matrix, or the nameless array of a .npy file, is a table without a header. */
    private boolean isBare(Array array) {
        return (array.rank() == 2 || array.path().isEmpty())
                && !Words.isResultName(name(array))
                && request.sources().keySet().stream().allMatch(source -> source.matches("(?i)(column )?\\d+"));
    }

    private void pickColumnsOf(Array array) {
        requireWithinLimit(array);
        int width = array.rank() < 2
                ? 1
                : array.shape().stream().filter(length -> length != 1).toList().get(1);
        if (width > DelimitedText.MAX_LINE / 2) {
            throw ambiguous(array + " is too wide for a table");
        }
        for (int i = 0; i < width; i++) {
            String name = Column.placeholder(i);
            picks.add(new Pick(name, name, array, Slice.of(array.rank() < 2 ? "" : "[:," + i + "]", array)));
        }
    }

    private void pickUnasked(List<Array> numeric) throws IOException {
        List<Array> free = numeric.stream()
                .filter(array -> !isPicked(array)
                        && picks.stream().noneMatch(p -> p.target().equals(name(array))))
                .toList();
        for (Array array : free) {
            if (array.rank() > 1
                    && isKnown(array)
                    && (picks.stream().noneMatch(this::isValue)
                            || !whereSlice(array).isEmpty())) {
                pick(name(array), name(array), array);
            }
        }
        // Beside a slice, a vector of the same length may just as well be another axis.
        boolean sliced = picks.stream().anyMatch(pick -> pick.array().rank() > 1);
        boolean single = numeric.stream().allMatch(array -> array.rank() == 0);
        List<Array> vectors = free.stream()
                .filter(array -> array.rank() == 1 || single)
                .filter(array -> !sliced || (isKnown(array) && !array.leaf().equalsIgnoreCase("t")))
                .filter(array -> !sliced || !isFixed(array))
                .toList();
        long length = picks.stream()
                .filter(this::isValue)
                .mapToLong(pick -> pick.slice().length())
                .findFirst()
                .orElseGet(() -> commonLength(vectors, free));
        for (Array array : vectors) {
            if (array.size() == length || isEdges(name(array), array.size(), length)) {
                pick(name(array), name(array), array);
            } else if (isKnown(array) && !array.leaf().equalsIgnoreCase("t")) {
                throw ambiguous(array + " does not fit the other columns, which have " + length + " values");
            }
        }
        for (Array array : free) {
            if (array.rank() == 0 && !single && isFixed(array)) {
                picks.add(new Pick(name(array), name(array), array, new Slice(0, 0, (int) length)));
            }
        }
    }

    /** That of u0 unless other vectors would make a table too, or else the only one. */
    private long commonLength(List<Array> vectors, List<Array> free) {
        List<Array> values =
                vectors.stream().filter(array -> !name(array).equals("x")).toList();
        List<Array> named = values.stream()
                .filter(array -> name(array).equals("u0") || request.needed().contains(name(array)))
                .toList();
        Map<Long, Long> counts =
                values.stream().collect(Collectors.groupingBy(Array::size, LinkedHashMap::new, Collectors.counting()));
        if (!named.isEmpty()) {
            counts.remove(named.get(0).size());
            if (!request.needed().isEmpty() || counts.values().stream().allMatch(count -> count == 1)) {
                return named.get(0).size();
            }
        } else if (free.stream().allMatch(array -> array.rank() <= 1)) {
            if (counts.size() == 1 || (counts.isEmpty() && !vectors.isEmpty())) {
                return (values.isEmpty() ? vectors : values).get(0).size();
            }
        }
        throw ambiguous(
                free.isEmpty() ? "it holds no column of values" : "it is not clear which arrays are the columns");
    }

    private void pick(String source, String target, Array array) throws IOException {
        if (array.kind() != Kind.NUMBERS) {
            throw unreadable(array);
        }
        requireWithinLimit(array);
        String sliced = Slice.isIn(source) ? source : source + whereSlice(array);
        if (array.rank() > 1 && !Slice.isIn(sliced)) {
            throw ambiguous(array + " is not one column");
        }
        try {
            picks.add(new Pick(source.toLowerCase(Locale.ROOT), target, array, Slice.of(sliced, array)));
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
        for (Array axis : array.rank() > 1 && !Slice.isIn(source) ? axes(array) : List.<Array>of()) {
            if (!isPicked(axis)) {
                int length = picks.get(picks.size() - 1).slice().length();
                picks.add(new Pick(name(axis), name(axis), axis, new Slice(index(axis), 0, length)));
            }
        }
    }

    /** The vectors that --where names, and whose length is that of just one axis of the array. */
    private List<Array> axes(Array array) {
        return arrays.stream()
                .filter(axis -> axis.rank() == 1 && isFixed(axis))
                .filter(axis ->
                        array.shape().stream().filter(n -> n == axis.size()).count() == 1)
                .toList();
    }

    private String whereSlice(Array array) throws IOException {
        if (array.rank() < 2 || axes(array).isEmpty()) {
            return "";
        }
        List<String> indices =
                new ArrayList<>(array.shape().stream().map(length -> ":").toList());
        for (Array axis : axes(array)) {
            indices.set(array.shape().indexOf((int) axis.size()), String.valueOf(index(axis)));
        }
        return "[" + String.join(",", indices) + "]";
    }

    /** The nearest value. It becomes a column, so that --where still decides whether it is near enough. */
    private int index(Array axis) throws IOException {
        double[] values = values(axis);
        double wanted = request.where().getOrDefault(name(axis), 0.0);
        return IntStream.range(0, values.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(values[i] - wanted)))
                .orElseThrow(() -> ambiguous(axis + " is empty"));
    }

    private Sheet columns() throws IOException {
        List<Column> columns = new ArrayList<>();
        picks.sort(Comparator.comparing(pick -> !pick.target().equals("x")));
        int length = picks.isEmpty() ? 0 : picks.get(picks.size() - 1).slice().length();
        for (Pick pick : picks) {
            int size = pick.slice().length();
            if (size != length && !isEdges(pick.target(), size, length)) {
                throw ambiguous(pick.name() + " has " + size + " values, but the other columns have " + length);
            }
            double[] values = pick.slice().from(values(pick.array()));
            Column column = new Column(pick.name(), values, pick.array().rounding(), null);
            if (size == length) {
                columns.add(column);
            } else {
                Column low = column.rows(IntStream.range(0, length).toArray()).named("x_low");
                Column high =
                        column.rows(IntStream.rangeClosed(1, length).toArray()).named("x_high");
                columns.addAll(List.of(low.halfwayTo(high, pick.name()), low, high));
            }
        }
        List<Array> left = arrays.stream().filter(array -> !isPicked(array)).toList();
        return new Sheet(columns, left.isEmpty() ? List.of() : List.of("these arrays were left out: " + list(left, 8)));
    }

    private double[] values(Array array) throws IOException {
        double[] values = loaded.get(array);
        if (values == null) {
            budget.take(array.size());
            values = array.values().read();
            if (values.length != array.size()) {
                throw new IOException(array + " has " + values.length + " values");
            }
            loaded.put(array, values);
        }
        return values;
    }

    private void requireWithinLimit(Array array) {
        new Budget(file + ", " + array).take(array.size());
    }

    /** By its whole path, or else by its end in any letter case. */
    private Array find(String source) {
        String path = Slice.path(source);
        String end = "/" + path.toLowerCase(Locale.ROOT).replace('.', '/');
        List<Array> found = arrays.stream().filter(a -> a.path().equals(path)).toList();
        if (found.isEmpty()) {
            found = arrays.stream()
                    .filter(a -> path.isEmpty()
                            || ("/" + a.path()).toLowerCase(Locale.ROOT).endsWith(end))
                    .toList();
        }
        if (found.size() != 1) {
            throw ambiguous(
                    (found.isEmpty() ? "there is no array '" : "several arrays fit '") + path + "'",
                    Spelling.suggestion(
                            path,
                            found.isEmpty() ? arrays.stream().map(Array::path).toList() : List.of()));
        }
        return found.get(0);
    }

    /** The last part of its path, unless another array has the same. */
    private String name(Array array) {
        boolean shared = leaves.getOrDefault(array.leaf().toLowerCase(Locale.ROOT), 0L) > 1;
        return (shared ? array.path() : array.leaf()).toLowerCase(Locale.ROOT);
    }

    private boolean isKnown(Array array) {
        return (request.needed().isEmpty() || name(array).equals("x"))
                ? Words.isResultName(name(array))
                : request.names(name(array));
    }

    private boolean isFixed(Array array) {
        return request.where().containsKey(name(array)) && !name(array).equals("x");
    }

    private boolean isValue(Pick pick) {
        return !pick.target().equals("x");
    }

    @SuppressWarnings("ReferenceEquality") // Two entries of a file can be equal in all but their values.
    private boolean isPicked(Array array) {
        return picks.stream().anyMatch(pick -> pick.array() == array);
    }

    private static boolean isEdges(String name, long size, long cells) {
        return name.equals("x") && size == cells + 1;
    }

    private InputException unreadable(Array array) {
        return new InputException(
                file + ": " + (array.path().isEmpty() ? "the array" : array.path()) + " is " + array.flaw() + "."
                        + (arrays.size() > 1 ? " To do without it, choose others with --map or --columns." : ""));
    }

    private InputException ambiguous(String cause) {
        return ambiguous(cause, "");
    }

    private InputException ambiguous(String cause, String suggestion) {
        String example = arrays.stream()
                .filter(array -> array.kind() == Kind.NUMBERS)
                .max(Comparator.comparingLong(Array::size))
                .map(array -> " Choose with --map, as in --map '" + Slice.example(array) + "=u0'.")
                .orElse("");
        return new InputException(file + ": " + cause + "." + suggestion + " It holds "
                + (arrays.isEmpty() ? "no arrays" : list(arrays, LISTED)) + "." + example);
    }

    /** The largest first, if not all can be shown. */
    private static String list(List<Array> arrays, int most) {
        return arrays.stream()
                        .sorted(Comparator.comparingLong(array -> arrays.size() > most ? -array.size() : 0))
                        .limit(most)
                        .map(Array::toString)
                        .collect(Collectors.joining(", "))
                + (arrays.size() > most ? " and " + (arrays.size() - most) + " more" : "");
    }
}
