package org.slabcheck.files;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the word that a mistyped one was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** The known word with the fewest edits to {@code typed}, however many those are. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        return known.stream().min(Comparator.comparingInt(word -> edits(typed, word)));
    }

    /** A sentence to append to an error, with its leading space, or "" if more than half the word would change. */
    public static String suggestion(String typed, Collection<String> known) {
        return nearest(typed, known)
                .filter(word -> 2 * edits(typed, word) <= Math.max(typed.length(), word.length()))
                .map(word -> " Did you mean '" + word + "'?")
                .orElse("");
    }

    private static int edits(String a, String b) {
        return LevenshteinDistance.getDefaultInstance().apply(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
    }
}
