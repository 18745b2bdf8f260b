package org.slabcheck.solver.vector;

/**
 * Arithmetic on {@link #WIDTH} cells at once: the one interface to the vector code. An array is a stack of rows with one
 * lane for each cell. {@link PlainLanes} specifies every operation, rounding by rounding, and {@code VectorLanes} gives
 * the same bits, so the choice between them never shows in a result.
 */
public interface Lanes {
    int WIDTH = 64;

    /** out = matrix · in. */
    void multiply(Matrix matrix, double[] in, double[] out);

    /** out = (matrix · in) times out, entry by entry. */
    void weigh(Matrix matrix, double[] in, double[] out, double[] scratch);

    /**
     * out = {@code PowerOfTwo.of}(matrix · in), entry by entry. Without {@code clamp}, the exponents must be in range,
     * and a mirrored matrix takes 2ᵃ·2^(±bμ), in which two rows share one polynomial.
     */
    void powers(Matrix matrix, double[] in, double[] out, boolean clamp);

    /** Applies {@code Exponential.unclamped} to the first {@code count} values, which need not be whole rows. */
    void exp(double[] values, int count);

    /** A row of out = row i of x over row j of y. */
    void divide(double[] x, int i, double[] y, int j, double[] out, int row);

    /** Takes row i of x times row j of y off a row of out. */
    void subtractProduct(double[] x, int i, double[] y, int j, double[] out, int row);

    /** out = a·x + b·y, for the rows of out. */
    void combine(double a, double[] x, double b, double[] y, double[] out);

    /** x = x·factor + term, entry by entry. */
    void scaleAndAdd(double[] x, double[] factor, double[] term);

    /** Multiplies each row of x by the one row {@code factor}. */
    void scale(double[] x, double[] factor);

    /** Row first + r of out = the sum over the rows j of x of x_j·y_{j+r}, for r < count. */
    void correlate(double[] x, double[] y, double[] out, int first, int count);

    /** The lanes in which the one row x is not in [least, most], as bits. */
    long outside(double[] x, double least, double most);

    /** Whether an entry of x is not within {@code share} of its lane's first row from that of y. */
    boolean differ(double[] x, double[] y, double share);

    /**
     * Sums the four quarters of {@code parts}. The second is shifted one entry to the left and the third one to the right,
     * across the ends of rows too.
     */
    void gather(double[] parts, double[] out);

    /**
     * out[i] = share times the limited value at the downwind face of line[i + 1], for travel in the direction {@code sign}.
     * The length of out is a multiple of 8.
     */
    void faces(double[] line, int sign, double share, double[] out);

    /** A row of out = own·ψ − own face + upwind face, where lane 0 is line[2] and faces[1]. */
    void advect(double[] line, double own, double[] faces, int sign, double[] out, int row);
}
