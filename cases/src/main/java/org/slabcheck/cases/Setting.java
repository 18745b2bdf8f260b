package org.slabcheck.cases;

import java.util.function.Supplier;
import org.slabcheck.files.InputException;

/** A value as it was written, with the place where that was. */
record Setting(String place, String key, String text) {
    InputException error(String message) {
        String shown = text.length() > 120 ? text.substring(0, 120) + "..." : text;
        return new InputException(
                place + ": " + key + " = " + shown + ": " + message + (message.matches("(?s).*[.?]") ? "" : "."));
    }

    /** Does the work, and lays a complaint about its data at this setting's door. */
    <T> T blame(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException | IllegalArgumentException e) {
            InputException error = error(String.valueOf(e.getMessage()));
            error.initCause(e);
            throw error;
        }
    }
}
