package org.slabcheck.cli;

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

/** Prints a line as each feature or long scenario ends, and on a terminal a running count between them. */
final class ScenarioProgress implements Consumer<ScenarioResult> {
    private static final long LONG_MILLIS = 3000;

    private final Map<String, Integer> sizes = new HashMap<>();
    private final Map<String, List<ScenarioResult>> results = new HashMap<>();
    private final PrintWriter err;
    private final int total;
    private int done;

    ScenarioProgress(List<Scenario> scenarios, PrintWriter err) {
        scenarios.forEach(scenario -> sizes.merge(scenario.feature(), 1, Integer::sum));
        this.err = err;
        total = scenarios.size();
    }

    @Override
    @SuppressWarnings("SystemConsoleNull")
    public synchronized void accept(ScenarioResult result) {
        List<ScenarioResult> feature = results.computeIfAbsent(result.feature(), name -> new ArrayList<>());
        feature.add(result);
        done++;
        String count = String.format(Locale.ROOT, "[%" + String.valueOf(total).length() + "d/%d]", done, total);
        if (feature.size() == sizes.getOrDefault(result.feature(), 0)) {
            Counts counts = Counts.of(feature);
            String state = counts.failed() + counts.broken() > 0 ? "FAIL" : counts.passed() > 0 ? "ok  " : "skip";
            err.println(count + " " + state + " " + ConsoleReport.printable(result.feature()));
        } else if (result.millis() > LONG_MILLIS) {
            err.println(count + "        " + result.status().word() + ": " + ConsoleReport.printable(result.name()));
        } else if (System.console() != null) {
            err.print(count + "\r");
        }
        err.flush();
    }
}
