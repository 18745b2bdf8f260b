package org.slabcheck.reference.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Collects the numbers of a text column, and finds how many digits its format keeps. */
final class ColumnBuilder {
    /** Blocks, so that growing never copies, and a file past the limit is refused before the heap is full. */
    private static final int BLOCK = 1 << 9;

    private final List<double[]> blocks = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private double[] last = new double[0];
    private int size;
    private int significant = 1;
    private int place = Integer.MAX_VALUE;

    void add(Decimal number) {
        if (size % BLOCK == 0) {
            last = new double[BLOCK];
            blocks.add(last);
        }
        last[size++ % BLOCK] = number.value;
        significant = Math.max(significant, number.significant);
        place = Math.min(place, number.place);
    }

    void keep(String text) {
        texts.add(text);
    }

    int size() {
        return size;
    }

    List<String> texts() {
        return texts;
    }

    /** Empties the builder. */
    double[] values() {
        double[] values = new double[size];
        for (int i = 0; i < blocks.size(); i++) {
            System.arraycopy(blocks.get(i), 0, values, i * BLOCK, Math.min(BLOCK, size - i * BLOCK));
        }
        blocks.clear();
        return values;
    }

    /** A format keeps so many decimals or so many digits. Neither is known, so the coarser of the two counts. */
    DoubleUnaryOperator rounding() {
        double unit = place == Integer.MAX_VALUE ? 0 : StrictMath.pow(10, place);
        int digits = significant;
        return value ->
                Math.max(unit, StrictMath.pow(10, Math.floor(StrictMath.log10(Math.abs(value))) + 1 - digits)) / 2;
    }

    Column column(String name) {
        List<String> kept = List.copyOf(texts);
        return new Column(name, values(), rounding(), kept.isEmpty() ? null : row -> Printed.of(kept.get(row)));
    }
}
