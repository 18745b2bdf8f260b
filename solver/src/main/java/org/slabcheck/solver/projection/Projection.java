package org.slabcheck.solver.projection;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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
    private static final double[] ANY_DIRECTION = {0};

    private final Basis basis;
    private final Grid grid;
    private final AngularIntegral integral;
    private final Map<Integer, Interpolation> interpolations = new HashMap<>();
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
        double[][] moments =
                ofCells(new Datum(name, data, true, basis, grid, t, t, 0), t, 0, grid.cells(), true, false);
        Arrays.setAll(moments, cell -> moments[cell].clone());
        return moments;
    }

    /**
     * The averages of ⟨b·datum⟩ over some neighbouring cells, which may share one array. The ghost cells, −1 and n, have
     * the value at that end of the slab.
     */
    double[][] ofCells(Datum datum, double t, int first, int count, boolean thorough, boolean interpolate) {
        double[][] moments = new double[count][];
        if (!datum.data.varies(Variable.X) || first < 0 || first == grid.cells()) {
            Arrays.fill(moments, moments(datum, t, first, Rule.at(datum.edge(first)), thorough));
            return moments;
        }
        BitSet rough = datum.rough(t, first, count);
        if (interpolate
                && rough.isEmpty()
                && Interpolation.pays(count)
                && datum.known != null
                && datum.data.varies(Variable.T)) {
            double[][] smooth = interpolated(datum, t, first, count, thorough);
            if (smooth != null) {
                return smooth;
            }
        }
        for (int i = 0; i < count; i++) {
            Rule rule = rough.get(i) ? datum.inRoughCell(t, first + i) : inCell(first + i);
            moments[i] = moments(datum, t, first + i, rule, thorough);
        }
        return moments;
    }

    /** Whether the thorough angular integral finds something at the cell's centre that the quick one misses. */
    boolean hidesBeam(Datum datum, double t, int cell) {
        if (!(datum.data instanceof Field) || !datum.data.varies(Variable.MU)) {
            return false;
        }
        Rule centre = Rule.at(grid.centre(cell));
        double density = moments(datum, t, cell, centre, true)[0];
        return Math.abs(moments(datum, t, cell, centre, false)[0] - density)
                > 100 * AngularIntegral.TOLERANCE * density;
    }

    private double @Nullable [][] interpolated(Datum datum, double t, int first, int count, boolean thorough) {
        Interpolation series = interpolations.computeIfAbsent(count, Interpolation::new);
        return series.averages(
                x -> moments(datum, t, (int) ((x - grid.left()) / grid.width()), Rule.at(x), thorough),
                datum.edge(first),
                datum.edge(first + count));
    }

    private Rule inCell(int cell) {
        double[] places = new double[IN_CELL.size()];
        for (int point = 0; point < places.length; point++) {
            places[point] = grid.left() + (cell + IN_CELL.nodes[point]) * grid.width();
        }
        return new Rule(places, IN_CELL.weights);
    }

    /** The mean of ⟨b·datum⟩ by a rule in x. The cell is for messages. */
    private double[] moments(Datum datum, double t, int cell, Rule inX, boolean thorough) {
        if (datum.angular && datum.data.varies(Variable.MU) && datum.data instanceof Field && !datum.sharp) {
            return integral.of(datum.name, (mu, values) -> sample(datum, t, cell, inX, mu, values), thorough);
        }
        double[] moments = new double[datum.size];
        if (datum.data instanceof Field && !datum.sharp) {
            sample(datum, t, cell, inX, ANY_DIRECTION, moments);
            moments[0] *= datum.angular ? 2 : 1;
            return moments;
        }
        for (int point = 0; point < inX.nodes().length; point++) {
            Vectors.add(moments, inX.weights()[point], ofSharp(datum, t, cell, inX.nodes()[point]));
        }
        return moments;
    }

    /** The moments at one place of beams, or of a field that needs its own cuts in μ. */
    private double[] ofSharp(Datum datum, double t, int cell, double x) {
        if (datum.data instanceof Beams beams) {
            Atoms atoms = beams.at(t, x);
            double[] directions = new double[atoms.size()];
            Arrays.setAll(directions, atoms::direction);
            check(datum.name, directions, atoms.masses(), t, cell);
            return atoms.moments(basis);
        }
        Datum.Directions directions = datum.directions(t, x);
        double[] values = new double[directions.nodes().length];
        sample(datum, t, cell, Rule.at(x), directions.nodes(), values);
        return Vectors.times(directions.weighted(), values);
    }

    /** Adds the means by the rule in x to {@code sum}. */
    private void sample(Datum datum, double t, int cell, Rule inX, double[] mu, double[] sum) {
        if (samples.length < mu.length) {
            samples = new double[mu.length];
        }
        for (int point = 0; point < inX.nodes().length; point++) {
            ((Field) datum.data).sample(t, inX.nodes()[point], mu, samples);
            check(datum.name, mu, samples, t, cell);
            double weight = inX.weights()[point];
            for (int q = 0; q < mu.length; q++) {
                sum[q] += weight * samples[q];
            }
        }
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
