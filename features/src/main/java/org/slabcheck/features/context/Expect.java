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

    /** Thrown by a step, this marks the scenario as skipped: the solver declined what it was asked. */
    public static RuntimeException skip(String reason) {
        return new TestAbortedException(reason);
    }

    /** Thrown by a step, this says that the solver's own description rules the scenario out. That is no decline. */
    public static RuntimeException notApplicable(String reason) {
        return new NotApplicable(reason);
    }

    /** Thrown by a step, this says that the numbers decide nothing. That is no pass. */
    public static RuntimeException inconclusive(String reason) {
        return new Inconclusive(reason);
    }

    /** See {@link #notApplicable}. */
    public static final class NotApplicable extends TestAbortedException {
        private static final long serialVersionUID = 1;

        private NotApplicable(String reason) {
            super(reason);
        }
    }

    /** See {@link #inconclusive}. */
    public static final class Inconclusive extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Inconclusive(String reason) {
            super(reason);
        }
    }
}
