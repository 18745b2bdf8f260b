package org.slabcheck.cli.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.slabcheck.cli.console.Exit;
import org.slabcheck.cli.console.Output;
import org.slabcheck.runner.faults.FaultReport;
import org.slabcheck.runner.faults.Faults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "faults",
        description =
                "Run the suite against wrong solvers: each must be caught, and each claim must be able to turn red.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class FaultsCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FAULT",
            description =
                    "Only these faults (default: all, and all claims). For up to three, each failed scenario is listed.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--claim",
            paramLabel = "ID",
            split = ",",
            description = "Only show that this claim turns red with the fault that the ledger names. May be repeated.")
    private List<String> claims = new ArrayList<>();

    @Option(names = "--every-catch", description = "Go on after a fault's first catch, and count them all.")
    private boolean everyCatch;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        FaultReport report = Faults.run(names, claims, everyCatch, output.err()::println);
        output.print(
                report::text,
                () -> Output.object(
                        "passed", report.passed(),
                        "survivors", report.survivors(),
                        "controls", report.controls(),
                        "faults", report.faults(),
                        "everyCatch", report.everyCatch(),
                        "toothless", report.toothless(),
                        "claims", report.claims()));
        return report.passed() ? Exit.OK : Exit.CHECK_FAILED;
    }
}
