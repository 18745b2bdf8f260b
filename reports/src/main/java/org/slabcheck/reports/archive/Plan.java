package org.slabcheck.reports.archive;

import java.util.List;
import java.util.Map;
import org.slabcheck.reports.ledger.Claim;
import org.slabcheck.reports.ledger.Paper;

/**
 * What a run set out to do. It is the same for all of the run's shards.
 *
 * @param subject what the run is about; only runs of one subject form a trend
 * @param solver the command of an outside solver, or empty
 * @param settings the options and checksums that decide the results, by name
 * @param references the reference files' checksums
 * @param required for each claim, the ids of the scenarios that must pass
 * @param selected the ids of the selected scenarios, over all shards
 * @param costs their recorded times, by which the shards are cut; without any they are cut by count
 */
public record Plan(
        String subject,
        String solver,
        Map<String, String> settings,
        Map<String, String> references,
        List<Claim> claims,
        Map<String, List<String>> required,
        List<String> selected,
        List<Long> costs,
        Paper paper) {
    /** Keys of {@link #settings} that the reports read. */
    public static final String TAGS = "Tags";

    public static final String SEED = "Seed";
    public static final String LEFT_OUT = "Left out";

    /** The ids of one shard's scenarios. */
    public List<String> share(Shard shard) {
        return shard.of(selected, costs);
    }
}
