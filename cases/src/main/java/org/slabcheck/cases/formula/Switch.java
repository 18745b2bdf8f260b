package org.slabcheck.cases.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.slabcheck.cases.formula.Program.Instruction;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/**
 * A step, abs, min or max, which changes its branch where its argument changes sign.
 *
 * @param argument for min and max, the difference of their two
 * @param jumps whether it is a step; the others only kink
 */
record Switch(Formula argument, boolean jumps) {
    /** Each keeps a list of its own instructions, so the memory can grow with the square of this. */
    private static final int MOST = 5000;
    /** Pieces looked at in one search. A simple root takes about four. */
    private static final int MOST_PIECES = 400_000;

    /** Those of a formula. It adds the differences to the formula's program. */
    static List<Switch> of(Formula formula) {
        List<Switch> switches = new ArrayList<>();
        for (Instruction step : formula.steps) {
            Operation operation = step.operation();
            if (operation == Operation.STEP || operation == Operation.ABS) {
                switches.add(new Switch(new Formula(formula.program, step.a()), operation == Operation.STEP));
            } else if ((operation == Operation.MIN || operation == Operation.MAX) && step.a() != step.b()) {
                int difference = formula.program.apply(Operation.SUBTRACT, step.a(), step.b());
                switches.add(new Switch(new Formula(formula.program, difference), false));
            }
            if (switches.size() > MOST) {
                throw new InputException(
                        "the expression has more than the limit of " + MOST + " calls of step, abs, min and max.");
            }
        }
        return List.copyOf(switches);
    }

    /** Where any of the switches changes on a line, which is a box that is wide only along the variable. */
    static double[] breaks(List<Switch> switches, Variable along, Box line) {
        DoubleStream.Builder found = DoubleStream.builder();
        for (Switch each : switches) {
            if (each.argument.varies(along)) {
                each.search(along, line, found, new int[] {MOST_PIECES});
            }
        }
        return inside(found.build(), line.from(along), line.to(along));
    }

    /** The points in order, without those that only round-off parts from an end or from the one before. */
    static double[] inside(DoubleStream points, double from, double to) {
        DoubleStream.Builder kept = DoubleStream.builder();
        double last = from;
        for (double point : points.sorted().toArray()) {
            if (point - last > 2 * Math.ulp(point) && to - point > 2 * Math.ulp(point)) {
                kept.add(point);
                last = point;
            }
        }
        return kept.build().toArray();
    }

    /** Whether its place along the variable can change with another. */
    boolean moves(Variable along) {
        return argument.mixes(argument.result, along);
    }

    /** Whether the branch is the same for all these values of the argument. */
    boolean keepsBranch(Interval values) {
        return values.isEmpty() || values.least() >= 0 || (jumps ? values.most() < 0 : values.most() <= 0);
    }

    /** Halves a piece until the argument keeps its sign on it or is monotone, so that no pair of roots is missed. */
    private void search(Variable along, Box piece, DoubleStream.Builder found, int[] budget) {
        Enclosure enclosure = new Enclosure(argument, piece);
        if (keepsBranch(enclosure.value())) {
            // A pole at an end has the sign of its other side, for all that the bounds know.
            if (Double.isInfinite(enclosure.value().magnitude())) {
                bisect(along, piece, found);
            }
            return;
        }
        double from = piece.from(along);
        double to = piece.to(along);
        double middle = from + (to - from) / 2;
        Interval slope = enclosure.slope(along);
        if (slope.least() >= 0 || slope.most() <= 0 || to - from <= Math.max(2 * Math.ulp(middle), 1e-100)) {
            bisect(along, piece, found);
            return;
        }
        // The mean value theorem is sharper than the plain bounds where terms cancel.
        if (Math.abs(argument.at(piece.with(along, middle))) > slope.magnitude() * (to - from)) {
            return;
        }
        if (--budget[0] < 0) {
            throw new IllegalArgumentException(
                    "a step, abs, min or max changes its branch too often to be followed, near " + (float) middle
                            + "; simplify its argument");
        }
        search(along, piece.with(along, from, middle), found, budget);
        search(along, piece.with(along, middle, to), found, budget);
    }

    /** Finds the two neighbouring numbers between which the sign changes, if the ends differ, and takes the nearer. */
    private void bisect(Variable along, Box piece, DoubleStream.Builder found) {
        double low = piece.from(along);
        double high = piece.to(along);
        double atLow = argument.at(piece);
        double atHigh = argument.at(piece.with(along, high));
        if (atLow >= 0 == atHigh >= 0) {
            return;
        }
        for (double middle = between(low, high); low < middle && middle < high; middle = between(low, high)) {
            double value = argument.at(piece.with(along, middle));
            if (value >= 0 == atLow >= 0) {
                low = middle;
                atLow = value;
            } else {
                high = middle;
                atHigh = value;
            }
        }
        found.add(Math.abs(atLow) < Math.abs(atHigh) ? low : high);
    }

    /** Halfway by the count of doubles, so that a root at 0 takes no more rounds than any other. */
    private static double between(double low, double high) {
        if (low < 0 && high > 0) {
            return 0;
        }
        long sum = Double.doubleToRawLongBits(Math.abs(low)) + Double.doubleToRawLongBits(Math.abs(high));
        return Math.copySign(Double.longBitsToDouble(sum >>> 1), low + high);
    }
}
