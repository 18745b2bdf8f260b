package org.slabcheck.outside.limit;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.cases.Expression;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.angle.Directions;
import org.slabcheck.exact.angle.Exchange;
import org.slabcheck.exact.request.Model;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.Distribution.Variable;
import org.slabcheck.solver.Grid;

/** A problem on discrete directions, as the test solvers see it. Arrays of ψ are [cell][direction]. */
final class Ordinates {
    static final int MOMENTS = 2;

    final SlabProblem slab;
    final Grid grid;
    final int cells;
    final double[] mu;
    final double[] weight;
    final double speed;
    final Exchange exchange;

    double[] absorption = {};
    double[] scattering = {};
    double[] multiplication = {};
    double[][] source = {};

    private final boolean sampled;
    private final Map<String, Double> bugs;
    private final boolean varies;

    /** @param bugs wrong factors, by the name of the term */
    Ordinates(CaseFile problem, boolean sampled, Map<String, Double> bugs) {
        this.sampled = sampled;
        this.bugs = bugs;
        slab = problem.description();
        grid = problem.grid();
        cells = grid.cells();
        Directions directions = Directions.of(Model.parse(problem.model()));
        mu = directions.mu;
        weight = directions.weight;
        exchange = new Exchange(slab.collision(), directions);
        speed = factor("speed");
        varies = slab.absorption().varies(Variable.T)
                || slab.scattering().varies(Variable.T)
                || slab.source().varies(Variable.T);
    }

    double factor(String term) {
        return bugs.getOrDefault(term, 1.0);
    }

    /** Takes the medium at this time. */
    void at(double t) {
        if (varies || source.length == 0) {
            absorption = rates(slab.absorption(), t, "absorption");
            scattering = rates(slab.scattering(), t, "scattering");
            multiplication = rates(slab.multiplication(), t, "multiplication");
            source = values(slab.source(), t, mu, "source");
        }
    }

    double[][] initial() {
        double[][] psi = values(slab.initial(), 0, mu, "initial");
        int edge = (int) Math.rint((slab.pulse().position() - grid.left()) / grid.width());
        for (int j = edge - 1; j <= edge && slab.pulse().weight() > 0; j++) {
            for (int i = 0; i < mu.length; i++) {
                psi[j][i] += factor("pulse") * slab.pulse().weight() / grid.width() / 2;
            }
        }
        return psi;
    }

    /** ψ in the cell that lies so many beyond an end. */
    double[] ghost(double[][] psi, boolean left, int depth, double t) {
        SlabProblem.End end = left ? slab.leftEnd() : slab.rightEnd();
        if (end instanceof SlabProblem.Inflow inflow) {
            double factor = factor(left ? "left inflow" : "right inflow");
            return Arrays.stream(mu).map(m -> factor * inflow.psi().at(t, 0, m)).toArray();
        }
        boolean mirror = end instanceof SlabProblem.Mirror;
        double[] inside = psi[mirror == left ? depth - 1 : psi.length - depth];
        double albedo = mirror ? factor("mirror") : 1;
        return IntStream.range(0, mu.length)
                .mapToDouble(i -> albedo * inside[mirror ? mu.length - 1 - i : i])
                .toArray();
    }

    /** What collisions and the source give a cell, without the loss (σa + σs)ψ. */
    double[] gain(int cell, double[] psi) {
        double[] gain = exchange.apply(psi);
        double births = multiplication[cell] * moment(psi, 0) / 2;
        for (int i = 0; i < gain.length; i++) {
            gain[i] = scattering[cell] * (gain[i] + psi[i]) + births + source[cell][i];
        }
        return gain;
    }

    double moment(double[] psi, int k) {
        double sum = 0;
        for (int i = 0; i < mu.length; i++) {
            sum += weight[i] * (k == 0 ? 1 : mu[i]) * psi[i];
        }
        return sum;
    }

    /** Of the cells, or with one more row of the edges. */
    Table table(double[][] psi) {
        double shift = psi.length > cells ? -grid.width() / 2 : 0;
        return Table.of(
                Table.resultColumns(MOMENTS - 1),
                IntStream.range(0, psi.length)
                        .mapToObj(j -> new double[] {
                            grid.centre(j) + shift, moment(psi[j], 0), factor("u1") * moment(psi[j], 1)
                        })
                        .toList());
    }

    private double[] rates(Expression rate, double t, String term) {
        return Arrays.stream(values(rate, t, new double[] {0}, term))
                .mapToDouble(row -> row[0])
                .toArray();
    }

    private double[][] values(Expression datum, double t, double[] directions, String term) {
        double offset = sampled ? 0 : grid.width() / Math.sqrt(12);
        double[][] values = new double[cells][directions.length];
        double[] other = new double[directions.length];
        for (int j = 0; j < cells; j++) {
            datum.sample(t, grid.centre(j) - offset, directions, values[j]);
            datum.sample(t, grid.centre(j) + offset, directions, other);
            double factor = factor(term) * (10 * j >= 8 * cells ? factor(term + " at the right") : 1);
            for (int i = 0; i < other.length; i++) {
                values[j][i] = factor * (values[j][i] + other[i]) / 2;
            }
        }
        return values;
    }
}
