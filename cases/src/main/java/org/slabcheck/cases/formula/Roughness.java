package org.slabcheck.cases.formula;

import java.util.List;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;
import org.slabcheck.solver.numerics.Quadrature;

/** Looks for the pieces that hold a break, or on which Gauss's rule of five points misses the mean. */
final class Roughness extends Search {
    /** Of the largest value. A first-order scheme needs a million cells to be as exact. */
    private static final double TOLERANCE = 1e-6;

    private static final Quadrature COARSE = Quadrature.gauss(5);
    private static final Quadrature FINE = Quadrature.gauss(Cuts.POINTS);

    private final List<Switch> switches;
    private final boolean lenient;
    private double scale;

    /** @param lenient whether to pass over jumps, and over kinks and roots that are not steep */
    Roughness(Formula formula, List<Switch> switches, Variable along, Box whole, int pieces, boolean lenient) {
        super(formula, along, whole, pieces);
        this.switches = switches;
        this.lenient = lenient;
    }

    @Override
    double bound(Box box) {
        Smoothness smoothness = new Smoothness(new Enclosure(formula, box), along, lenient);
        double error = smoothness.error(COARSE.size(), length, TOLERANCE * scale);
        return lenient && !switches.isEmpty() ? Math.max(error, TOLERANCE * steepness(smoothness)) : error;
    }

    @Override
    double allowed(Box line) {
        double value = Math.abs(formula.at(line.with(along, line.from(along) + GENERIC * line.length(along))));
        scale = Double.isFinite(value) ? Math.max(scale, value) : scale;
        return TOLERANCE * scale + Double.MIN_NORMAL;
    }

    @Override
    boolean confirms(Box line) {
        // The rule is exact by luck for whatever is odd about the middle of the piece.
        return misses(line) || misses(line.with(along, line.from(along), line.to(along) - GENERIC / 4 * length));
    }

    private boolean misses(Box line) {
        try {
            double[] breaks = Switch.breaks(switches, along, line);
            if (breaks.length > 0
                    && (!lenient || steepness(new Smoothness(new Enclosure(formula, line), along, true)) > scale)) {
                return true;
            }
            double mean = mean(FINE, line, new Cuts(formula, switches, along).of(line));
            return !(Math.abs(mean(COARSE, line, breaks) - mean) <= TOLERANCE * Math.max(scale, Math.abs(mean)));
        } catch (IllegalArgumentException tooFine) {
            return true;
        }
    }

    /** Half of the most that the value can move in half a piece. A narrow hat is straight between its kinks. */
    private double steepness(Smoothness smoothness) {
        return smoothness.drift(length / 2, 1 / TOLERANCE) / 2;
    }

    private double mean(Quadrature rule, Box line, double[] cuts) {
        double sum = 0;
        for (int i = 0; i <= cuts.length; i++) {
            double from = i == 0 ? line.from(along) : cuts[i - 1];
            double width = (i == cuts.length ? line.to(along) : cuts[i]) - from;
            for (int q = 0; q < rule.size(); q++) {
                sum += width * rule.weights[q] * formula.at(line.with(along, from + width * rule.nodes[q]));
            }
        }
        return sum / line.length(along);
    }
}
