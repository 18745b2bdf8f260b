package org.slabcheck.exact.steady;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.slabcheck.exact.steady.Cell.Unscattered;

/** The direct solve: the ψ of a source, where nothing enters but what mirrors and periodic ends send back. */
final class Inverse {
    private final List<Cell> cells;
    private final Sweep sweep;
    private final int[] origins;
    private final DecompositionSolver ends;

    /** The origins are those of {@link Ends}. */
    Inverse(List<Cell> cells, int[] origins) {
        this.cells = cells;
        this.origins = origins;
        int n = origins.length;
        sweep = new Sweep(cells, n / 2);
        List<Unscattered> none = cells.stream().map(Cell::nothing).toList();
        double[][] columns = IntStream.range(0, n)
                .parallel()
                .mapToObj(j -> {
                    double[] unit = new double[n];
                    unit[j] = 1;
                    return origins[j] < 0
                            ? new double[n]
                            : sentBack(sweep.solve(none, unit).leaving());
                })
                .toArray(double[][]::new);
        RealMatrix loop = MatrixUtils.createRealMatrix(columns).transpose();
        ends = Sweep.solver(MatrixUtils.createRealIdentityMatrix(n).subtract(loop));
    }

    double[] sentBack(double[] leaving) {
        return Arrays.stream(origins).mapToDouble(i -> i < 0 ? 0 : leaving[i]).toArray();
    }

    /** Source and result are indexed by cell, direction and node. */
    double[][][] of(double[][][] source) {
        List<Unscattered> sources = IntStream.range(0, cells.size())
                .parallel()
                .mapToObj(c -> cells.get(c).unscattered(source[c]))
                .toList();
        Sweep.Flows open = sweep.solve(sources, new double[origins.length]);
        Sweep.Flows flows = Arrays.stream(origins).allMatch(i -> i < 0)
                ? open
                : sweep.solve(
                        sources,
                        ends.solve(new ArrayRealVector(sentBack(open.leaving())))
                                .toArray());
        return IntStream.range(0, cells.size())
                .parallel()
                .mapToObj(c -> cells.get(c).flux(source[c], flows.modes()[c], flows.in()[c]))
                .toArray(double[][][]::new);
    }
}
