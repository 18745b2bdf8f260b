package org.slabcheck.cli.suite;

import java.util.List;

/** The commands that run scenarios or report on them. */
public final class SuiteCommands {
    public static final List<Class<?>> ALL =
            List.of(VerifyCommand.class, ReportCommand.class, StepsCommand.class, FaultsCommand.class);

    private SuiteCommands() {}
}
