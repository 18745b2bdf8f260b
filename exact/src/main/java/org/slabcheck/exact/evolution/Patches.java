package org.slabcheck.exact.evolution;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.cases.Expression;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;

/** Rectangles in x and t on each of which the rates are smooth, with their values where they are constant. */
final class Patches {
    /** More would take longer to examine than to solve. */
    private static final int MOST = 20_000;

    final double[] places;
    final double[] times;
    /** By place and time. */
    final @Nullable Rates[][] constant;

    final double[][] source;
    /** Whether there is a source that is isotropic and constant on each patch, as are the rates wherever it is on. */
    final boolean sourced;

    final boolean allConstant;

    private Patches(Layout layout, Expression emitted) {
        SlabProblem problem = layout.problem;
        places = layout.cuts(Stream.concat(Layout.rates(problem), Stream.of(emitted)), Variable.X);
        times = layout.cuts(Stream.concat(Layout.rates(problem), Stream.of(emitted)), Variable.T);
        constant = new Rates[places.length - 1][times.length - 1];
        source = new double[places.length - 1][times.length - 1];
        boolean examined = (long) places.length * times.length <= MOST;
        boolean all = examined;
        boolean fits = examined;
        boolean any = false;
        for (int i = 0; examined && i < places.length - 1; i++) {
            for (int n = 0; n < times.length - 1; n++) {
                double dx = Math.min(Layout.blur(problem), (places[i + 1] - places[i]) / 2);
                double dt = Math.min(32 * Math.ulp(times[n + 1]), (times[n + 1] - times[n]) / 2);
                Box box = new Box(times[n] + dt, times[n + 1] - dt, places[i] + dx, places[i + 1] - dx, -1, 1);
                boolean uniform = Layout.rates(problem).allMatch(rate -> Layout.isConstant(rate, box));
                constant[i][n] = uniform ? Rates.at(problem, box.tFrom(), box.xFrom()) : null;
                source[i][n] = emitted.at(box.tFrom(), box.xFrom(), 0);
                all &= uniform;
                any |= source[i][n] != 0;
                fits &= Layout.isConstant(emitted, box) && (uniform || source[i][n] == 0);
            }
        }
        allConstant = all;
        sourced = fits && any;
    }

    /** With the source if that {@link #sourced fits}, and otherwise without. */
    static Patches of(Layout layout) {
        Expression source = layout.problem.source();
        Patches with = new Patches(layout, source.varies(Variable.MU) ? Data.NOTHING : source);
        return with.sourced ? with : new Patches(layout, Data.NOTHING);
    }
}
