package org.slabcheck.reports.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import org.slabcheck.files.AtomicFiles;
import org.slabcheck.reports.archive.Json;
import org.slabcheck.reports.archive.Run;
import org.slabcheck.reports.run.Attachment;
import org.slabcheck.reports.run.AttachmentFiles;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;
import org.slabcheck.reports.run.StepResult;

/** Writes a run in Allure's result format, which any Allure installation can read. */
final class AllureResults {
    private AllureResults() {}

    static void write(Path folder, Run run, AttachmentFiles files) {
        for (ScenarioResult scenario : run.scenarios()) {
            AtomicFiles.write(folder.resolve(uuid(scenario) + "-result.json"), Json.of(result(scenario)));
        }
        run.scenarios().stream()
                .flatMap(scenario -> scenario.attachments().stream())
                .distinct()
                .forEach(attachment -> AtomicFiles.write(folder.resolve(attachment.file()), files.content(attachment)));
        Properties environment = new Properties();
        environment.putAll(run.machine());
        environment.putAll(run.plan().settings());
        AtomicFiles.write(folder.resolve("environment.properties"), out -> environment.store(out, null));
    }

    /** Depends on the scenario alone, so it also serves Allure's history. */
    static String uuid(ScenarioResult scenario) {
        return UUID.nameUUIDFromBytes(scenario.id().getBytes(UTF_8)).toString();
    }

    private static Map<String, Object> result(ScenarioResult scenario) {
        List<Map<String, String>> labels = new ArrayList<>(List.of(
                label("parentSuite", scenario.group()),
                label("suite", scenario.feature()),
                label("epic", scenario.group()),
                label("feature", scenario.feature()),
                label("framework", "cucumber")));
        scenario.tags().forEach(tag -> labels.add(label("tag", tag.substring(1))));
        List<Map<String, Object>> steps = new ArrayList<>();
        long time = scenario.start();
        for (StepResult step : scenario.steps()) {
            steps.add(step(step, time));
            time += step.millis();
        }
        return Map.ofEntries(
                Map.entry("uuid", uuid(scenario)),
                Map.entry("historyId", uuid(scenario)),
                Map.entry("fullName", scenario.id()),
                Map.entry("name", scenario.name()),
                Map.entry("descriptionHtml", Templates.render("scenario.ftlh", Map.of("scenario", scenario))),
                Map.entry("status", status(scenario.status())),
                Map.entry(
                        "statusDetails",
                        scenario.message().isEmpty() ? Map.of() : Map.of("message", scenario.message())),
                Map.entry("stage", "finished"),
                Map.entry("start", scenario.start()),
                Map.entry("stop", scenario.start() + scenario.millis()),
                Map.entry("labels", labels),
                Map.entry("steps", steps));
    }

    private static Map<String, Object> step(StepResult step, long start) {
        return Map.of(
                "name",
                step.text(),
                "status",
                status(step.status()),
                "stage",
                "finished",
                "start",
                start,
                "stop",
                start + step.millis(),
                "attachments",
                step.attachments().stream().map(AllureResults::attachment).toList());
    }

    private static Map<String, String> attachment(Attachment attachment) {
        return Map.of("name", attachment.title(), "source", attachment.file(), "type", attachment.mediaType());
    }

    private static Map<String, String> label(String name, String value) {
        return Map.of("name", name, "value", value);
    }

    private static String status(Status status) {
        return (status == Status.INVALID ? Status.BROKEN : status).word();
    }
}
