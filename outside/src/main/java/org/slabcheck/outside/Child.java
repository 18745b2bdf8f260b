package org.slabcheck.outside;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.ComputationException;

/** One run of a command, with its scratch folder. Closing it, or the end of the JVM, leaves nothing of either. */
final class Child implements AutoCloseable {
    private static final long POLL_MILLIS = 100;
    private static final long LAST_WORDS_MILLIS = 1000;

    private final Path folder;
    private final Transcript transcript = new Transcript();
    private final Thread atExit = new Thread(this::cleanUp);
    /** Parents first. A process is remembered, because it stops being a descendant when its parent ends. */
    private final Set<ProcessHandle> tree = new LinkedHashSet<>();

    private boolean closed;

    private final String origin;

    /** @param origin the option or key that gave the command */
    Child(String origin) throws IOException {
        this.origin = origin;
        folder = Files.createTempDirectory("slabcheck-").toAbsolutePath();
        try {
            Runtime.getRuntime().addShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            cleanUp();
            throw interrupted();
        }
    }

    Path folder() {
        return folder;
    }

    /** Runs in the user's own working directory, with no input. Returns the exit status, or none after a time-out. */
    OptionalInt run(List<String> words, Duration timeout) throws IOException {
        Process process = start(words);
        process.getOutputStream().close();
        Thread reader = new Thread(() -> transcript.drain(process.getInputStream()), "solver output");
        reader.setDaemon(true);
        reader.start();
        long start = System.nanoTime();
        try {
            boolean ended = false;
            while (!ended && Duration.ofNanos(System.nanoTime() - start).compareTo(timeout) < 0) {
                noteDescendants();
                ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
            }
            endTree();
            reader.join(LAST_WORDS_MILLIS);
            return ended ? OptionalInt.of(process.exitValue()) : OptionalInt.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw interrupted();
        }
    }

    /** Standard output and standard error, as they came. */
    String output() {
        return transcript.text();
    }

    @Override
    public void close() {
        cleanUp();
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            // The hook is running, and finds nothing left to do.
        }
    }

    private synchronized Process start(List<String> words) {
        if (closed) {
            throw interrupted();
        }
        try {
            Process process =
                    new ProcessBuilder(words).redirectErrorStream(true).start();
            tree.add(process.toHandle());
            return process;
        } catch (IOException e) {
            throw new InputException(
                    origin + ": " + e.getMessage() + ". The first word must be a program on the PATH, or the path of"
                            + " one, such as ./mine.",
                    e);
        }
    }

    private synchronized void noteDescendants() {
        tree.removeIf(process -> !process.isAlive());
        for (ProcessHandle process : List.copyOf(tree)) {
            if (process.parent().filter(tree::contains).isEmpty()) {
                process.descendants().forEachOrdered(tree::add);
            }
        }
    }

    /** Parents go first, so that none can replace a child that has just been ended. */
    private synchronized void endTree() {
        noteDescendants();
        for (ProcessHandle process : tree) {
            List<ProcessHandle> latest = process.descendants().toList();
            process.destroyForcibly();
            latest.forEach(ProcessHandle::destroyForcibly);
        }
        tree.clear();
    }

    private synchronized void cleanUp() {
        closed = true;
        endTree();
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException gone) {
            // A scratch folder that is gone, or cannot be removed, changes no result.
        }
    }

    private static ComputationException interrupted() {
        return new ComputationException("the solver's run was interrupted");
    }
}
