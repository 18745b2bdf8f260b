package org.slabcheck.features.steps.paper;

import java.util.Arrays;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.steps.measure.Measured;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.features.steps.measure.Sample;
import org.slabcheck.features.steps.measure.Subject;
import org.slabcheck.features.steps.runs.Frames;
import org.slabcheck.features.steps.runs.Run;
import org.slabcheck.features.steps.runs.Runs;
import org.slabcheck.reference.Numbers;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Realizability;

/** What the snapshots of a run show. */
public record FrameQuantities(Runs runs) {

    @Quantity(
            name = "relative distance",
            meaning =
                    "To the boundary of the realizable set, in each frame and cell, for the orders 1 to 3. In a table it is the column distance, and factor is half the scattering.",
            columns = "distance")
    public Measured distance() {
        return where((t, x) -> true);
    }

    @Quantity(
            name = "relative distance within |x| < {0.8} t",
            meaning = "The distance to the boundary in the frames' cells inside a cone about x = 0.")
    public Measured inCone(double speed) {
        return where((t, x) -> Math.abs(x) < speed * t);
    }

    @Quantity(
            name = "relative distance over {0.1} from the front",
            meaning = "The distance to the boundary in the frames' cells that are so far from |x| = t.")
    public Measured offFront(double width) {
        return where((t, x) -> Math.abs(Math.abs(x) - t) > width);
    }

    @Quantity(
            name = "number of states not 1 - |phi1| from the boundary",
            meaning =
                    "Counts the M1 states of all frames where the Hankel test refuses a step 0.1 % shorter than that, or accepts one 0.1 % longer.")
    public long firstOrderDistance(Run run) {
        Expect.that(run.moments() == 2, "This quantity is about M1, not %s.", run);
        Realizability set = Realizability.of(Basis.of(Basis.Kind.FULL, 1));
        int cells = run.problem().cells();
        return IntStream.range(0, run.frames().count() * cells)
                .mapToObj(i -> run.frames().moments(i / cells, i % cells))
                .mapToDouble(u -> u[1] / u[0])
                .filter(phi -> {
                    double step = Math.copySign(1 - Math.abs(phi), phi);
                    return !set.holds(new double[] {1, phi + 0.999 * step})
                            || set.holds(new double[] {1, phi + 1.001 * step});
                })
                .count();
    }

    /** An empty cell has no distance, and is passed over. */
    private Measured where(BiPredicate<Double, Double> region) {
        return Measured.each(runs.all(), run -> {
            Frames frames = run.frames();
            Grid grid = run.problem().grid();
            int cells = grid.cells();
            double[] all = frames.distances();
            int[] inside = IntStream.range(0, all.length)
                    .filter(i -> !Double.isNaN(all[i]) && region.test(frames.time(i / cells), grid.centre(i % cells)))
                    .toArray();
            Map<String, Double> keys = run.keys();
            keys.put("factor", run.problem().problem().medium().scattering().at(0, 0, 0) / 2);
            return Sample.field(
                    new Subject.Named(run.name(), keys),
                    Arrays.stream(inside).mapToDouble(i -> all[i]).toArray(),
                    i -> "at t = " + Numbers.text(frames.time(inside[i] / cells), 4) + ", x = "
                            + Numbers.text(grid.centre(inside[i] % cells), 4));
        });
    }
}
