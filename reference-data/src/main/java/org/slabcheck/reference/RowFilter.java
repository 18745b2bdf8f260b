package org.slabcheck.reference;

import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slabcheck.reference.formats.Column;

/** One {@code --where}, such as t=1 or x&lt;0.9. */
record RowFilter(Option option, String column, String relation, double value) {
    private static final Pattern FORM = Pattern.compile("([^<>=]++)(<=|>=|<|>|==?)(.++)");
    /** Relative. It allows for single precision, and for a time that was summed from steps. */
    private static final double NEAR = 1e-6;

    private static final int LISTED = 12;

    static RowFilter of(Option option) {
        Matcher parts = FORM.matcher(option.value());
        if (!parts.matches()) {
            throw option.error("write a column, a relation and a number, as in t=1 or 'x<0.9'.");
        }
        return new RowFilter(
                option, parts.group(1).strip().toLowerCase(Locale.ROOT), parts.group(2), option.number(parts.group(3)));
    }

    boolean isEquality() {
        return relation.startsWith("=");
    }

    /** A row with NaN in the column is kept, so that it is seen to fail. */
    Table apply(Table table) {
        if (!table.hasColumn(column) || table.rowCount() == 0) {
            return table;
        }
        Column values = table.data(column);
        DoublePredicate keeps = switch (relation) {
            case "<" -> v -> v < value;
            case "<=" -> v -> v <= value;
            case ">" -> v -> v > value;
            case ">=" -> v -> v >= value;
            default -> nearest(values);
        };
        if (values.stream().noneMatch(keeps)) {
            String known = values.stream()
                    .distinct()
                    .limit(LISTED + 1)
                    .mapToObj(Numbers::text)
                    .collect(Collectors.joining(", "));
            throw option.error("no row is left; " + column + " has the values "
                    + known.replaceFirst("^((?:[^,]*,){" + LISTED + "}).*", "$1 ..") + ".");
        }
        return table.rows(IntStream.range(0, values.size())
                .filter(row -> keeps.test(values.get(row)) || Double.isNaN(values.get(row)))
                .toArray());
    }

    private DoublePredicate nearest(Column values) {
        double least = values.stream()
                .filter(Double::isFinite)
                .map(v -> Math.abs(v - value))
                .min()
                .orElse(Double.NaN);
        double roundOff = 1e-13 * (value == 0 ? values.largest() : Math.abs(value));
        boolean near = least <= NEAR * Math.abs(value) + roundOff;
        return v -> near && Math.abs(v - value) <= least + roundOff;
    }
}
