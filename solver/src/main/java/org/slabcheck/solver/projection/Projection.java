package org.slabcheck.solver.projection;

import java.util.Arrays;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Beams;
import org.slabcheck.solver.Boundary;
import org.slabcheck.solver.Distribution;
import org.slabcheck.solver.Distribution.Variable;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Initial;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.numerics.Quadrature;
import org.slabcheck.solver.numerics.Require;
import org.slabcheck.solver.numerics.Vectors;

/** Takes a caller's data to cell averages and moments, and refuses values that are negative or not finite. */
public final class Projection {
    /** A pulse this close to an edge, in cells, is on it. Rounding moves it by less on the largest grid. */
    private static final double ON_EDGE = 1e-7;

    private static final Quadrature IN_CELL = Quadrature.gauss(5);
    private static final double[] WHOLE = {1};
    private static final double[] ANY_DIRECTION = {0};

    private final Basis basis;
    private final Grid grid;
    private final AngularIntegral integral;
    private double[] samples = new double[0];

    /** Owns its workspace, so each thread needs its own. */
    public Projection(Basis basis, Grid grid) {
        this.basis = basis;
        this.grid = grid;
        integral = new AngularIntegral(basis);
    }

    public double[][] initial(Problem problem) {
        Initial initial = problem.initial();
        double[][] moments = ofAllCells("the initial state", initial.psi(), 0);
        double place = (initial.position() - grid.left()) / grid.width();
        for (double side : new double[] {-ON_EDGE, ON_EDGE}) {
            int cell = (int) Math.floor(place + side);
            if (problem.left() instanceof Boundary.Periodic) {
                cell = Math.floorMod(cell, grid.cells());
            }
            if (cell >= 0 && cell < grid.cells()) {
                // Half of the pulse, whose density is 2·weight.
                moments[cell][0] += initial.weight() / grid.width();
            }
        }
        return moments;
    }

    public double[][] ofAllCells(String name, Distribution data, double t) {
        double[][] moments = new double[grid.cells()][];
        for (int cell = 0; cell < moments.length; cell++) {
            moments[cell] =
                    cell == 0 || data.varies(Variable.X) ? moments(name, data, t, cell, true) : moments[0].clone();
        }
        return moments;
    }

    /** The cell average of a function that does not depend on μ. */
    double average(String name, Field field, double t, int cell) {
        double[] average = new double[1];
        sample(name, field, t, cell, field.varies(Variable.X), ANY_DIRECTION, average);
        return average[0];
    }

    /** The cell average of ⟨b·data⟩. For the ghost cells, −1 and n, the value at that end of the slab. */
    public double[] moments(String name, Distribution data, double t, int cell, boolean thorough) {
        boolean averaged = data.varies(Variable.X) && cell >= 0 && cell < grid.cells();
        double[] moments = new double[basis.size()];
        if (data instanceof Beams beams) {
            double[] weights = averaged ? IN_CELL.weights : WHOLE;
            for (int point = 0; point < weights.length; point++) {
                Atoms atoms = beams.at(t, place(cell, averaged, point));
                double[] directions = new double[atoms.size()];
                Arrays.setAll(directions, atoms::direction);
                check(name, directions, atoms.masses(), t, cell);
                Vectors.add(moments, weights[point], atoms.moments(basis));
            }
        } else if (data.varies(Variable.MU)) {
            return integral.of(
                    name, (mu, values) -> sample(name, (Field) data, t, cell, averaged, mu, values), thorough);
        } else {
            sample(name, (Field) data, t, cell, averaged, ANY_DIRECTION, moments);
            moments[0] *= 2;
        }
        return moments;
    }

    /** Whether the thorough angular integral finds something at the cell's centre that the quick one misses. */
    boolean hidesBeam(String name, Distribution data, double t, int cell) {
        if (!(data instanceof Field field) || !data.varies(Variable.MU)) {
            return false;
        }
        AngularIntegral.Integrand centre = (mu, values) -> sample(name, field, t, cell, false, mu, values);
        double density = integral.of(name, centre, true)[0];
        return Math.abs(integral.of(name, centre, false)[0] - density) > 100 * AngularIntegral.TOLERANCE * density;
    }

    /** Adds the averages over the cell to {@code sum}. */
    private void sample(String name, Field field, double t, int cell, boolean averaged, double[] mu, double[] sum) {
        if (samples.length < mu.length) {
            samples = new double[mu.length];
        }
        double[] weights = averaged ? IN_CELL.weights : WHOLE;
        for (int point = 0; point < weights.length; point++) {
            field.sample(t, place(cell, averaged, point), mu, samples);
            check(name, mu, samples, t, cell);
            for (int q = 0; q < mu.length; q++) {
                sum[q] += weights[point] * samples[q];
            }
        }
    }

    private double place(int cell, boolean averaged, int point) {
        if (cell < 0 || cell >= grid.cells()) {
            return cell < 0 ? grid.left() : grid.right();
        }
        return grid.left() + (cell + (averaged ? IN_CELL.nodes[point] : 0.5)) * grid.width();
    }

    private void check(String name, double[] mu, double[] values, double t, int cell) {
        for (int q = 0; q < mu.length; q++) {
            if (!Require.isNonNegative(values[q])) {
                String direction = mu == ANY_DIRECTION ? " " : " for mu = " + (float) mu[q] + " ";
                throw Require.negative(name, values[q], direction + grid.describe(cell, t));
            }
        }
    }
}
