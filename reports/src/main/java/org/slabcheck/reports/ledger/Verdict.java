package org.slabcheck.reports.ledger;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What the suite says of a claim. */
public enum Verdict {
    CONFIRMED("Holds as printed."),
    QUALIFIED("Holds with a condition or setting that the paper does not state."),
    REFUTED("A counterexample exists."),
    NOT_REPRODUCED("The printed number does not come out."),
    UNCHECKED("Its scenarios failed, were skipped or did not all run.");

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
