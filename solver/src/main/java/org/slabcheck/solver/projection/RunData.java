package org.slabcheck.solver.projection;

import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution;
import org.slabcheck.solver.Distribution.Variable;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Medium;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.numerics.Quadrature;
import org.slabcheck.solver.numerics.Vectors;

/** The data of a run as a stage takes them: at its time t, or as their mean over the time that the stage stands for. */
public final class RunData {
    private static final Quadrature IN_A_STEP = Quadrature.gauss(5);
    /** Cells times steps. A smaller run takes a second or two anyway, and is spared the interpolation's round-off. */
    private static final long LONG_RUN = 1_000_000;

    final Basis basis;
    final Datum absorption;
    final Datum scattering;
    final Datum source;

    private final Simulation simulation;
    private final int steps;
    private final boolean isLong;
    private double from;
    private double to;

    public RunData(Simulation simulation) {
        this.simulation = simulation;
        basis = simulation.closure().basis();
        steps = simulation.timing().count(simulation.problem().grid());
        isLong = (long) steps * simulation.problem().grid().cells() >= LONG_RUN;
        Medium medium = simulation.problem().medium();
        absorption = datum("the absorption", medium.absorption(), false);
        scattering = datum("the scattering", medium.scattering(), false);
        source = datum("the source", medium.source());
    }

    public Datum datum(String name, Distribution data) {
        return datum(name, data, true);
    }

    private Datum datum(String name, Distribution data, boolean angular) {
        return new Datum(
                name,
                data,
                angular,
                basis,
                simulation.problem().grid(),
                0,
                simulation.timing().end(),
                steps);
    }

    /** Sets the time that the next stage stands for. No stage may be under way. */
    public void during(double from, double to) {
        this.from = from;
        this.to = to;
    }

    /** The moments of boundary data in the ghost cell −1 or n. */
    public double[] ghost(Datum datum, double t, int cell, Projection projection) {
        return moments(datum, t, cell, 1, true, projection)[0];
    }

    /** ⟨b·datum⟩ in each of some neighbouring cells. */
    double[][] moments(Datum datum, double t, int first, int count, boolean thorough, Projection projection) {
        if (!datum.meanInTime || from == to) {
            return projection.ofCells(datum, t, first, count, thorough, isLong);
        }
        Field.Piecewise field = datum.piecewise();
        Box box = datum.box(from, to, first, count);
        double[][] mean = new double[count][];
        Rule rule;
        if (field.isFlat(Variable.T, box)) {
            rule = Rule.at((from + to) / 2);
        } else if (field.isSmooth(Variable.T, box, 1)) {
            rule = Rule.of(IN_A_STEP, from, new double[0], to, to - from);
        } else if (count == 1 || !field.varies(Variable.X) || !field.moves(Variable.T)) {
            rule = Rule.mean(datum.name, field, Variable.T, box);
        } else {
            // A jump that moves enters each cell at a time of its own.
            int half = count / 2;
            System.arraycopy(moments(datum, t, first, half, thorough, projection), 0, mean, 0, half);
            System.arraycopy(
                    moments(datum, t, first + half, count - half, thorough, projection), 0, mean, half, count - half);
            return mean;
        }
        mean = new double[count][datum.size];
        for (int point = 0; point < rule.nodes().length; point++) {
            double[][] now = projection.ofCells(datum, rule.nodes()[point], first, count, thorough, isLong);
            for (int i = 0; i < count; i++) {
                Vectors.add(mean[i], rule.weights()[point], now[i]);
            }
        }
        return mean;
    }
}
