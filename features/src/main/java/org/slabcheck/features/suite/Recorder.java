package org.slabcheck.features.suite;

import io.cucumber.plugin.event.DataTableArgument;
import io.cucumber.plugin.event.DocStringArgument;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Step;
import io.cucumber.plugin.event.TestStepFinished;
import java.util.ArrayList;
import java.util.List;
import org.slabcheck.reports.run.Attachment;
import org.slabcheck.reports.run.AttachmentFiles;
import org.slabcheck.reports.run.Csv;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;
import org.slabcheck.reports.run.StepResult;

/** Turns Cucumber's events for one scenario into its result. */
final class Recorder {
    private final Scenario scenario;
    private final Evidence evidence;
    private final AttachmentFiles files;
    private final long start = System.currentTimeMillis();
    private final List<StepResult> steps = new ArrayList<>();
    private Status status = Status.PASSED;
    private String message = "";

    Recorder(Scenario scenario, Evidence evidence, AttachmentFiles files) {
        this.scenario = scenario;
        this.evidence = evidence;
        this.files = files;
    }

    void record(TestStepFinished event) {
        List<Attachment> attachments = new ArrayList<>();
        StepOutcome outcome = StepOutcome.of(event.getResult());
        String text = "Around the steps";
        String place = scenario.location();
        if (event.getTestStep() instanceof PickleStepTestStep match) {
            Step step = match.getStep();
            text = step.getKeyword() + step.getText();
            place = scenario.file.place(step.getLine());
            attachArgument(step, attachments);
            // Cucumber calls every step after a skip skipped, which would hide an undefined one.
            if (match.getPattern() == null) {
                outcome = StepOutcome.undefined(step.getText());
            }
        }
        attachments.addAll(evidence.takeAttachments());
        if (!outcome.trace().isEmpty()) {
            attachments.add(files.add("Stack trace", "txt", outcome.trace()));
        }
        if (!status.isRed() && outcome.status() != Status.PASSED && outcome.status() != status) {
            status = outcome.status();
            message = outcome.message() + "\nat " + place + ": " + text;
        }
        if (event.getTestStep() instanceof PickleStepTestStep
                || outcome.status().isRed()
                || !attachments.isEmpty()) {
            steps.add(new StepResult(
                    text, outcome.status(), event.getResult().getDuration().toMillis(), List.copyOf(attachments)));
        }
    }

    private void attachArgument(Step step, List<Attachment> attachments) {
        if (step.getArgument() instanceof DataTableArgument table) {
            List<List<String>> cells = table.cells();
            attachments.add(
                    files.add("Table in the step", "csv", Csv.of(cells.get(0), cells.subList(1, cells.size()))));
        } else if (step.getArgument() instanceof DocStringArgument text) {
            attachments.add(files.add("Text in the step", "txt", text.getContent()));
        }
    }

    ScenarioResult result(String group, List<String> claims) {
        return new ScenarioResult(
                scenario.id(),
                scenario.location(),
                group,
                scenario.feature,
                scenario.name,
                scenario.description,
                scenario.tags(),
                claims,
                status,
                message,
                start,
                System.currentTimeMillis() - start,
                List.copyOf(steps),
                evidence.measurements());
    }
}
