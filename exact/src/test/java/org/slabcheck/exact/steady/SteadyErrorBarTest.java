package org.slabcheck.exact.steady;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.slabcheck.exact.Exact;
import org.slabcheck.exact.request.Request;
import org.slabcheck.exact.request.Solution;
import org.slabcheck.exact.steady.SeededSlabs.Kind;
import org.slabcheck.exact.steady.SeededSlabs.Slab;

/** -Dslabcheck.problems=150 runs the study of docs/exact.md. */
class SteadyErrorBarTest {
    private static final int PROBLEMS = Integer.getInteger("slabcheck.problems", 8);

    @Test
    void theErrorBarIsNeverBelowTheTrueError() {
        SoftAssertions softly = new SoftAssertions();
        List<Double> ratios = new ArrayList<>();
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Kind kind = List.of(Kind.values()).get(seed % Kind.values().length);
            SeededSlabs draws = new SeededSlabs(seed);
            Slab slab = draws.draw(kind);
            // A tighter run must be within reach.
            double tolerance = kind.compareTo(Kind.PEAKED) >= 0
                    ? draws.decades(1e-3, 1e-2)
                    : draws.decades(slab.truth() == null ? 1e-5 : 1e-11, 1e-2);
            Solution stated = Exact.solve(slab.file(), Request.of(slab.model(), slab.places(), 2, tolerance));
            double reached = stated.largestError() / stated.largestDensity();
            Solution tight = slab.truth() != null
                    ? null
                    : Exact.solve(slab.file(), Request.of(slab.model(), slab.places(), 2, reached / 300));
            double ratio = 0;
            for (int row = 0; row < slab.places().size(); row++) {
                double[] truth =
                        tight == null ? slab.truth().apply(slab.places().x(row)) : tight.moments()[row];
                for (int k = 0; k < 2; k++) {
                    ratio = Math.max(ratio, Math.abs(stated.moments()[row][k] - truth[k]) / stated.errors()[row]);
                }
            }
            if (tight != null) {
                ratio = Math.max(
                        ratio,
                        Math.abs(stated.currents().leftOut() - tight.currents().leftOut())
                                / stated.currents().error());
            }
            double gain = tight == null ? 0 : tight.largestError() / stated.largestError();
            String line = String.format(
                    Locale.ROOT,
                    "%3d %-17s %-7s asked %.0e, stated %.0e, reference's bar %.0e of that, ratio %.1e",
                    seed,
                    kind,
                    slab.model(),
                    tolerance,
                    reached,
                    gain,
                    ratio);
            System.out.println(line);
            softly.assertThat(ratio).as(line).isLessThan(1);
            // A reference that is hardly tighter shows nothing, and does not count.
            if (gain < 0.2) {
                ratios.add(ratio);
            }
        }
        softly.assertAll();
        Collections.sort(ratios);
        assertThat(ratios).hasSizeGreaterThan(PROBLEMS * 3 / 4);
        System.out.printf(
                Locale.ROOT,
                "true over stated error in %d steady problems: largest %.2g, median %.2g%n",
                ratios.size(),
                ratios.get(ratios.size() - 1),
                ratios.get(ratios.size() / 2));
    }
}
