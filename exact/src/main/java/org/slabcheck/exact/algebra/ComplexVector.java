package org.slabcheck.exact.algebra;

import java.util.Arrays;

/** Complex numbers as two plain arrays, on which the compiler vectorises loops. Every operation writes to this one. */
public final class ComplexVector {
    public final double[] re;
    public final double[] im;

    public ComplexVector(int size) {
        re = new double[size];
        im = new double[size];
    }

    public static ComplexVector[] array(int count, int size) {
        ComplexVector[] vectors = new ComplexVector[count];
        Arrays.setAll(vectors, i -> new ComplexVector(size));
        return vectors;
    }

    public int size() {
        return re.length;
    }

    public void clear() {
        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
    }

    public void set(ComplexVector other) {
        set(0, other, 0, size());
    }

    public void set(int at, ComplexVector other, int from, int count) {
        System.arraycopy(other.re, from, re, at, count);
        System.arraycopy(other.im, from, im, at, count);
    }

    public ComplexVector part(int from, int count) {
        ComplexVector part = new ComplexVector(count);
        part.set(0, this, from, count);
        return part;
    }

    /** Adds (real + i·imaginary)·x. */
    public void add(double real, double imaginary, ComplexVector x) {
        add(re, real, x.re, -imaginary, x.im);
        add(im, real, x.im, imaginary, x.re);
    }

    /** Adds (real + i·imaginary)·x. */
    public void add(double real, double imaginary, double[] x) {
        add(re, real, x);
        add(im, imaginary, x);
    }

    /** Adds a·b, entry by entry. */
    public void addProduct(ComplexVector a, ComplexVector b) {
        double[] re = this.re;
        double[] im = this.im;
        double[] aRe = a.re;
        double[] aIm = a.im;
        double[] bRe = b.re;
        double[] bIm = b.im;
        for (int i = 0; i < re.length; i++) {
            re[i] += aRe[i] * bRe[i] - aIm[i] * bIm[i];
        }
        for (int i = 0; i < re.length; i++) {
            im[i] += aRe[i] * bIm[i] + aIm[i] * bRe[i];
        }
    }

    /** Entry by entry. */
    public void multiply(ComplexVector factor) {
        for (int i = 0; i < re.length; i++) {
            double real = re[i] * factor.re[i] - im[i] * factor.im[i];
            im[i] = re[i] * factor.im[i] + im[i] * factor.re[i];
            re[i] = real;
        }
    }

    public ComplexVector reciprocals() {
        ComplexVector result = new ComplexVector(size());
        for (int i = 0; i < re.length; i++) {
            double square = re[i] * re[i] + im[i] * im[i];
            result.re[i] = re[i] / square;
            result.im[i] = -im[i] / square;
        }
        return result;
    }

    public static void add(double[] sum, double a, double[] x) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a * x[i];
        }
    }

    public static void add(double[] sum, double a, double[] x, double b, double[] y) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a * x[i] + b * y[i];
        }
    }
}
