package org.slabcheck.solver.numerics;

/** Arithmetic on short arrays, always in index order so that results have the same bits everywhere. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** Adds factor·x to sum. */
    public static void add(double[] sum, double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            sum[i] += factor * x[i];
        }
    }

    /** x + factor·y. */
    public static double[] plus(double[] x, double factor, double[] y) {
        double[] sum = x.clone();
        add(sum, factor, y);
        return sum;
    }

    public static double[] times(double factor, double[] x) {
        double[] product = new double[x.length];
        add(product, factor, x);
        return product;
    }

    /** The sum of the rows, each times its coefficient. */
    public static double[] combination(double[] coefficients, double[][] rows) {
        double[] sum = new double[rows[0].length];
        for (int k = 0; k < rows.length; k++) {
            add(sum, coefficients[k], rows[k]);
        }
        return sum;
    }

    public static double[] times(double[][] matrix, double[] x) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = dot(matrix[i], x);
        }
        return product;
    }
}
