package org.slabcheck.glue.failing;

import io.cucumber.java.AfterAll;

/** Fails outside any scenario. */
@SuppressWarnings("DoNotCallSuggester")
public final class FailingHook {
    @AfterAll
    public static void fail() {
        throw new IllegalStateException("the totals are off");
    }

    private FailingHook() {}
}
