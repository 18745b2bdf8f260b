package org.slabcheck.solver.vector;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A constant matrix, laid out for {@link Lanes#multiply}: in groups of rows, without the zero columns at their ends. */
public final class Matrix {
    /** The most rows in a group, and the entries stored for each of its columns. */
    static final int GROUP = 4;

    public interface Entries {
        double at(int row, int column);
    }

    final int rows;
    /** The rows in a group: one fewer in a small matrix, where that leaves no group partly empty. */
    final int height;
    /** For each group, its first column that is not zero. */
    final int[] from;
    /** For each group, its entries from there on, column by column. The last row is repeated to fill its group. */
    final double[][] groups;
    /** For two to four columns, of which the first is all ones: the other three of each row, filled up with zeros. */
    final double[] narrow;

    /** Whether the rows are (1, μ) for μ that mirror each other, first to last. */
    final boolean mirrored;

    public Matrix(int rows, int columns, Entries entries) {
        this.rows = rows;
        height = rows % (GROUP - 1) == 0 && rows < GROUP * GROUP ? GROUP - 1 : GROUP;
        from = new int[(rows + height - 1) / height];
        groups = new double[from.length][];
        for (int group = 0; group < from.length; group++) {
            double[] all = new double[GROUP * columns];
            int first = columns;
            int end = 0;
            for (int i = 0; i < all.length; i++) {
                all[i] = entries.at(Math.min(height * group + Math.min(i % GROUP, height - 1), rows - 1), i / GROUP);
                if (all[i] != 0) {
                    first = Math.min(first, i / GROUP);
                    end = i / GROUP + 1;
                }
            }
            from[group] = Math.min(first, end);
            groups[group] = Arrays.copyOfRange(all, GROUP * from[group], GROUP * end);
        }
        boolean isNarrow = columns >= 2 && columns <= 4;
        for (int row = 0; row < rows; row++) {
            isNarrow &= entries.at(row, 0) == 1;
        }
        mirrored = isNarrow
                && columns == 2
                && rows % 2 == 0
                && IntStream.range(0, rows).allMatch(row -> entries.at(row, 1) == -entries.at(rows - 1 - row, 1));
        narrow = new double[isNarrow ? 3 * rows : 0];
        for (int i = 0; i < narrow.length; i++) {
            narrow[i] = 1 + i % 3 < columns ? entries.at(i / 3, 1 + i % 3) : 0;
        }
    }
}
