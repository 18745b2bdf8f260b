package org.slabcheck.solver.projection;

import static org.slabcheck.solver.Distribution.Variable.MU;
import static org.slabcheck.solver.Distribution.Variable.T;
import static org.slabcheck.solver.Distribution.Variable.X;

import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Grid;

/**
 * One datum of a run, with what was found out about it before the first step: where the plain rules are proved to serve,
 * and where it takes its own cuts. Data that cannot be asked get the plain rules everywhere. Thread-safe.
 */
public final class Datum {
    // Pieces of [−1, 1] on which a field must be smooth for the quick angular integral to see all of it, and for the
    // thorough one. Each is twice a prime, so that μ = 0 is an edge and no round number is.
    private static final int QUICK_PIECES = 106;
    public static final int THOROUGH_PIECES = 2018;

    /** A datum that is smooth over this many steps changes by less than a factor of about 4 in one. */
    private static final int STEPS_IN_A_PIECE = 3;

    final String name;
    final Distribution data;
    /** False for σa and σs, which have one value in place of moments. */
    final boolean angular;

    final int size;
    final Field.@Nullable Piecewise known;
    /** Whether a stage takes the mean over its time, since values at the steps would miss something. */
    final boolean meanInTime;
    /** Whether the angular integral takes the field's cuts. */
    final boolean sharp;
    /** Otherwise, whether it starts from the dense rule. That is too dear for what changes in both t and x. */
    final boolean thorough;

    private final Basis basis;
    private final Grid grid;
    private final Box whole;
    private final boolean movesInX;
    private final BitSet suspects;
    private final Map<Integer, Rule> inCells = new ConcurrentHashMap<>();
    private final @Nullable Directions fixedDirections;

    /** A rule in μ, and a row for each moment with its weights times that basis function. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    record Directions(double[] nodes, double[][] weighted) {}

    /** For the times from {@code start} to {@code end}, in so many steps. */
    Datum(
            String name,
            Distribution data,
            boolean angular,
            Basis basis,
            Grid grid,
            double start,
            double end,
            int steps) {
        this.name = name;
        this.data = data;
        this.basis = basis;
        this.grid = grid;
        this.angular = angular;
        size = angular ? basis.size() : 1;
        whole = new Box(start, end, grid.left(), grid.right(), -1, 1);
        Field.Piecewise field = data instanceof Field.Piecewise piecewise ? piecewise : null;
        known = field;
        boolean dear = data.varies(T) && data.varies(X) && steps > 0;
        thorough = !dear || (field != null && !field.isSmooth(MU, whole, QUICK_PIECES));
        meanInTime = field != null && steps > 0 && !isSmoothInTime(field, whole, steps);
        sharp = field != null && angular && thorough && !field.isSmooth(MU, whole, THOROUGH_PIECES);
        suspects = field == null ? new BitSet() : field.rough(X, whole, grid.cells());
        movesInX = field != null && end > start && data.varies(T) && field.moves(X);
        fixedDirections = field != null && sharp && !field.moves(MU) ? directions(whole) : null;
    }

    /** A jump on the edge of a piece counts in time, and two divisions in a row share no edge. */
    private static boolean isSmoothInTime(Field.Piecewise field, Box whole, int steps) {
        int pieces = (steps + STEPS_IN_A_PIECE - 1) / STEPS_IN_A_PIECE;
        return field.isSmooth(T, whole, pieces) && field.isSmooth(T, whole, pieces + 1);
    }

    Field.Piecewise piecewise() {
        return Objects.requireNonNull(known);
    }

    /** These cells during these times. A ghost cell is the end of the slab. */
    Box box(double from, double to, int first, int count) {
        return new Box(from, to, edge(first), edge(first + count), -1, 1);
    }

    double edge(int cell) {
        return cell >= grid.cells() ? grid.right() : grid.left() + Math.max(cell, 0) * grid.width();
    }

    /** The cells, counted from {@code first}, for which five Gauss points will not do at time t. */
    BitSet rough(double t, int first, int count) {
        BitSet rough = first < 0 ? new BitSet() : suspects.get(first, first + count);
        if (movesInX && !rough.isEmpty()) {
            rough.and(piecewise().rough(X, box(t, t, first, count), count));
        }
        return rough;
    }

    Rule inRoughCell(double t, int cell) {
        return movesInX || !data.varies(T)
                ? Rule.mean(name, piecewise(), X, box(t, t, cell, 1))
                : inCells.computeIfAbsent(
                        cell, same -> Rule.mean(name, piecewise(), X, box(whole.tFrom(), whole.tTo(), cell, 1)));
    }

    /** For a sharp datum. */
    Directions directions(double t, double x) {
        return fixedDirections != null ? fixedDirections : directions(new Box(t, t, x, x, -1, 1));
    }

    private Directions directions(Box box) {
        Rule rule = Rule.angular(name, piecewise(), MU, box, basis.order());
        return new Directions(rule.nodes(), rule.weighted(basis));
    }
}
