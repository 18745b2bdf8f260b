package org.slabcheck.cli;

import static org.slabcheck.cli.console.Output.object;

import java.util.concurrent.Callable;
import org.slabcheck.cli.console.Exit;
import org.slabcheck.cli.console.Output;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "completion", description = "Print a script with which bash or zsh completes commands and options.")
final class CompletionCommand implements Callable<Integer> {
    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() {
        String script = AutoComplete.bash("slabcheck", Main.commandLine());
        output.print(() -> script, () -> object("script", script));
        return Exit.OK;
    }
}
