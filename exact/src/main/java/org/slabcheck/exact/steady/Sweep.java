package org.slabcheck.exact.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.BlockRealMatrix;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.slabcheck.exact.steady.Cell.Unscattered;

/**
 * Solves the cells' equations for a given inflow and any mirrors, by block elimination.
 *
 * <p>At each edge, what goes right is R·(what goes left) + s, with R the reflection of all that lies to the left. Put into
 * the equations of the next {@link Cell}, with y the flow that enters it from the right, this gives
 *
 * <pre>φ = Xy + z,   X = L⁻¹(V₊RT₋ + V₋),   z = L⁻¹(φ₀ + V₊(R·out₀₋ + s)),   L = 1 − G − V₊RU₋
 * R′ = T₊RT₋ + YX,   s′ = T₊(R·out₀₋ + s) + Yz + out₀₊,   Y = T₊RU₋ + U₊</pre>
 */
final class Sweep {
    private final int half;
    private final List<Step> steps = new ArrayList<>();

    private record Step(
            RealVector leftward,
            RealVector rightward,
            RealMatrix reflection,
            DecompositionSolver loss,
            RealMatrix collecting,
            RealMatrix emitting,
            RealMatrix x,
            RealMatrix y) {}

    private record Parts(RealMatrix loss, RealMatrix vLeft, RealMatrix vRight, RealMatrix uLeft, RealMatrix uRight) {}

    /** For each cell, its modes and what enters it; and what leaves the slab, in the order of the directions. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Flows(double[][] modes, double[][] in, double[] leaving) {}

    private final RealMatrix lastReflection;
    /** Gives what a mirror on the right sends back of s, after any number of bounces. */
    private final RealMatrix bouncing;

    Sweep(List<Cell> cells, int half, boolean leftMirror, boolean rightMirror) {
        this.half = half;
        RealMatrix reflection = mirror(leftMirror);
        // In batches, so that the threads share the work without all of it being in memory at once.
        for (int first = 0; first < cells.size(); first += 16) {
            List<Cell> batch = cells.subList(first, Math.min(cells.size(), first + 16));
            List<Parts> parts = batch.parallelStream()
                    .map(cell -> new Parts(
                            cell.loss(),
                            cell.collecting(0),
                            cell.collecting(half),
                            cell.emitting(0),
                            cell.emitting(half)))
                    .toList();
            for (int c = 0; c < batch.size(); c++) {
                reflection = eliminate(batch.get(c).passing, parts.get(c), reflection);
            }
        }
        lastReflection = reflection;
        RealMatrix right = mirror(rightMirror);
        bouncing = rightMirror
                ? solver(MatrixUtils.createRealIdentityMatrix(half).subtract(right.multiply(reflection)))
                        .solve(right)
                : right;
    }

    private RealMatrix mirror(boolean present) {
        RealMatrix mirror = new BlockRealMatrix(half, half);
        for (int i = 0; i < half && present; i++) {
            mirror.setEntry(i, half - 1 - i, 1);
        }
        return mirror;
    }

    private RealMatrix eliminate(double[] passing, Parts cell, RealMatrix reflection) {
        double[] leftward = Arrays.copyOf(passing, half);
        double[] rightward = Arrays.copyOfRange(passing, half, 2 * half);
        RealMatrix returned = cell.vRight.multiply(reflection);
        DecompositionSolver loss = solver(cell.loss.subtract(returned.multiply(cell.uLeft)));
        RealMatrix x = new BlockRealMatrix(
                loss.solve(scaled(ones(returned), returned, leftward).add(cell.vLeft))
                        .getData());
        RealMatrix bounced = reflection.multiply(cell.uLeft);
        RealMatrix y = scaled(rightward, bounced, ones(returned)).add(cell.uRight);
        steps.add(new Step(
                new ArrayRealVector(leftward),
                new ArrayRealVector(rightward),
                reflection,
                loss,
                cell.vRight,
                cell.uLeft,
                x,
                y));
        return scaled(rightward, reflection, leftward).add(y.multiply(x));
    }

    static DecompositionSolver solver(RealMatrix matrix) {
        // Hipparchus's LU walks down columns, and on a large matrix is slower than its QR.
        DecompositionSolver solver = matrix.getRowDimension() > 100
                ? new QRDecomposition(matrix).getSolver()
                : new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver();
        if (!solver.isNonSingular()) {
            throw new NoSolution(Equations.CRITICAL);
        }
        return solver;
    }

    private static double[] ones(RealMatrix matrix) {
        double[] ones = new double[matrix.getRowDimension()];
        Arrays.fill(ones, 1);
        return ones;
    }

    private static RealMatrix scaled(double[] rows, RealMatrix matrix, double[] columns) {
        double[][] data = matrix.getData();
        for (int i = 0; i < data.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                data[i][j] *= rows[i] * columns[j];
            }
        }
        return new BlockRealMatrix(data);
    }

    /** What enters the slab is in the order of the directions: first at its right end, then at its left. */
    Flows solve(List<Unscattered> sources, double[] entering) {
        int count = steps.size();
        RealVector[] s = new RealVector[count + 1];
        RealVector[] z = new RealVector[count];
        s[0] = new ArrayRealVector(entering, half, half);
        for (int c = 0; c < count; c++) {
            Step step = steps.get(c);
            Unscattered source = sources.get(c);
            RealVector arriving = step.reflection
                    .operate(new ArrayRealVector(source.out(), 0, half))
                    .add(s[c]);
            z[c] = step.loss.solve(step.collecting.operate(arriving).add(new ArrayRealVector(source.modes(), false)));
            s[c + 1] = step.rightward
                    .ebeMultiply(arriving)
                    .add(step.y.operate(z[c]))
                    .add(new ArrayRealVector(source.out(), half, half));
        }
        double[][] modes = new double[count][];
        double[][] in = new double[count][];
        RealVector y = new ArrayRealVector(entering, 0, half).add(bouncing.operate(s[count]));
        RealVector leavingRight = lastReflection.operate(y).add(s[count]);
        for (int c = count - 1; c >= 0; c--) {
            Step step = steps.get(c);
            RealVector phi = step.x.operate(y).add(z[c]);
            RealVector out = step.leftward
                    .ebeMultiply(y)
                    .add(step.emitting.operate(phi))
                    .add(new ArrayRealVector(sources.get(c).out(), 0, half));
            modes[c] = phi.toArray();
            in[c] = y.append(step.reflection.operate(out).add(s[c])).toArray();
            y = out;
        }
        return new Flows(modes, in, y.append(leavingRight).toArray());
    }
}
