package org.slabcheck.solver;

/** A constant matrix, laid out for {@link Lanes#multiply}: in pairs of rows, without the zero columns at their ends. */
final class Matrix {
    interface Entries {
        double at(int row, int column);
    }

    final int rows;
    /** For each pair of rows, the first column that is not zero. */
    final int[] from;
    /** For each pair of rows, its entries from that column on, interleaved. An odd last row is paired with itself. */
    final double[][] pairs;

    Matrix(int rows, int columns, Entries entries) {
        this.rows = rows;
        from = new int[(rows + 1) / 2];
        pairs = new double[from.length][];
        for (int pair = 0; pair < from.length; pair++) {
            int upper = 2 * pair;
            int lower = Math.min(upper + 1, rows - 1);
            int first = 0;
            int end = columns;
            while (first < end && entries.at(upper, first) == 0 && entries.at(lower, first) == 0) {
                first++;
            }
            while (first < end && entries.at(upper, end - 1) == 0 && entries.at(lower, end - 1) == 0) {
                end--;
            }
            from[pair] = first;
            pairs[pair] = new double[2 * (end - first)];
            for (int column = first; column < end; column++) {
                pairs[pair][2 * (column - first)] = entries.at(upper, column);
                pairs[pair][2 * (column - first) + 1] = entries.at(lower, column);
            }
        }
    }
}
