package org.slabcheck.reports.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import org.slabcheck.files.AtomicFiles;
import org.slabcheck.reports.archive.Json;
import org.slabcheck.reports.archive.Plan;
import org.slabcheck.reports.archive.Run;
import org.slabcheck.reports.ledger.Entry;
import org.slabcheck.reports.run.Attachment;
import org.slabcheck.reports.run.AttachmentFiles;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.StepResult;

/** Writes a run in Allure's result format, which any Allure installation can read. */
final class AllureResults {
    private static final List<String> PARAMETERS = List.of("Solver", "Expected order", Plan.SEED);

    private AllureResults() {}

    static void write(Path folder, Run run, AttachmentFiles files) {
        List<Entry> ledger = run.ledger().touched();
        for (ScenarioResult scenario : run.scenarios()) {
            Map<String, Object> result = result(
                    run,
                    scenario,
                    ledger.stream()
                            .filter(entry ->
                                    scenario.claims().contains(entry.claim().id()))
                            .toList());
            AtomicFiles.write(folder.resolve(result.get("uuid") + "-result.json"), Json.compact(result));
        }
        run.scenarios().stream()
                .flatMap(scenario -> scenario.attachments().stream())
                .distinct()
                .forEach(attachment -> AtomicFiles.write(folder.resolve(attachment.file()), files.content(attachment)));
        Properties environment = new Properties();
        environment.putAll(run.machine());
        environment.putAll(run.plan().settings());
        ledger.forEach(entry ->
                environment.put("Claim " + entry.claim().id(), entry.verdict().word()));
        AtomicFiles.write(folder.resolve("environment.properties"), out -> environment.store(out, null));
    }

    private static String uuid(Object... parts) {
        return UUID.nameUUIDFromBytes(Arrays.toString(parts).getBytes(UTF_8)).toString();
    }

    /** Allure takes results of one history for retries of one test, and shows only the last. */
    private static Map<String, Object> result(Run run, ScenarioResult scenario, List<Entry> claims) {
        List<Map<String, String>> parameters = PARAMETERS.stream()
                .filter(run.plan().settings()::containsKey)
                .map(name -> label(name, run.plan().settings().getOrDefault(name, "")))
                .toList();
        String test = uuid(run.plan().paper().title(), scenario.id());
        String history =
                uuid(test, parameters.stream().map(pair -> pair.get("value")).toList());
        List<Map<String, String>> labels = new ArrayList<>(List.of(
                label("parentSuite", scenario.group()),
                label("suite", scenario.feature()),
                label("epic", scenario.group()),
                label("feature", scenario.feature()),
                label("framework", "cucumber")));
        scenario.tags().forEach(tag -> labels.add(label("tag", tag.substring(1))));
        for (Entry entry : claims) {
            String verdict = entry.claim().id() + ": " + entry.verdict().word();
            labels.addAll(List.of(label("story", verdict), label("tag", verdict)));
        }
        List<Map<String, Object>> steps = new ArrayList<>();
        long time = scenario.start();
        for (StepResult step : scenario.steps()) {
            steps.add(step(step, time));
            time += step.millis();
        }
        return Map.ofEntries(
                Map.entry("uuid", uuid(history, run.started(), scenario.start())),
                Map.entry("testCaseId", test),
                Map.entry("parameters", parameters),
                Map.entry("historyId", history),
                Map.entry("fullName", scenario.id()),
                Map.entry("name", scenario.name()),
                Map.entry(
                        "descriptionHtml",
                        Templates.render("scenario.ftlh", Map.of("scenario", scenario, "claims", claims))),
                Map.entry("status", scenario.status().basic().word()),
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
                step.status().basic().word(),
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
}
