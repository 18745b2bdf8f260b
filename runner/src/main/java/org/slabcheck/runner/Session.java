package org.slabcheck.runner;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.reports.run.AttachmentFiles;
import org.slabcheck.reports.run.ScenarioResult;

/** One run of Cucumber, as its {@link Listener} finds it by name. Thread-safe. */
final class Session implements AutoCloseable {
    private static final Map<String, Session> OPEN = new ConcurrentHashMap<>();

    final Suite suite;
    final RunContext context;
    final AttachmentFiles attachments;
    /** Whether the run is about an outside solver. */
    final boolean outside;

    private final Predicate<ScenarioResult> goOn;
    private final Map<String, Scenario> expected = new ConcurrentHashMap<>();
    private final Map<Scenario, ScenarioResult> results = new ConcurrentHashMap<>();
    private volatile boolean stopped;

    /** {@code goOn} hears of each scenario as it ends. Once it says no, those that have not begun are skipped. */
    Session(
            Suite suite,
            RunSettings settings,
            AttachmentFiles attachments,
            boolean outside,
            Predicate<ScenarioResult> goOn) {
        this.suite = suite;
        this.context = new RunContext(settings);
        this.attachments = attachments;
        this.outside = outside;
        this.goOn = goOn;
    }

    static Session named(String name) {
        return Objects.requireNonNull(OPEN.get(name), "No run is open under the name " + name);
    }

    /** Opens it under a name of its own, and returns that. */
    String open() {
        String name = UUID.randomUUID().toString();
        open(name);
        return name;
    }

    void open(String name) {
        OPEN.put(name, this);
    }

    /** Says under which path of a file, or name of a resource, Cucumber will meet this scenario. */
    void expect(String resource, Scenario scenario) {
        expected.put(resource + ":" + scenario.lines.own(), scenario);
    }

    Recorder begin(URI uri, int line) {
        String place =
                (uri.getScheme().equals("file")
                                ? Path.of(uri)
                                : uri.getSchemeSpecificPart().replaceFirst("^/", "")) + ":" + line;
        return new Recorder(Objects.requireNonNull(expected.get(place), place + " is no part of this run"), this);
    }

    void finish(Recorder recorder) {
        ScenarioResult result = recorder.result();
        results.put(recorder.scenario, result);
        if (!goOn.test(result)) {
            stopped = true;
        }
    }

    boolean hasStopped() {
        return stopped;
    }

    /** In the order of {@code scenarios}. One that did not run is an error, since the rest would pass for the whole. */
    List<ScenarioResult> results(List<Scenario> scenarios) {
        return scenarios.stream()
                .map(scenario -> Objects.requireNonNull(results.get(scenario), scenario.location() + " did not run"))
                .toList();
    }

    @Override
    public void close() {
        OPEN.values().remove(this);
    }
}
