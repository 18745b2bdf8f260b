package org.slabcheck.reports.ledger;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The paper under audit. Any part may be empty.
 *
 * @param details the rest of the citation, such as the journal and the year
 * @param sections the titles of its sections, by their numbers
 */
public record Paper(String author, String title, String details, Map<String, String> sections) {
    public static final Paper UNNAMED = new Paper("", "", "", Map.of());

    private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

    /** Of sections or their headings: the abstract first, and 9 before 10. */
    public static final Comparator<String> ORDER = Comparator.comparing(
                    (String section) -> !section.equalsIgnoreCase("abstract"))
            .thenComparing(section -> DIGITS.matcher(section)
                    .replaceAll(digits -> "0".repeat(9 - digits.group().length()) + digits.group()))
            .thenComparing(Comparator.naturalOrder());

    public String heading(String section) {
        if (section.isEmpty()) {
            return "Claims";
        }
        String name = Character.isDigit(section.charAt(0))
                ? "Section " + section
                : section.substring(0, 1).toUpperCase(Locale.ROOT) + section.substring(1);
        String topic = sections.getOrDefault(section, "");
        return topic.isEmpty() ? name : name + ": " + topic;
    }
}
