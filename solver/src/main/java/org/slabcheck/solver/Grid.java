package org.slabcheck.solver;

import org.slabcheck.solver.numerics.Require;

/** Equal cells on [left, right], numbered from 0. */
public record Grid(double left, double right, int cells) {
    public static final int MAX_CELLS = 10_000_000;

    public Grid {
        Require.between("the number of cells", cells, 1, MAX_CELLS);
        Require.positive("the length of the domain [" + left + ", " + right + "]", right - left);
    }

    /** Δx. */
    public double width() {
        return (right - left) / cells;
    }

    public double centre(int cell) {
        return left + (cell + 0.5) * width();
    }

    /** For each cell, the average of ⟨μᵏψ⟩ for k = 0 to {@code order}, computed like a problem's initial moments. */
    public double[][] averages(Distribution psi, double t, int order) {
        Basis basis = Basis.of(Basis.Kind.FULL, order);
        double[][] moments = Provider.ROOMS.averages(psi, t, basis, this);
        for (int cell = 0; cell < cells; cell++) {
            moments[cell] = basis.toMonomial(moments[cell]);
        }
        return moments;
    }

    /** The place for a message. Cells count from 1 there, like the rows of a result. */
    public String describe(int cell, double t) {
        String where = cell < 0 ? "the left ghost cell" : "the right ghost cell";
        if (cell >= 0 && cell < cells) {
            where = "cell " + (cell + 1) + " of " + cells + " (x = " + (float) centre(cell) + ")";
        }
        return "in " + where + " at t = " + (float) t;
    }
}
