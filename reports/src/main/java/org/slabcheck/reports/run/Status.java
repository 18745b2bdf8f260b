package org.slabcheck.reports.run;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a scenario or one of its steps ended. */
public enum Status {
    PASSED,
    /** The solver under test does not support it, or an earlier step did not pass. */
    SKIPPED,
    /** A check does not hold. */
    FAILED,
    /** It cannot run as written: an undefined step, a missing file, a bad value. */
    INVALID,
    /** The computation could not finish. */
    BROKEN;

    public boolean isRed() {
        return this != PASSED && this != SKIPPED;
    }

    @JsonValue
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
