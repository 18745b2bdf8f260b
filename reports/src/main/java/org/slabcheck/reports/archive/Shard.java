package org.slabcheck.reports.archive;

import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.files.InputException;

/** Part {@code index} of {@code count}, counted from 1. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

    public Shard {
        if (index < 1 || index > count) {
            throw new InputException(
                    "--shard " + index + "/" + count + ": shards count from 1 to N, as in 1/4 to 4/4.");
        }
    }

    public static Shard parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new InputException("--shard '" + text + "': give I/N, as in 1/4.");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** This shard's share, cut so that the dearest share costs least, or by count if there are no costs. Shares are contiguous, because neighbouring scenarios tend to share a run. */
    public <T> List<T> of(List<T> all, List<Long> costs) {
        if (count > all.size()) {
            throw new InputException("--shard " + this + ": only " + all.size() + " scenarios are selected, so a shard"
                    + " would be empty. Use at most that many shards.");
        }
        if (costs.size() != all.size()) {
            return all.subList((int) ((index - 1L) * all.size() / count), (int) ((long) index * all.size() / count));
        }
        long tooLow = 0;
        long enough = costs.stream().mapToLong(Long::longValue).sum();
        while (enough - tooLow > 1) {
            long cap = (tooLow + enough) / 2;
            if (cap >= Collections.max(costs) && cuts(costs, cap)[count] == all.size()) {
                enough = cap;
            } else {
                tooLow = cap;
            }
        }
        int[] cuts = cuts(costs, enough);
        return all.subList(cuts[index - 1], cuts[index]);
    }

    /** Each share takes what fits under the cap, but leaves one scenario for each share after it. */
    private int[] cuts(List<Long> costs, long cap) {
        int[] cuts = new int[count + 1];
        int next = 0;
        for (int share = 1; share <= count; share++) {
            long sum = 0;
            while (next < costs.size() - (count - share) && sum + costs.get(next) <= cap) {
                sum += costs.get(next++);
            }
            cuts[share] = next;
        }
        return cuts;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
