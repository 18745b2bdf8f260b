package org.slabcheck.reference.check;

import java.util.List;
import org.slabcheck.reference.Option;

/** A possible cause of a difference, as a clause, and the options that would mend it. */
record Guess(String cause, List<Option> options) {
    static Guess of(String cause, String name, String value) {
        return new Guess(cause, List.of(new Option(name, value)));
    }
}
