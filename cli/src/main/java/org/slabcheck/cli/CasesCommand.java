package org.slabcheck.cli;

import static org.slabcheck.cli.console.Output.object;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slabcheck.cases.BuiltInCases;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.cli.console.Exit;
import org.slabcheck.cli.console.Output;
import org.slabcheck.files.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "cases", description = "List the built-in cases, or print one to start from.")
final class CasesCommand implements Callable<Integer> {
    @Mixin
    private Output output = new Output();

    @Parameters(arity = "0..1", paramLabel = "CASE", description = "The case to print.")
    private @Nullable String name;

    @Option(
            names = "--complete",
            description = "Check the case, which may be a file, and print it with every default filled in.")
    private boolean complete;

    @Override
    public Integer call() {
        if (name != null) {
            String text = complete ? CaseFile.find(name, Path.of("")).toToml() : BuiltInCases.text(name);
            output.print(text::stripTrailing, () -> object("name", name, "toml", text));
        } else if (complete) {
            throw new InputException("--complete needs a case.");
        } else {
            output.print(
                    () -> BuiltInCases.NAMES.stream()
                            .map(each -> String.format(Locale.ROOT, "%-20s %s", each, BuiltInCases.description(each)))
                            .collect(Collectors.joining("\n")),
                    () -> BuiltInCases.NAMES.stream()
                            .map(each -> object("name", each, "description", BuiltInCases.description(each)))
                            .toList());
        }
        return Exit.OK;
    }
}
