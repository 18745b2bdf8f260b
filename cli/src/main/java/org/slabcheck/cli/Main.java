package org.slabcheck.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.slabcheck.cli.console.Exit;
import org.slabcheck.cli.suite.SuiteCommands;
import org.slabcheck.solver.Simulation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
        name = "slabcheck",
        description = "Verifies kinetic moment models in slab geometry.",
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nExit status: 0 all holds, 1 a check fails, 2 bad input or usage,%n"
                + "3 the computation could not finish.%n%nExample:%n  slabcheck verify --quick")
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            ExactCommand.class,
            ConvergeCommand.class,
            CompareCommand.class,
            RealizableCommand.class,
            AcceptCommand.class,
            InitCommand.class,
            CasesCommand.class,
            CompletionCommand.class);

    private static final Set<String> SOLVING = Set.of("run", "converge", "verify", "faults");

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of an error.")
    boolean debug;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        if (SOLVING.contains(commandName(args))) {
            VectorModule.load();
            Simulation.warmUp();
            if (!Simulation.hasFusedMultiplyAdd()) {
                System.err.println(
                        "slabcheck: this processor has no fused multiply-add, so runs are slower and their last"
                                + " digits may differ from those of other machines.");
            }
        }
        CommandLine line = commandLine(args);
        if (Charset.defaultCharset().equals(StandardCharsets.US_ASCII)
                || "ANSI_X3.4-1968".equals(System.getProperty("native.encoding"))) {
            // Under the C locale of containers and batch jobs, every Greek letter would become a question mark.
            line.setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8));
            line.setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8));
        }
        int status = execute(line, args);
        if (System.out.checkError() && status == Exit.OK) {
            System.err.println("slabcheck: could not write all of the standard output.");
            status = Exit.UNFINISHED;
        }
        System.exit(status);
    }

    /** Runs a command line in this JVM and returns its exit status. */
    static int execute(PrintWriter out, PrintWriter err, String... args) {
        return execute(commandLine(args).setOut(out).setErr(err), args);
    }

    private static int execute(CommandLine line, String[] args) {
        Main main = line.getCommand();
        line.setParameterExceptionHandler((e, unused) -> Failures.usage(e));
        line.setExecutionExceptionHandler((e, command, unused) -> Failures.report(e, main.debug, line.getErr()));
        try {
            return line.execute(commandName(args).isEmpty() ? new String[] {"--help"} : args);
        } catch (Error e) {
            // Left alone, an Error would end the JVM with 1, which means that a check failed.
            return Failures.report(e, main.debug, line.getErr());
        } finally {
            line.getOut().flush();
        }
    }

    /** Reading a command's annotations takes time and loads its classes, so only the one asked for is set up. */
    static CommandLine commandLine(String... args) {
        List<Class<?>> all = new ArrayList<>(SuiteCommands.ALL);
        all.addAll(COMMANDS);
        String name = commandName(args);
        List<Class<?>> named = all.stream()
                .filter(type -> type.getAnnotation(Command.class).name().equals(name))
                .toList();
        CommandLine line = new CommandLine(new Main());
        (named.isEmpty() ? all : named).forEach(line::addSubcommand);
        line.getSubcommands()
                .forEach((each, command) ->
                        command.getCommandSpec().usageMessage().footer(Examples.footer(each)));
        // For realizable, -1/3 is a moment and not an unknown option.
        return line.setExpandAtFiles(false).setUnmatchedOptionsArePositionalParams(name.equals("realizable"));
    }

    private static String commandName(String[] args) {
        return Arrays.stream(args)
                .filter(word -> !word.equals("--debug"))
                .findFirst()
                .orElse("");
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"slabcheck " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
