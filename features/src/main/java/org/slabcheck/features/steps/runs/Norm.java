package org.slabcheck.features.steps.runs;

import java.util.Arrays;
import org.slabcheck.features.results.Convergence;
import org.slabcheck.features.results.GridError;
import org.slabcheck.files.InputException;

/** A norm over the slab. L¹ and L² are weighted by the cell width. */
public enum Norm {
    L1,
    L2,
    MAXIMUM;

    /** NaN if any value is. */
    double of(double[] values, double width) {
        return switch (this) {
            case L1 -> width * Arrays.stream(values).map(Math::abs).sum();
            case L2 -> Math.sqrt(width * Arrays.stream(values).map(v -> v * v).sum());
            case MAXIMUM -> Arrays.stream(values).map(Math::abs).max().orElse(Double.NaN);
        };
    }

    double error(GridError error) {
        return isL1() ? error.l1() : error.linf();
    }

    /** NaN where there is none. */
    public double order(Convergence.Row row) {
        return (isL1() ? row.orderL1() : row.orderLinf()).orElse(Double.NaN);
    }

    /** Its column in a table of errors. */
    public String column() {
        return isL1() ? "l1" : "linf";
    }

    private boolean isL1() {
        if (this == L2) {
            throw new InputException("Errors and orders are measured in the L1 or the maximum norm, not in L2.");
        }
        return this == L1;
    }

    @Override
    public String toString() {
        return this == MAXIMUM ? "maximum" : name();
    }
}
