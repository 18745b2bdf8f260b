package org.slabcheck.cases.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/** Cuts a box along one variable, at the breaks and then by halving, until Gauss's rule is proved right on the pieces. */
final class Cuts {
    static final int POINTS = 12;
    /** Of the mean absolute value. The nodes of a piece 1e-5 long are not much more exact than this. */
    private static final double TOLERANCE = 1e-13;

    private static final int MOST = 50_000;
    private static final int MOST_WHILE_MOVING = 500;
    /** A piece with a pole, or with 0/0, ends at this share of the range: closer in, a quotient may be all round-off. */
    private static final double AT_A_POLE = 0x1p-16;

    private final Formula formula;
    private final List<Switch> switches;
    private final Variable along;
    /** No cut can isolate a break that moves across the box. */
    private boolean lenient;

    private boolean onALine;

    /** Both the error and the size are of the integral over it. */
    private record Piece(double from, double to, double error, double size) {}

    Cuts(Formula formula, List<Switch> switches, Variable along) {
        this.formula = formula;
        this.switches = switches;
        this.along = along;
    }

    double[] of(Box box) {
        List<Box> lines = lines(box);
        double[] breaks = merged(
                lines.stream().map(line -> Switch.breaks(switches, along, line)).toList(), box);
        onALine = lines.size() == 1;
        boolean moves = !onALine && formula.moves(along);
        lenient = moves && switches.stream().anyMatch(each -> each.moves(along));
        Optional<double[]> cuts = refined(box, breaks, moves ? MOST_WHILE_MOVING : MOST);
        if (cuts.isEmpty() && moves) {
            return merged(lines.stream().map(this::of).toList(), box);
        }
        return cuts.orElseThrow(() -> new IllegalArgumentException("it varies too fast to be integrated between "
                + (float) box.from(along) + " and " + (float) box.to(along)));
    }

    /** The box's edges along the variable. Integrals over μ are split at 0, so that counts as an edge too. */
    private List<Box> lines(Box box) {
        List<Box> lines = List.of(box);
        for (Variable other : Variable.values()) {
            if (other != along && box.length(other) > 0 && formula.varies(other)) {
                List<Box> held = new ArrayList<>();
                for (Box line : lines) {
                    held.add(line.with(other, box.from(other)));
                    held.add(line.with(other, box.to(other)));
                    if (other == Variable.MU && box.muFrom() < 0 && box.muTo() > 0) {
                        held.add(line.with(other, 0));
                    }
                }
                lines = held;
            }
        }
        return lines;
    }

    private double[] merged(List<double[]> points, Box box) {
        return Switch.inside(points.stream().flatMapToDouble(Arrays::stream), box.from(along), box.to(along));
    }

    private Optional<double[]> refined(Box box, double[] breaks, int most) {
        PriorityQueue<Piece> pieces = new PriorityQueue<>(Comparator.comparingDouble(piece -> -piece.error));
        double size = 0;
        for (int i = 0; i <= breaks.length; i++) {
            Piece piece = piece(
                    box, i == 0 ? box.from(along) : breaks[i - 1], i == breaks.length ? box.to(along) : breaks[i]);
            pieces.add(piece);
            size += piece.size;
        }
        for (int halved = 0; halved < most; halved++) {
            if (pieces.element().error <= TOLERANCE * size + Double.MIN_NORMAL) {
                // The running sum may be all round-off from a piece whose middle hit a spike.
                size = pieces.stream().mapToDouble(Piece::size).sum();
                if (pieces.element().error <= TOLERANCE * size + Double.MIN_NORMAL) {
                    DoubleStream ends = pieces.stream().mapToDouble(Piece::from);
                    return Optional.of(Switch.inside(ends, box.from(along), box.to(along)));
                }
            }
            Piece worst = pieces.remove();
            double middle = worst.from + (worst.to - worst.from) / 2;
            for (Piece half : List.of(piece(box, worst.from, middle), piece(box, middle, worst.to))) {
                pieces.add(half);
                size += half.size;
            }
            size -= worst.size;
        }
        return Optional.empty();
    }

    private Piece piece(Box box, double from, double to) {
        double length = to - from;
        double margin = Math.min(4 * Math.ulp(Math.max(Math.abs(from), Math.abs(to))), length / 2);
        Enclosure enclosure = new Enclosure(formula, box.with(along, from + margin, to - margin));
        Box across = box.with(along, from + length / 2);
        double middle = onALine
                ? Math.abs(formula.at(across))
                : new Enclosure(formula, across).value().magnitude();
        double size = Double.isFinite(middle) ? middle : 0;
        boolean last = length <= Math.max(16 * margin, 1e-40 * box.length(along))
                || (length <= AT_A_POLE * box.length(along)
                        && Double.isInfinite(new Enclosure(formula, box.with(along, from - margin, to + margin))
                                .value()
                                .magnitude()));
        double error =
                last ? 0 : new Smoothness(enclosure, along, lenient).error(POINTS, length, TOLERANCE * size / 16);
        return new Piece(from, to, length * error, length * size);
    }
}
