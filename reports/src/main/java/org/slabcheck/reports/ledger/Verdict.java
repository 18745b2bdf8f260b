package org.slabcheck.reports.ledger;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What the suite says of a claim. */
public enum Verdict {
    CONFIRMED("Holds wherever the paper says it does, under the paper's own definitions."),
    QUALIFIED("Fails somewhere in that range, and holds under a condition that the ledger names."),
    REFUTED("Has a counterexample, and no condition mends it: the statement itself must change."),
    NOT_REPRODUCED("The printed number does not come out."),
    UNCHECKED("It has no scenario, or one that failed, was skipped or did not run.");

    private final String meaning;

    Verdict(String meaning) {
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }

    @JsonValue
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
