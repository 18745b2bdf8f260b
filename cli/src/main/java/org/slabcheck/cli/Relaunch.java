package org.slabcheck.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A jar's manifest cannot switch on the Vector API, so {@code java -jar} starts a second JVM that has it. */
final class Relaunch {
    private static final String MODULE = "jdk.incubator.vector";
    private static final String PARENT = "slabcheck.parent";
    private static final Set<String> SOLVING = Set.of("run", "converge", "verify", "faults");

    private Relaunch() {}

    static boolean solves(String command) {
        return SOLVING.contains(command);
    }

    static boolean isNeeded(String command) {
        return solves(command)
                && !"false".equals(System.getProperty("slabcheck.vector"))
                && System.getProperty(PARENT) == null
                && ModuleLayer.boot().findModule(MODULE).isEmpty()
                && ModuleFinder.ofSystem().find(MODULE).isPresent();
    }

    /** Runs the same command line in a child with this JVM's flags and streams, and returns its exit status. */
    static int run(String[] args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.add("--add-modules=" + MODULE);
        command.add("-XX:CompileCommand=quiet");
        command.add("-XX:CompileCommand=CompileThresholdScaling,*VectorLanes::*,0.1");
        command.add("-XX:CompileCommand=dontinline,*Lanes::*");
        command.add("-D" + PARENT + "=" + ProcessHandle.current().pid());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        // The flags from these variables are among the input arguments already.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process child = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            child.destroy();
            child.onExit().join();
        }));
        return child.waitFor();
    }

    /** A parent that is killed outright runs no shutdown hook, so the child watches it too. */
    static void endWithParent() {
        Long parent = Long.getLong(PARENT);
        if (parent != null) {
            Runnable end = () -> System.exit(Exit.UNFINISHED);
            ProcessHandle.of(parent)
                    .ifPresentOrElse(
                            process -> {
                                var unused = process.onExit().thenRun(end);
                            },
                            end);
        }
    }
}
