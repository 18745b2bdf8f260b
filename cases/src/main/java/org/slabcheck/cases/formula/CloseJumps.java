package org.slabcheck.cases.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/** Looks for two jumps that are less than about a piece apart along one variable. */
final class CloseJumps extends Search {
    private final List<Switch> jumps = new ArrayList<>();

    CloseJumps(Formula formula, List<Switch> switches, Variable along, Box whole, int pieces) {
        super(formula, along, whole, pieces);
        for (Switch each : switches) {
            if (each.jumps() && each.argument().varies(along)) {
                jumps.add(each);
            }
        }
    }

    /** A place along the variable where there are such jumps. */
    OptionalDouble find() {
        List<Switch> fixed = jumps.stream().filter(each -> !each.moves(along)).toList();
        double[] breaks = Switch.breaks(fixed, along, whole);
        for (int i = 0; i < breaks.length; i++) {
            // An end of the range is no jump, so it takes a thinner layer there.
            boolean atAnEnd = Math.min(breaks[i] - whole.from(along), whole.to(along) - breaks[i]) < length / 8;
            if (atAnEnd || (i > 0 && breaks[i] - breaks[i - 1] < length / 2)) {
                return OptionalDouble.of(breaks[i]);
            }
        }
        return fixed.size() == jumps.size()
                ? OptionalDouble.empty()
                : blamed(false).stream().mapToDouble(this::edge).findFirst();
    }

    /** A jump that moves must be alone, and its argument monotone: then it cannot close on itself inside a piece. */
    @Override
    double bound(Box box) {
        Box around = box.with(
                along,
                Math.max(whole.from(along), box.from(along) - length / 4),
                Math.min(whole.to(along), box.to(along) + length / 4));
        List<Switch> inside = new ArrayList<>();
        boolean moving = false;
        boolean monotone = true;
        for (Switch each : jumps) {
            Enclosure enclosure = new Enclosure(each.argument(), around);
            if (!each.keepsBranch(enclosure.value()) && inside.stream().noneMatch(other -> same(each, other))) {
                inside.add(each);
                moving |= each.moves(along);
                Interval slope = enclosure.slope(along);
                monotone &= slope.least() >= 0 || slope.most() <= 0;
            }
        }
        return moving && (inside.size() > 1 || !monotone) ? 1 : 0;
    }

    @Override
    double allowed(Box line) {
        return 0;
    }

    /** Two sides of one interface, as in step(x − t) and step(t − x). */
    private static boolean same(Switch a, Switch b) {
        return List.of(Box.at(0.137, 0.419, 0.733), Box.at(0.871, 0.293, 0.181)).stream()
                .allMatch(point -> Math.abs(a.argument().at(point))
                        == Math.abs(b.argument().at(point)));
    }
}
