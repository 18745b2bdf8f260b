package org.slabcheck.reports.run;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The numbers that a scenario measured.
 *
 * @param exact whether it worked in exact arithmetic
 * @param samples how many seeded states it drew
 * @param notes records for the overview of the whole run
 * @param warnings what casts doubt on its result, and fails nothing
 */
public record Measurements(
        List<Finding> findings,
        List<Comparison> comparisons,
        List<Metric> metrics,
        boolean exact,
        long samples,
        List<Map<String, Object>> notes,
        List<String> warnings) {
    public static final Measurements NONE =
            new Measurements(List.of(), List.of(), List.of(), false, 0, List.of(), List.of());

    /** A number for the ledger. {@code claim} is empty if it serves all of the scenario's claims. */
    public record Finding(String claim, String quantity, String paper, String measured) {}

    /** A comparison, with the fraction of its tolerance that the worst entry used. */
    public record Comparison(String what, String tolerance, String reason, double used, boolean roundOff) {
        /** A tolerance a thousand times the gap would let a real change pass, unless the gap is only round-off. */
        public boolean loose() {
            return used < 1e-3 && !roundOff;
        }

        /** The used fraction in words for a table. */
        public String share() {
            String percent = String.format(Locale.ROOT, used >= 0.1 || used == 0 ? "%.0f %%" : "%.2g %%", 100 * used);
            return percent + (roundOff ? " (round-off)" : "");
        }
    }

    /** A number to follow from run to run. */
    public record Metric(String name, double value) {}
}
