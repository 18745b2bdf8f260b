package org.slabcheck.exact.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Refines a method rung by rung until the tolerance is met, and takes the error bar from the last three rungs.
 *
 * <p>Each rung must refine <i>every</i> parameter of the method. The last change then measures the error of the rung
 * before, and bounds that of the last with room to spare. Three things guard against a change that is small by chance:
 * a row's change counts as no less than its earlier one, scaled by the overall rate, nor less than that of any probe;
 * the rate counts as no better than {@link #BEST_RATE}; and a slow rate q adds the whole tail q/(1 − q).
 */
public final class Ladder {
    /** A logarithmic error, as of a point just beside a jump, falls by equal steps for up to this many rungs. */
    private static final double SAFETY = 8;

    private static final double BEST_RATE = 0.01;
    /** The factor where the changes do not fall at all. */
    private static final double STALLED = 50;
    /** Changes below this share of the largest density are rounding, which no further rung removes. */
    private static final double NOISE = 1e-14;

    private Ladder() {}

    /**
     * One solution.
     *
     * @param probes averages of the density over fixed parts of the slab
     * @param currents in and out at the left end, then at the right
     * @param residue a bound on what rounding and iterations left
     * @param size of the discretisation, in words
     */
    @SuppressWarnings("ArrayRecordComponent") // Rungs are never compared as records.
    public record Rung(
            double[][] moments,
            double[] probes,
            double[] currents,
            double largestDensity,
            double residue,
            String size) {}

    /**
     * The first solution that meets the tolerance, or else the last.
     *
     * @param rungs from 0 up, and empty past the limit of work; empty if that allows fewer than three
     */
    public static Optional<Solution> climb(Request request, IntFunction<Optional<Rung>> rungs) {
        List<Rung> last = new ArrayList<>();
        Optional<Solution> solution = Optional.empty();
        for (int level = 0; ; level++) {
            Optional<Rung> rung = rungs.apply(level);
            if (rung.isEmpty()) {
                return solution;
            }
            last.add(rung.get());
            if (last.size() == 3) {
                Solution found = judge(last.remove(0), last.get(0), last.get(1));
                solution = Optional.of(found);
                request.progress()
                        .accept(String.format(Locale.ROOT, "%s: error %.1e", rung.get().size, found.largestError()));
                double residue = rung.get().residue;
                double floor = NOISE * found.largestDensity() + (residue > last.get(0).residue / 2 ? residue : 0);
                if (found.meets(request.tolerance()) || !(found.largestError() > STALLED * floor)) {
                    return solution;
                }
            }
        }
    }

    private static Solution judge(Rung coarse, Rung middle, Rung fine) {
        double[] before = changes(coarse, middle);
        double[] now = changes(middle, fine);
        double probes = distance(middle.probes, fine.probes);
        double noise = NOISE * fine.largestDensity;
        double rate = Math.max(
                BEST_RATE,
                Math.max(largest(now), probes)
                        / (Math.max(largest(before), distance(coarse.probes, middle.probes))
                                + noise
                                + Double.MIN_NORMAL));
        double factor = rate >= 1 ? STALLED : Math.min(STALLED, SAFETY + 3 * rate / (1 - rate));
        double[] errors = IntStream.range(0, now.length)
                .mapToDouble(row -> factor * Math.max(probes, Math.max(now[row], Math.min(rate, 1) * before[row]))
                        + fine.residue
                        + noise)
                .map(error -> Double.isNaN(error) ? Double.POSITIVE_INFINITY : error)
                .toArray();
        int rows = fine.moments.length;
        double[] j = fine.currents;
        return new Solution(
                fine.moments,
                Arrays.copyOf(errors, rows),
                new Solution.Currents(j[0], j[1], j[2], j[3], errors[rows]),
                fine.largestDensity);
    }

    /** For each row, and last for the currents. */
    private static double[] changes(Rung from, Rung to) {
        return IntStream.rangeClosed(0, to.moments.length)
                .mapToDouble(row -> row < to.moments.length
                        ? distance(from.moments[row], to.moments[row])
                        : distance(from.currents, to.currents))
                .toArray();
    }

    private static double distance(double[] a, double[] b) {
        return largest(IntStream.range(0, a.length)
                .mapToDouble(i -> Math.abs(a[i] - b[i]))
                .toArray());
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).max().orElse(0);
    }
}
