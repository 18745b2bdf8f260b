package org.slabcheck.features.context;

import java.util.Locale;
import org.opentest4j.TestAbortedException;

/** How a step ends its scenario. */
public final class Expect {
    private Expect() {}

    /** Fails the scenario unless {@code holds}. State the condition positively, so that NaN fails it. */
    @SuppressWarnings("AnnotateFormatMethod")
    public static void that(boolean holds, String format, Object... values) {
        if (!holds) {
            throw new AssertionError(String.format(Locale.ROOT, format, values));
        }
    }

    /** Thrown by a step, this marks the scenario as skipped. */
    public static RuntimeException skip(String reason) {
        return new TestAbortedException(reason);
    }
}
