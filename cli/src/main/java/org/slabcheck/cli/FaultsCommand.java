package org.slabcheck.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.slabcheck.runner.faults.FaultReport;
import org.slabcheck.runner.faults.Faults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "faults", description = "Run the suite against wrong solvers, and show which scenarios catch which.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class FaultsCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FAULT",
            description = "Only these faults (default: all). For up to three, each failed scenario is listed.")
    private List<String> names = new ArrayList<>();

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        FaultReport report = Faults.run(names, output.err()::println);
        output.print(
                report::text,
                () -> Output.object(
                        "passed", report.passed(),
                        "survivors", report.survivors(),
                        "controls", report.controls(),
                        "faults", report.faults()));
        return report.passed() ? Exit.OK : Exit.CHECK_FAILED;
    }
}
