package org.slabcheck.cli;

import java.util.List;

/** The commands that run scenarios or report on them. */
final class SuiteCommands {
    static final List<Class<?>> ALL =
            List.of(VerifyCommand.class, ReportCommand.class, StepsCommand.class, FaultsCommand.class);

    private SuiteCommands() {}
}
