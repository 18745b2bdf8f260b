package org.slabcheck.cli.suite;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.slabcheck.reports.page.ConsoleReport;
import org.slabcheck.reports.run.Counts;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.runner.Scenario;

/** Prints a line as each feature ends, and between them every few seconds. Plain lines suit a log too. */
final class ScenarioProgress implements Consumer<ScenarioResult> {
    private static final long PAUSE_NANOS = 3_000_000_000L;

    private final Map<String, Integer> sizes = new HashMap<>();
    private final Map<String, List<ScenarioResult>> results = new HashMap<>();
    private final PrintWriter err;
    private final int total;
    private int done;
    private long lastLine = System.nanoTime();

    ScenarioProgress(List<Scenario> scenarios, PrintWriter err) {
        scenarios.forEach(scenario -> sizes.merge(scenario.feature(), 1, Integer::sum));
        this.err = err;
        total = scenarios.size();
    }

    @Override
    public synchronized void accept(ScenarioResult result) {
        List<ScenarioResult> feature = results.computeIfAbsent(result.feature(), name -> new ArrayList<>());
        feature.add(result);
        done++;
        String count = String.format(Locale.ROOT, "[%" + String.valueOf(total).length() + "d/%d]", done, total);
        if (feature.size() == sizes.getOrDefault(result.feature(), 0)) {
            Counts counts = Counts.of(feature);
            String state = counts.failed() + counts.broken() > 0 ? "FAIL" : counts.passed() > 0 ? "ok  " : "skip";
            err.println(count + " " + state + " " + ConsoleReport.printable(result.feature()));
        } else if (System.nanoTime() - lastLine > PAUSE_NANOS) {
            err.println(count + " ...  " + ConsoleReport.printable(result.name()));
        } else {
            return;
        }
        lastLine = System.nanoTime();
        err.flush();
    }
}
