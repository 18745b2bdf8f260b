package org.slabcheck.solver.projection;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Realizability;
import org.slabcheck.solver.numerics.Legendre;
import org.slabcheck.solver.numerics.Quadrature;
import org.slabcheck.solver.numerics.Vectors;

/**
 * ⟨bf⟩ for a caller's f ≥ 0, which may hold narrow beams and jumps: adaptive Gauss-Lobatto on panels of |μ|, bisecting
 * the one with the largest error. The weights are positive, so the moments are realizable.
 *
 * <p>No rule finds a beam that falls between its nodes. The thorough one starts with nodes at most 0.002 apart, the
 * quick one 0.07; both have nodes at μ = 0 and ±1.
 */
public final class AngularIntegral {
    /** The estimated error, relative to the density. */
    public static final double TOLERANCE = 1e-11;

    private static final int THOROUGH_PANELS = 32;
    private static final int MOST_PANELS = 10_000;

    /** Adds f at the directions to {@code values}. */
    public interface Integrand {
        void addTo(double[] mu, double[] values);
    }

    private final Basis basis;
    private final Quadrature rule;
    /** Rows that give a panel's Legendre coefficients: the two highest, and two of half that degree. */
    private final double[][] probes;
    /** The widest panels, as a binary heap. */
    private final @Nullable Panel[] kept = new Panel[2 * THOROUGH_PANELS];

    public AngularIntegral(Basis basis) {
        this.basis = basis;
        int n = 24 + basis.order() / 2;
        rule = Quadrature.lobatto(n);
        int[] degrees = {n - 1, n - 2, n / 2, n / 2 - 1};
        probes = new double[degrees.length][n];
        for (int q = 0; q < n; q++) {
            double[] p = Legendre.at(2 * rule.nodes[q] - 1, n);
            for (int i = 0; i < degrees.length; i++) {
                probes[i][q] = (2 * degrees[i] + 1) * rule.weights[q] * p[degrees[i]];
            }
        }
    }

    public double[] of(String name, Integrand f, boolean thorough) {
        PriorityQueue<Piece> pieces = new PriorityQueue<>(Comparator.comparingDouble(piece -> -piece.error));
        int first = thorough ? THOROUGH_PANELS : 1;
        for (int index = first; index < 2 * first; index++) {
            pieces.add(new Piece(index, f));
        }
        while (true) {
            double[] moments = new double[basis.size()];
            double error = 0;
            for (Piece piece : pieces) {
                Vectors.add(moments, 1, piece.moments);
                error += piece.error;
            }
            if (error <= TOLERANCE * moments[0] + Realizability.VACUUM) {
                return moments;
            }
            long worst = pieces.remove().index;
            if (pieces.size() > MOST_PANELS || worst > 1L << 60) {
                throw new IllegalArgumentException(name + " varies too sharply in mu to be integrated");
            }
            pieces.add(new Piece(2 * worst, f));
            pieces.add(new Piece(2 * worst + 1, f));
        }
    }

    private Panel panel(long index) {
        if (index >= kept.length) {
            return new Panel(index);
        }
        Panel panel = kept[(int) index];
        if (panel == null) {
            panel = new Panel(index);
            kept[(int) index] = panel;
        }
        return panel;
    }

    /** An interval of |μ|. Panel 1 is [0, 1], and panel i has the halves 2i and 2i + 1. */
    private final class Panel {
        final double width;
        final double[] nodes;
        final double[][] weighted;

        Panel(long index) {
            long level = Long.highestOneBit(index);
            width = 1.0 / level;
            // The end at 0 moves into its own half range, so that data like step(mu) is smooth on both.
            double from = Math.max((index - level) * width, Double.MIN_NORMAL);
            Quadrature both = rule.on(from, (index - level + 1) * width).onBothHalves();
            nodes = both.nodes;
            weighted = both.tabulate(basis::at);
            for (double[] row : weighted) {
                for (int q = 0; q < row.length; q++) {
                    row[q] *= both.weights[q];
                }
            }
        }
    }

    /** The integral over one panel. */
    private final class Piece {
        final long index;
        final double[] moments;
        final double error;

        Piece(long index, Integrand f) {
            Panel panel = panel(index);
            double[] values = new double[panel.nodes.length];
            f.addTo(panel.nodes, values);
            this.index = index;
            moments = Vectors.times(panel.weighted, values);
            error = panel.width * (error(values, 0) + error(values, rule.size()));
        }

        /** The rule is exact to twice the highest degree seen, so the coefficients' decay is carried on to there. */
        private double error(double[] values, int offset) {
            double high = coefficient(0, values, offset) + coefficient(1, values, offset);
            double middle = coefficient(2, values, offset) + coefficient(3, values, offset);
            return high < middle ? high * (high / middle) * (high / middle) : high;
        }

        private double coefficient(int probe, double[] values, int offset) {
            double sum = 0;
            for (int q = 0; q < rule.size(); q++) {
                sum += probes[probe][q] * values[offset + q];
            }
            return Math.abs(sum);
        }
    }
}
