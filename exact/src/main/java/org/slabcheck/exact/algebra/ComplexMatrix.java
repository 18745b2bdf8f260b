package org.slabcheck.exact.algebra;

/**
 * A dense matrix, held by columns. Hipparchus makes an object of each complex entry and of each product, and nearly all
 * the time of a stiff run is spent in these few loops.
 */
public final class ComplexMatrix {
    public final ComplexVector[] columns;

    public ComplexMatrix(int rows, int columns) {
        this.columns = ComplexVector.array(columns, rows);
    }

    /** Adds this·x to the sum, which must not be x. */
    public void addTimes(ComplexVector x, ComplexVector sum) {
        for (int j = 0; j < columns.length; j++) {
            sum.add(x.re[j], x.im[j], columns[j]);
        }
    }

    public ComplexMatrix times(ComplexMatrix other) {
        ComplexMatrix product = new ComplexMatrix(columns[0].size(), other.columns.length);
        for (int j = 0; j < other.columns.length; j++) {
            addTimes(other.columns[j], product.columns[j]);
        }
        return product;
    }

    /** The quarter of a square matrix that starts at this row and column. */
    public ComplexMatrix quarter(int row, int column) {
        int half = columns.length / 2;
        ComplexMatrix part = new ComplexMatrix(half, half);
        for (int j = 0; j < half; j++) {
            part.columns[j].set(0, columns[column + j], row, half);
        }
        return part;
    }

    /** Overwrites this matrix A by (I − A)⁻¹, the sum of all its powers, by Gauss-Jordan steps on the columns. */
    public ComplexMatrix sumPowers() {
        int n = columns.length;
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                columns[j].re[i] = (i == j ? 1 : 0) - columns[j].re[i];
                columns[j].im[i] = -columns[j].im[i];
            }
        }
        int[] pivots = new int[n];
        for (int k = 0; k < n; k++) {
            int pivot = k;
            for (int j = k + 1; j < n; j++) {
                pivot = square(k, j) > square(k, pivot) ? j : pivot;
            }
            pivots[k] = pivot;
            double square = square(k, pivot);
            ComplexVector chosen = columns[pivot];
            columns[pivot] = columns[k];
            double real = chosen.re[k] / square;
            double imaginary = -chosen.im[k] / square;
            chosen.re[k] = 1;
            chosen.im[k] = 0;
            columns[k] = new ComplexVector(n);
            columns[k].add(real, imaginary, chosen);
            for (int j = 0; j < n; j++) {
                if (j != k) {
                    real = columns[j].re[k];
                    imaginary = columns[j].im[k];
                    columns[j].re[k] = columns[j].im[k] = 0;
                    columns[j].add(-real, -imaginary, columns[k]);
                }
            }
        }
        for (ComplexVector column : columns) {
            for (int k = n - 1; k >= 0; k--) {
                swap(column.re, k, pivots[k]);
                swap(column.im, k, pivots[k]);
            }
        }
        return this;
    }

    private double square(int row, int column) {
        ComplexVector entries = columns[column];
        return entries.re[row] * entries.re[row] + entries.im[row] * entries.im[row];
    }

    private static void swap(double[] values, int i, int j) {
        double kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }
}
