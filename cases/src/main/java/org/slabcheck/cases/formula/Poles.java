package org.slabcheck.cases.formula;

import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/** Looks for the pieces in which a formula grows without bound, as 1/√x does and sin(x)/x does not. */
final class Poles extends Search {
    private static final int HALVINGS = 20;

    Poles(Formula formula, Variable along, Box whole, int pieces) {
        super(formula, along, whole, pieces);
    }

    @Override
    double bound(Box box) {
        // The margin that a search leaves at the edges would hide a pole on one.
        double margin = 1e-9 * length;
        Box closed = box.with(along, box.from(along) - margin, box.to(along) + margin);
        return Double.isInfinite(new Enclosure(formula, closed).value().magnitude()) ? 1 : 0;
    }

    @Override
    double allowed(Box line) {
        return 0;
    }

    /** A denominator whose terms cancel has bounds that include 0 on all but tiny boxes. */
    @Override
    boolean staysInDoubt(double bound, double allowed) {
        return false;
    }

    /** Closes in on the place, and compares the values near it with those a thousand times as far off. */
    @Override
    boolean confirms(Box line) {
        Box piece = line;
        double far = 0;
        double near = 0;
        for (int i = 0; i < HALVINGS && bound(piece) > 0; i++) {
            double middle = piece.from(along) + piece.length(along) / 2;
            Box lower = piece.with(along, piece.from(along), middle);
            near = Math.abs(formula.at(piece.with(along, piece.from(along) + GENERIC * piece.length(along))));
            far = i <= HALVINGS / 2 ? Math.max(far, near) : far;
            piece = bound(lower) > 0 ? lower : piece.with(along, middle, piece.to(along));
        }
        return bound(piece) > 0 && !(near <= 1.25 * far);
    }
}
