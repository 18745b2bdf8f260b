package org.slabcheck.reports.run;

import java.util.List;
import java.util.Locale;

/**
 * The numbers that a scenario measured.
 *
 * @param exact whether it worked in exact arithmetic
 * @param samples how many seeded states it drew
 */
public record Measurements(
        List<Finding> findings, List<Comparison> comparisons, List<Metric> metrics, boolean exact, long samples) {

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
