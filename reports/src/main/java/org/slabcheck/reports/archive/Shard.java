package org.slabcheck.reports.archive;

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

    /** This shard's share. Shares are contiguous, because neighbouring scenarios tend to share a run. */
    public <T> List<T> of(List<T> all) {
        if (count > all.size()) {
            throw new InputException("--shard " + this + ": only " + all.size() + " scenarios are selected, so a shard"
                    + " would be empty. Use at most that many shards.");
        }
        return all.subList((int) ((index - 1L) * all.size() / count), (int) ((long) index * all.size() / count));
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
