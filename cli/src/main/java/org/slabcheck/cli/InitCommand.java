package org.slabcheck.cli;

import static org.slabcheck.cli.console.Output.object;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.slabcheck.cli.console.Exit;
import org.slabcheck.cli.console.Output;
import org.slabcheck.outside.Starter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write a working adapter for your own solver, and its solver file.")
final class InitCommand implements Callable<Integer> {
    @Mixin
    private Output output = new Output();

    @Parameters(index = "0", paramLabel = "LANGUAGE", description = "python, octave, matlab or fortran.")
    private String language = "";

    @Parameters(index = "1", paramLabel = "DIR", description = "The folder to write to. No file is replaced.")
    private Path folder = Path.of("");

    @Override
    public Integer call() {
        List<String> files = Starter.of(language).writeTo(folder).stream()
                .map(Path::toString)
                .toList();
        String solverFile = files.get(0).matches("[\\w./\\\\:-]+")
                ? files.get(0)
                : "'" + files.get(0).replace("'", "'\\''") + "'";
        output.print(
                () -> "Wrote " + String.join(", ", files)
                        + ".\nThe adapter holds a small solver, so it passes as it is:\n\n"
                        + "    slabcheck verify --solver-file " + solverFile
                        + "\n\nThen call your own solver in the marked part of "
                        + files.get(1) + ", and say in solver.toml what it supports.",
                () -> object("files", files));
        return Exit.OK;
    }
}
