package org.slabcheck.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears once a run has taken a second, and only on a terminal. */
final class RunProgress implements AutoCloseable {
    private static final long QUIET_NANOS = 1_000_000_000;
    private static final int WIDTH = 78;

    private final String task;
    private final PrintWriter err;
    private final long start = System.nanoTime();
    private boolean decided;
    private @Nullable ProgressBar bar;

    RunProgress(String task, PrintWriter err) {
        this.task = task;
        this.err = err;
    }

    void show(int step, int steps) {
        if (bar != null) {
            bar.stepTo(step);
        } else if (!decided && System.nanoTime() - start > QUIET_NANOS) {
            decided = true;
            if (errIsTerminal()) {
                bar = new ProgressBarBuilder()
                        .setTaskName(task)
                        .setInitialMax(steps)
                        .startsFrom(step, Duration.ofNanos(QUIET_NANOS))
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(200)
                        .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                        .build();
            }
        }
    }

    private void draw(String line) {
        err.print("\r" + line);
        err.flush();
    }

    /** Java only tells whether standard input and output are terminals; Linux also tells it of standard error. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean errIsTerminal() {
        try {
            return Path.of("/proc/self/fd/2").toRealPath().toString().matches("/dev/(pts/|tty).*");
        } catch (IOException elsewhereOrPipe) {
            return !System.getProperty("os.name").equals("Linux") && System.console() != null;
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            draw(" ".repeat(WIDTH) + "\r");
        }
    }
}
