package org.slabcheck.runner;

import io.cucumber.core.eventbus.EventBus;
import io.cucumber.core.feature.GluePath;
import io.cucumber.core.options.RuntimeOptionsBuilder;
import io.cucumber.core.runner.Runner;
import io.cucumber.core.runtime.BackendServiceLoader;
import io.cucumber.core.runtime.TimeServiceEventBus;
import io.cucumber.plugin.event.TestStepFinished;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.FeatureFiles;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.reports.run.AttachmentFiles;
import org.slabcheck.reports.run.ScenarioResult;

/** Runs scenarios through Cucumber, one after another on one thread. */
final class Worker {
    private final StepObjects objects = new StepObjects();
    private final Runner runner;
    private Consumer<TestStepFinished> listener = event -> {};

    Worker() {
        EventBus bus = new TimeServiceEventBus(Clock.systemUTC(), UUID::randomUUID);
        bus.registerHandlerFor(TestStepFinished.class, event -> listener.accept(event));
        runner = new Runner(
                bus,
                new BackendServiceLoader(Worker.class::getClassLoader, () -> objects).get(),
                objects,
                new RuntimeOptionsBuilder()
                        .addGlue(GluePath.parse(Vocabulary.GLUE))
                        .build());
    }

    ScenarioResult run(
            Scenario scenario, String group, RunContext context, AttachmentFiles attachments, boolean outside) {
        Evidence evidence = new Evidence(attachments);
        FeatureFiles files = new FeatureFiles(scenario.file.path(), scenario.file.original());
        Recorder recorder = new Recorder(scenario, evidence, attachments);
        objects.begin(List.of(context, evidence, files));
        listener = recorder::record;
        runner.runPickle(scenario.pickle);
        return recorder.result(group, files.genuine() ? scenario.claimTags() : List.of(), outside);
    }
}
