package org.slabcheck.reports.run;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a scenario or one of its steps ended. */
public enum Status {
    PASSED,
    /** The solver under test declined it, or an earlier step did not pass. */
    SKIPPED,
    /** It was never put to the solver, whose own description rules it out. */
    NOT_APPLICABLE,
    /** A check does not hold. */
    FAILED,
    /** It cannot run as written: an undefined step, a missing file, a bad value. */
    INVALID,
    /** The computation could not finish. */
    BROKEN,
    /** It ran, and its numbers show neither that the check holds nor that it fails. */
    INCONCLUSIVE;

    public boolean isRed() {
        return this != PASSED && basic() != SKIPPED;
    }

    /** The nearest of the four outcomes that Allure and JUnit know. */
    public Status basic() {
        return switch (this) {
            case NOT_APPLICABLE -> SKIPPED;
            case INVALID, INCONCLUSIVE -> BROKEN;
            default -> this;
        };
    }

    @JsonValue
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
