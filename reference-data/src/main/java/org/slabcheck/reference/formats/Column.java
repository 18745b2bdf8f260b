package org.slabcheck.reference.formats;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Named, immutable numbers that remember how finely their file held them. */
public final class Column {
    static final DoubleUnaryOperator DOUBLE = value -> Math.ulp(value) / 2;
    static final DoubleUnaryOperator SINGLE = value -> Math.ulp((float) value) / 2.0;

    private final String name;
    private final double[] values;
    private final DoubleUnaryOperator rounding;
    private final @Nullable IntFunction<Printed> printed;

    /** Keeps the array. {@code rounding} gives the most that rounding has changed a value of this column by. */
    Column(String name, double[] values, DoubleUnaryOperator rounding, @Nullable IntFunction<Printed> printed) {
        this.name = name;
        this.values = values;
        this.rounding = rounding;
        this.printed = printed;
    }

    public static Column of(String name, int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return new Column(name, values, DOUBLE, null);
    }

    /** The name that stands in for a missing header. The index counts from 0, and the name from 1. */
    public static String placeholder(int index) {
        return "column " + (index + 1);
    }

    public String name() {
        return name;
    }

    public int size() {
        return values.length;
    }

    public double get(int row) {
        return values[row];
    }

    public DoubleStream stream() {
        return Arrays.stream(values);
    }

    /** The largest size of a finite value, or 0. */
    public double largest() {
        double largest = 0;
        for (double value : values) {
            if (Double.isFinite(value) && Math.abs(value) > largest) {
                largest = Math.abs(value);
            }
        }
        return largest;
    }

    /** Half a unit of the last digit that the column's format keeps: 0.5 among numbers like 0.125 has three. */
    public double rounding(int row) {
        return rounding.applyAsDouble(values[row]);
    }

    /** The digits as written if they were kept, or else the bits. Throws NumberFormatException unless finite. */
    public Printed printed(int row) {
        return printed != null
                ? printed.apply(row)
                : new Printed(new BigDecimal(values[row]), new BigDecimal(rounding(row)));
    }

    public Column named(String other) {
        return new Column(other, values, rounding, printed);
    }

    public Column rows(int[] rows) {
        double[] kept = new double[rows.length];
        Arrays.setAll(kept, i -> values[rows[i]]);
        return new Column(name, kept, rounding, printed == null ? null : row -> printed(rows[row]));
    }

    /** factor · value + offset, for a factor other than 0. */
    public Column affine(double factor, double offset) {
        double[] changed = new double[values.length];
        Arrays.setAll(changed, i -> factor * values[i] + offset);
        DoubleUnaryOperator before = rounding;
        return new Column(
                name,
                changed,
                value -> Math.abs(factor) * before.applyAsDouble((value - offset) / factor),
                row -> printed(row).times(factor).plus(new Printed(new BigDecimal(offset), BigDecimal.ZERO)));
    }

    /** The sum of the columns, each times its weight. */
    public static Column sum(String name, List<Column> terms, double[] weights) {
        double[] sum = new double[terms.get(0).size()];
        for (int k = 0; k < terms.size(); k++) {
            for (int row = 0; row < sum.length && weights[k] != 0; row++) {
                sum[row] += weights[k] * terms.get(k).values[row];
            }
        }
        return new Column(name, sum, DOUBLE, null);
    }

    /** The midpoints of these values and the other's, as rounded as these are. */
    public Column halfwayTo(Column other, String newName) {
        double[] middle = new double[values.length];
        Arrays.setAll(middle, i -> (values[i] + other.values[i]) / 2);
        return new Column(newName, middle, rounding, null);
    }

    public boolean hasValuesOf(Column other) {
        return Arrays.equals(values, other.values);
    }
}
