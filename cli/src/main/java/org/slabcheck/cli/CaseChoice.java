package org.slabcheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.solver.Simulation;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every command that takes a case shares: the case, changes to it, and the threads to use. */
class CaseChoice {
    @Parameters(index = "0", paramLabel = "CASE", description = "A TOML file, or the name of a built-in case.")
    String name = "";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a key or a constant of the case, as in time.cfl=0.9 or K=25. May be repeated.")
    private List<String> changes = new ArrayList<>();

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core. The result is the same.")
    int threads = Math.min(Runtime.getRuntime().availableProcessors(), Simulation.MAX_THREADS);

    CaseFile read() {
        return CaseFile.find(name, Path.of("")).withAll(changes);
    }
}
