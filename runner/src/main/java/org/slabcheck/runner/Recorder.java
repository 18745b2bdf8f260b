package org.slabcheck.runner;

import io.cucumber.plugin.event.DataTableArgument;
import io.cucumber.plugin.event.DocStringArgument;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Step;
import io.cucumber.plugin.event.TestStepFinished;
import java.util.ArrayList;
import java.util.List;
import org.slabcheck.features.context.Evidence;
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
    /** Whether a check has run since the last action. */
    private boolean checked;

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
            Vocabulary.matching(step.getText())
                    .ifPresent(phrase -> checked =
                            phrase.checks() || (checked && !phrase.keyword().equals("When")));
            // Cucumber calls every step after a skip skipped, which would hide an undefined one.
            if (match.getPattern() == null) {
                outcome = StepOutcome.undefined(step.getText());
            }
        }
        attachments.addAll(evidence.takeAttachments());
        if (!outcome.trace().isEmpty()) {
            attachments.add(files.add("Stack trace", "txt", outcome.trace()));
        }
        if (status == Status.PASSED
                ? outcome.status() != status
                : !status.isRed() && outcome.status().isRed()) {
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

    /** With {@code outside}, the run is about an outside solver. */
    ScenarioResult result(String group, List<String> claims, boolean outside) {
        if (status == Status.PASSED && !checked) {
            status = Status.INVALID;
            message =
                    "This scenario has no check, or none after its last When step. Add one like: Then mass balances to 1e-12\nat "
                            + scenario.location();
        } else if (status == Status.PASSED && outside && !evidence.hasResult()) {
            status = Status.SKIPPED;
            message = "This scenario takes no result from the solver, so it says nothing about it.\nat "
                    + scenario.location();
        }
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
