package org.slabcheck.runner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import org.slabcheck.reports.run.ScenarioResult;

/** Spreads scenarios over threads. */
final class Scheduler {
    private static final String ALONE = "@alone";

    private Scheduler() {}

    static List<ScenarioResult> run(
            List<Scenario> scenarios, int jobs, BiFunction<Worker, Scenario, ScenarioResult> task) {
        Map<Scenario, ScenarioResult> results = new ConcurrentHashMap<>();
        ThreadLocal<Worker> workers = ThreadLocal.withInitial(Worker::new);
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            List<CompletableFuture<Void>> started = new ArrayList<>();
            for (Scenario scenario : ordered(scenarios)) {
                if (scenario.tags().contains(ALONE)) {
                    started.forEach(CompletableFuture::join);
                }
                started.add(CompletableFuture.runAsync(
                        () -> results.put(scenario, task.apply(workers.get(), scenario)), pool));
            }
            started.forEach(CompletableFuture::join);
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
        return scenarios.stream()
                .map(scenario -> Objects.requireNonNull(results.get(scenario)))
                .toList();
    }

    /**
     * Slow scenarios go first, so that no thread is left with one at the end. Features take turns, because neighbours
     * in one file tend to share a run, and one would only wait for the other. Those that time themselves go last.
     */
    private static List<Scenario> ordered(List<Scenario> scenarios) {
        Map<String, Integer> seen = new HashMap<>();
        Map<Scenario, Integer> turn = new HashMap<>();
        scenarios.forEach(scenario -> turn.put(scenario, seen.merge(scenario.file.name(), 1, Integer::sum)));
        return scenarios.stream()
                .sorted(Comparator.comparing(
                                (Scenario scenario) -> scenario.tags().contains(ALONE))
                        .thenComparing(scenario -> !scenario.tags().contains(Selection.SLOW))
                        .thenComparing(scenario -> turn.getOrDefault(scenario, 0)))
                .toList();
    }
}
