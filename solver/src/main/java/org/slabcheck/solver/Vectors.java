package org.slabcheck.solver;

/** Arithmetic on short arrays, always in index order so that results have the same bits everywhere. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** Adds factor·x to sum. */
    static void add(double[] sum, double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            sum[i] += factor * x[i];
        }
    }

    /** x + factor·y. */
    static double[] plus(double[] x, double factor, double[] y) {
        double[] sum = x.clone();
        add(sum, factor, y);
        return sum;
    }

    static double[] times(double factor, double[] x) {
        double[] product = new double[x.length];
        add(product, factor, x);
        return product;
    }

    static double[] times(double[][] matrix, double[] x) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = dot(matrix[i], x);
        }
        return product;
    }
}
