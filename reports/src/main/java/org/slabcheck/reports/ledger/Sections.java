package org.slabcheck.reports.ledger;

import java.util.Comparator;
import java.util.Map;
import java.util.Set;

/** The paper's outline. */
public final class Sections {
    private static final String ABSTRACT = "abstract";
    private static final Map<String, String> TOPICS = Map.ofEntries(
            Map.entry(ABSTRACT, "Introduction"),
            Map.entry("1", "Introduction"),
            Map.entry("2", "Models"),
            Map.entry("2.1", "Moment method"),
            Map.entry("2.2", "Entropy closure"),
            Map.entry("2.3", "Realizability"),
            Map.entry("3", "Reduced equation"),
            Map.entry("4", "First-order scheme"),
            Map.entry("5", "Experiments"),
            Map.entry("5.1", "Manufactured solution"),
            Map.entry("5.2", "Plane source"),
            Map.entry("6", "Outlook"));

    static final Comparator<String> ORDER = Comparator.comparing(section -> section.equals(ABSTRACT) ? "0" : section);

    private Sections() {}

    static Set<String> known() {
        return TOPICS.keySet();
    }

    /** The report's heading for a section. The abstract goes with the introduction. */
    public static String heading(String section) {
        return "Section " + (section.equals(ABSTRACT) ? "1" : section) + ": " + TOPICS.get(section);
    }
}
