package org.slabcheck.cli.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.slabcheck.files.InputException;
import org.slabcheck.reports.archive.Merge;
import org.slabcheck.reports.archive.Run;
import org.slabcheck.reports.archive.RunFolder;
import org.slabcheck.reports.archive.Trend;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "report", description = "Merge the shards of a run into one ledger and report.")
@SuppressWarnings("NullAway.Init")
final class ReportCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "DIR",
            arity = "1..*",
            description = "The shards' folders, a folder that holds them, or one archived run.")
    List<Path> folders;

    @Mixin
    RunOutput output;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        CommandLine line = spec.commandLine();
        Merge merge = new Merge(folders);
        for (Path shard : merge.folders()) {
            if (output.out != null && Files.exists(output.out) && Files.isSameFile(shard, output.out)) {
                throw new InputException("--out " + output.out + " is one of the runs to merge. Give a new folder.");
            }
        }
        Run run = merge.run();
        try (RunFolder folder = output.open()) {
            List<Run> earlier = RunOutput.history(folder, run.plan().subject(), line.getErr()).stream()
                    .filter(old -> old.started() < run.started())
                    .toList();
            folder.clear();
            int status = output.finish(new Trend(earlier, run), merge.attachments(), folder, line);
            merge.missing().forEach(shard -> line.getErr().println("slabcheck: shard " + shard + " is missing."));
            line.getErr().flush();
            return status;
        }
    }
}
