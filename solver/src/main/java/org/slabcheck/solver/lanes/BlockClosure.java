package org.slabcheck.solver.lanes;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.closure.EntropyClosure;
import org.slabcheck.solver.closure.NodalClosure;
import org.slabcheck.solver.closure.PolynomialClosure;
import org.slabcheck.solver.vector.Matrix;

/** The tuned form of {@code Closure.ansatz} for a {@link NodalClosure}. It may remember its block from step to step. */
interface BlockClosure {
    /** Writes the ansatz of each lane's moments to {@code psi}, one row for each node. */
    void close(Block block, double[] psi, Workspace workspace);

    /** Sets the workspace's parts to {@code shares} times the ansatz, by way of the sums if there are any. */
    default void split(Block block, Matrix shares, @Nullable PowerSums sums, Workspace workspace) {
        close(block, workspace.psi, workspace);
        workspace.lanes.multiply(shares, workspace.psi, workspace.parts);
    }

    /** Gives one for each block. */
    static Supplier<BlockClosure> of(NodalClosure closure) {
        if (closure instanceof EntropyClosure entropy) {
            BlockNewton.Tables tables = new BlockNewton.Tables(entropy.table, entropy.quadrature());
            return () -> new BlockNewton(entropy, tables);
        }
        double[][] series = ((PolynomialClosure) closure).series;
        Matrix matrix = new Matrix(series.length, series[0].length, (q, k) -> series[q][k]);
        return () -> (block, psi, workspace) -> workspace.lanes.multiply(matrix, block.moments, psi);
    }
}
