package org.slabcheck.reference;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.slabcheck.reference.formats.Column;

/** Judges the columns that say where a row is. A tolerance meant for values would let a fine grid be any other. */
public final class Coordinates {
    /** The share of the spacing up to which a tolerance serves. */
    private static final double STRAY = 0.01;
    /** Rounding up to this share of the spacing needs no tolerance: the numbers then resolve the grid well. */
    private static final double FINE_DIGITS = 0.04;
    /** Beyond this share, numbers such as 0, 1, 2 are exact and not rounded: they could not show the grid otherwise. */
    private static final double COARSE_DIGITS = 0.25;

    private static final double ROUND_OFF = 1e-13;

    private Coordinates() {}

    /** x, the edges of cells, t beside x, and a first column that rises and has no name or that of a place. */
    public static boolean isOne(Table table, String name) {
        String key = name.toLowerCase(Locale.ROOT);
        if (key.matches("x(\\W.*|_?(low|high|left|right|min|max|mid|c|cm|cent\\w+))?")) {
            return true;
        }
        if (table.hasColumn("x")) {
            return key.matches("(t|time|t_low|t_high)(\\W.*)?");
        }
        return table.columns().size() > 1
                && table.rowCount() > 1
                && table.columns().get(0).equalsIgnoreCase(name)
                && key.matches(
                        "column 1|(t|time|y|z|r|mu|tau|pos|position|depth|radius|cent(re|er)|coord\\w*)([\\W_].*)?")
                && rises(table.data(name));
    }

    static boolean rises(Column column) {
        for (int row = 1; row < column.size(); row++) {
            if (!(column.get(row) > column.get(row - 1))) {
                return false;
            }
        }
        return true;
    }

    /** How far each row of two columns of one length may differ, under a tolerance that is meant for all columns. */
    public static IntToDoubleFunction allowed(Column actual, Column expected, Tolerance tolerance) {
        if (tolerance.rtol() == 0 && tolerance.atol() == 0) {
            return row -> 0;
        }
        double roundOff = ROUND_OFF * Math.max(actual.largest(), expected.largest());
        IntToDoubleFunction ours = spacing(actual);
        IntToDoubleFunction theirs = spacing(expected);
        return row -> {
            double difference = Math.abs(actual.get(row) - expected.get(row));
            double given = tolerance.allowed(expected.get(row));
            double spacing = Math.min(ours.applyAsDouble(row), theirs.applyAsDouble(row));
            if (spacing == Double.POSITIVE_INFINITY) {
                double size = Math.max(Math.abs(actual.get(row)), Math.abs(expected.get(row)));
                if (actual.size() == 1) {
                    return Math.min(given, Math.max(size / 2, ROUND_OFF));
                }
                spacing = size;
            }
            double plain = Math.max(roundOff, Math.min(given, STRAY * spacing));
            if (difference <= plain) {
                return plain;
            }
            double digits = 0;
            for (double rounding : new double[] {actual.rounding(row), expected.rounding(row)}) {
                digits += rounding <= FINE_DIGITS * spacing
                        ? rounding
                        : rounding <= COARSE_DIGITS * spacing ? Math.min(given, rounding) : 0;
            }
            return Math.max(plain, Math.min(digits + roundOff, COARSE_DIGITS * spacing));
        };
    }

    /** How far a row may lie from its place on a known grid: a small share of a cell, or its rounding. */
    public static boolean isNear(Column x, int row, double place, double spacing) {
        double difference = Math.abs(x.get(row) - place);
        return difference <= 2 * STRAY * spacing
                || (difference <= COARSE_DIGITS * spacing && difference <= 1.001 * x.rounding(row));
    }

    /** From each row to the nearest other value in the column; infinite if there is none. */
    private static IntToDoubleFunction spacing(Column column) {
        double same = 10 * ROUND_OFF * column.largest();
        boolean distinct = true;
        for (int row = 1; row < column.size() && distinct; row++) {
            distinct = column.get(row) - column.get(row - 1) > same;
        }
        if (distinct) {
            return row -> gap(column::get, column.size(), row);
        }
        double[] values = column.stream().filter(Double::isFinite).sorted().toArray();
        int kept = 0;
        for (double value : values) {
            if (kept == 0 || value - values[kept - 1] > same) {
                values[kept++] = value;
            }
        }
        int count = kept;
        return row -> {
            int found = Arrays.binarySearch(values, 0, count, column.get(row));
            return gap(i -> values[i], count, Math.max(0, found >= 0 ? found : -found - 2));
        };
    }

    private static double gap(IntToDoubleFunction values, int size, int i) {
        double before = i > 0 ? values.applyAsDouble(i) - values.applyAsDouble(i - 1) : Double.POSITIVE_INFINITY;
        return i + 1 < size ? Math.min(before, values.applyAsDouble(i + 1) - values.applyAsDouble(i)) : before;
    }
}
