package org.slabcheck.cases.formula;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/**
 * Branch and bound over a box that is divided into equal pieces along one variable. It clears whole boxes by a bound,
 * takes the worst box first, and blames a piece only on the evidence of a line through it, or when it runs out of work.
 */
abstract class Search {
    /** The share of a range at which a line is drawn: far from the simple fractions, where users put their features. */
    static final double GENERIC = 0.381966;

    /** A box that is halved this often is as good as its line. */
    private static final int DEEPEST = 40;

    final Formula formula;
    final Variable along;
    final Box whole;
    final double length;

    private final int pieces;
    private final int mostBoxes;
    private final PriorityQueue<Part> open = new PriorityQueue<>(Comparator.comparingDouble(Part::bound)
            .thenComparingInt(Part::depth)
            .reversed());

    /** The pieces from {@code first} up to {@code end}, with the other variables halved {@code depth} times. */
    private record Part(Box box, int first, int end, int depth, double bound) {}

    Search(Formula formula, Variable along, Box whole, int pieces) {
        this.formula = formula;
        this.along = along;
        this.whole = whole;
        this.pieces = pieces;
        // A ridge takes some boxes for each piece. In μ a needless blame costs only time, and no warning.
        mostBoxes = along == Variable.MU ? 3000 : 30_000 + 40 * Math.min(pieces, 20_000);
        length = whole.length(along) / pieces;
    }

    /** How bad any piece in the box can be. */
    abstract double bound(Box box);

    /** The bound that clears a box. It may grow with each line that it is shown. */
    abstract double allowed(Box line);

    /** Whether this one piece of a line, which its bound did not clear, is truly bad. */
    boolean confirms(Box line) {
        return true;
    }

    /** Whether to blame a box once the work has run out. By then thousands of lines in worse boxes were found good. */
    boolean staysInDoubt(double bound, double allowed) {
        return bound > 1000 * allowed;
    }

    /** The pieces that are not cleared; unless {@code all} are wanted, it stops at the first. */
    final BitSet blamed(boolean all) {
        BitSet blamed = new BitSet();
        if (formula.varies(along) && length > 0) {
            add(whole, 0, pieces, 0);
        }
        for (int boxes = 0; !open.isEmpty() && (all || blamed.isEmpty()); boxes++) {
            Part part = open.remove();
            Box line = line(part.box);
            double allowed = allowed(line);
            if (part.bound <= allowed) {
                break;
            }
            if (blamed.nextClearBit(part.first) < part.end
                    && (boxes > mostBoxes ? staysInDoubt(part.bound, allowed) : isBad(part, line, allowed))) {
                blamed.set(part.first, all ? part.end : part.first + 1);
            }
        }
        return blamed;
    }

    /** Otherwise the part is cleared, or its halves are put back. */
    private boolean isBad(Part part, Box line, double allowed) {
        double onLine = line.equals(part.box) ? part.bound : bound(line);
        if (onLine > allowed && part.end - part.first > 1) {
            int middle = (part.first + part.end) >>> 1;
            add(part.box, part.first, middle, part.depth);
            add(part.box, middle, part.end, part.depth);
            return false;
        }
        if (onLine > allowed && confirms(line)) {
            return true;
        }
        // A box whose bound is near that of a good line hides nothing much worse.
        if (part.depth < DEEPEST && part.bound > 100 * onLine) {
            Variable other = worstOther(part.box);
            double middle = part.box.from(other) + part.box.length(other) / 2;
            add(part.box.with(other, part.box.from(other), middle), part.first, part.end, part.depth + 1);
            add(part.box.with(other, middle, part.box.to(other)), part.first, part.end, part.depth + 1);
        }
        return false;
    }

    /** The variable whose range costs the bound most; of two that cost alike, the one that was halved less often. */
    private Variable worstOther(Box box) {
        Variable a = along == Variable.T ? Variable.X : Variable.T;
        Variable b = along == Variable.MU ? Variable.X : Variable.MU;
        if (!isWide(box, a) || !isWide(box, b)) {
            return isWide(box, a) ? a : b;
        }
        double withoutA = bound(held(box, a));
        double withoutB = bound(held(box, b));
        if (withoutA < withoutB / 2 || withoutB < withoutA / 2) {
            return withoutA < withoutB ? a : b;
        }
        return box.length(a) / whole.length(a) > box.length(b) / whole.length(b) ? a : b;
    }

    private void add(Box others, int first, int end, int depth) {
        // A jump that only round-off parts from a piece's edge lies on it.
        double size = Math.max(Math.abs(whole.from(along)), Math.abs(whole.to(along)));
        double margin = Math.min(8 * Math.ulp(size), length / 4);
        Box box = others.with(along, edge(first) + margin, edge(end) - margin);
        open.add(new Part(box, first, end, depth, bound(box)));
    }

    final double edge(int piece) {
        return whole.from(along) + piece * length;
    }

    private Box line(Box box) {
        Box line = box;
        for (Variable other : Variable.values()) {
            line = other != along && isWide(box, other) ? held(line, other) : line;
        }
        return line;
    }

    private boolean isWide(Box box, Variable variable) {
        return formula.varies(variable) && box.length(variable) > 0;
    }

    private static Box held(Box box, Variable variable) {
        return box.with(variable, box.from(variable) + GENERIC * box.length(variable));
    }
}
