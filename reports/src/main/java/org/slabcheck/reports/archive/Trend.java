package org.slabcheck.reports.archive;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.slabcheck.reports.ledger.Entry;
import org.slabcheck.reports.run.Measurements.Metric;
import org.slabcheck.reports.run.ScenarioResult;

/** A run beside the earlier ones of its subject, which are given oldest first. */
public record Trend(List<Run> earlier, Run now) {
    /** A metric of one scenario in every run that measured it, ending with this one. */
    public record Series(ScenarioResult scenario, String name, List<Double> values) {}

    /** Something that differs from the last run that had it. */
    public record Change(String what, String before, String after) {}

    private record Key(String scenario, String metric) {}

    public List<Run> runs() {
        return Stream.concat(earlier.stream(), Stream.of(now)).toList();
    }

    public List<Series> series() {
        Map<Key, List<Double>> values = new HashMap<>();
        for (Run run : runs()) {
            for (ScenarioResult scenario : run.scenarios()) {
                metrics(scenario)
                        .forEach((name, value) -> values.computeIfAbsent(
                                        new Key(scenario.id(), name), key -> new ArrayList<>())
                                .add(value));
            }
        }
        return now.scenarios().stream()
                .flatMap(scenario -> metrics(scenario).keySet().stream()
                        .map(name -> new Series(
                                scenario, name, values.getOrDefault(new Key(scenario.id(), name), List.of()))))
                .toList();
    }

    /** Verdicts, outcomes and metrics that moved. What a run merely left out has not moved. */
    public List<Change> changes() {
        Map<String, String> before = new HashMap<>();
        earlier.forEach(run -> before.putAll(states(run)));
        List<Change> changes = new ArrayList<>();
        states(now).forEach((what, state) -> {
            String old = before.getOrDefault(what, state);
            if (!old.equals(state)) {
                changes.add(new Change(what, old, state));
            }
        });
        for (Series series : series()) {
            List<Double> values = series.values();
            if (values.size() > 1) {
                String old = text(values.get(values.size() - 2));
                String current = text(values.get(values.size() - 1));
                if (!old.equals(current)) {
                    changes.add(new Change(series.scenario().name() + ": " + series.name(), old, current));
                }
            }
        }
        return changes;
    }

    /** Six digits, which is also how far a metric must move to count. */
    public static String text(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros();
        if (value == 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e6)) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    private static Map<String, String> states(Run run) {
        Map<String, String> states = new LinkedHashMap<>();
        for (Entry entry : run.ledger().touched()) {
            if (entry.whyUnchecked().isEmpty()
                    || entry.scenarios().stream()
                            .anyMatch(result -> result.status().isRed())) {
                states.put("Claim " + entry.claim().id(), entry.verdict().word());
            }
        }
        run.scenarios()
                .forEach(scenario -> states.put(scenario.id(), scenario.status().word()));
        return states;
    }

    /** A scenario that measures one name twice gets two series. */
    private static Map<String, Double> metrics(ScenarioResult scenario) {
        Map<String, Double> metrics = new LinkedHashMap<>();
        Map<String, Integer> uses = new HashMap<>();
        for (Metric metric : scenario.measurements().metrics()) {
            int use = uses.merge(metric.name(), 1, Integer::sum);
            metrics.put(use == 1 ? metric.name() : metric.name() + " #" + use, metric.value());
        }
        return metrics;
    }
}
