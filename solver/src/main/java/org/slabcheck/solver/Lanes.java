package org.slabcheck.solver;

/**
 * Arithmetic on {@link #WIDTH} cells at once: the one interface to the vector code. An array is a stack of rows with one
 * lane for each cell. {@link PlainLanes} specifies every operation, rounding by rounding, and {@code VectorLanes} gives
 * the same bits, so the choice between them never shows in a result.
 */
interface Lanes {
    int WIDTH = 64;

    /** The faster implementation for a job of this many node evaluations. */
    static Lanes forWork(long evaluations) {
        return LaneChoice.forWork(evaluations);
    }

    /** out = matrix · in. */
    void multiply(Matrix matrix, double[] in, double[] out);

    /** out = (matrix · in) times out, entry by entry. */
    void weigh(Matrix matrix, double[] in, double[] out);

    /** Applies {@link Exponential#of} to the first {@code count} values, which need not be whole rows. */
    void exp(double[] values, int count);

    /** Overwrites x with H⁻¹x, and H with its LDLᵀ factors. H is symmetric; its lower triangle is given by columns. */
    void solve(double[] hessian, double[] x);

    /** out = a·x + b·y, for the rows of out. */
    void combine(double a, double[] x, double b, double[] y, double[] out);

    /** x = x·factor + term, entry by entry. */
    void scaleAndAdd(double[] x, double[] factor, double[] term);

    /** out = each row of x times the one row {@code factor}. */
    void scale(double[] x, double[] factor, double[] out);

    /** out = each row of x times the reciprocal of the one row {@code divisor}. */
    void divide(double[] x, double[] divisor, double[] out);

    /** The one row out = the sum over the rows of x·y. */
    void dot(double[] x, double[] y, double[] out);

    /** The lanes in which the one row x is not in [least, most], as bits. */
    long outside(double[] x, double least, double most);

    /** Whether an entry of x is not within {@code share} of its lane's first row from that of y. */
    boolean differ(double[] x, double[] y, double share);

    /** Adds to each entry of out the one before it in {@code right} and the one after it in {@code left}. */
    void addNeighbours(double[] right, double[] left, double[] out);

    /**
     * One step of limited upwind advection of {@code line}, a row with two more cells at each end. Writes own·ψ − share ·
     * (own face − upwind face) to a row of out. {@code sign} is the direction of travel.
     */
    void advect(double[] line, int sign, double share, double own, double[] out, int row);
}
