package org.slabcheck.reference;

import java.util.Arrays;
import java.util.Locale;
import org.slabcheck.files.InputException;

/** What the numbers of a table are. */
public enum Values {
    /** Over the cells. */
    AVERAGES,
    /** Point values, at the centres of the cells. */
    CENTRES,
    /** Point values, at the edges of the cells: one more row than there are cells. */
    EDGES;

    public static Values parse(String word) {
        String name = word.strip().toUpperCase(Locale.ROOT).replace("CENTERS", "CENTRES");
        return Arrays.stream(values())
                .filter(kind -> kind.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("--values " + word + ": write averages, centres or edges."));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
