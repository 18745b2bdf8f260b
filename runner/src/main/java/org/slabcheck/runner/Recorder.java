package org.slabcheck.runner;

import io.cucumber.messages.types.PickleStepType;
import io.cucumber.plugin.event.DataTableArgument;
import io.cucumber.plugin.event.DocStringArgument;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Step;
import io.cucumber.plugin.event.TestStepFinished;
import java.util.ArrayList;
import java.util.List;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.FeatureFiles;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.Scope;
import org.slabcheck.reports.run.Attachment;
import org.slabcheck.reports.run.Csv;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;
import org.slabcheck.reports.run.StepResult;

/** The scope of one scenario, which turns Cucumber's events into its result. */
final class Recorder implements Scope {
    final Scenario scenario;
    private final Session session;
    private final Evidence evidence;
    private final FeatureFiles files;
    private final long start = System.currentTimeMillis();
    private final List<StepResult> steps = new ArrayList<>();
    private final List<Attachment> attachments = new ArrayList<>();
    private Status status = Status.PASSED;
    private String message = "";
    private int stepsSeen;
    /** Whether a check of its own has run since the last action. */
    private boolean checked;

    private boolean ended;

    Recorder(Scenario scenario, Session session) {
        this.scenario = scenario;
        this.session = session;
        evidence = new Evidence(session.attachments);
        files = new FeatureFiles(scenario.file.path(), scenario.file.original());
    }

    @Override
    public RunContext context() {
        return session.context;
    }

    @Override
    public Evidence evidence() {
        return evidence;
    }

    @Override
    public FeatureFiles files() {
        return files;
    }

    @Override
    public void begin() {
        if (session.hasStopped()) {
            throw Expect.skip("--fail-fast ended the run before this scenario.");
        }
    }

    /** Throws what Cucumber alone would let pass, so that JUnit's outcome is ours. */
    @Override
    public void end() {
        ended = true;
        if (status == Status.PASSED && !checked) {
            note(
                    Status.INVALID,
                    "This scenario has no check of its own, or none after its last When step. Add one like: Then mass"
                            + " balances to 1e-12",
                    scenario.location());
            throw new AssertionError(message);
        }
        if (status == Status.PASSED && session.outside && !evidence.hasResult()) {
            note(
                    Status.SKIPPED,
                    "This scenario takes no result from the solver, so it says nothing about it.",
                    scenario.location());
            throw Expect.skip(message);
        }
    }

    void record(TestStepFinished event) {
        if (ended) {
            return;
        }
        StepOutcome outcome = StepOutcome.of(event.getResult());
        String text = "Around the steps";
        String place = scenario.location();
        if (event.getTestStep() instanceof PickleStepTestStep match) {
            Step step = match.getStep();
            text = step.getKeyword() + step.getText();
            place = scenario.file.place(step.getLine());
            attachArgument(step);
            follow(step);
            // Cucumber calls every step after a skip skipped, which would hide an undefined one.
            if (match.getPattern() == null && !outcome.message().contains("matches more than one")) {
                outcome = StepOutcome.undefined(step.getText(), session.suite.vocabulary);
            } else if (outcome.status() == Status.SKIPPED && match.getPattern() != null) {
                outcome = outcome.orUnknownQuantity(match.getPattern(), step.getText());
            }
        }
        attachments.addAll(evidence.takeAttachments());
        if (!outcome.trace().isEmpty()) {
            attach("Stack trace", "txt", outcome.trace());
        }
        if (status == Status.PASSED
                ? outcome.status() != status
                : !status.isRed() && outcome.status().isRed()) {
            note(outcome.status(), outcome.message(), place + ": " + text);
        }
        if (event.getTestStep() instanceof PickleStepTestStep
                || outcome.status().isRed()
                || !attachments.isEmpty()) {
            steps.add(new StepResult(
                    text, outcome.status(), event.getResult().getDuration().toMillis(), List.copyOf(attachments)));
        }
        attachments.clear();
    }

    /** A step is what its definition says. One defined with And or But is what the scenario makes of it. */
    private void follow(Step step) {
        PickleStepType written =
                scenario.pickle.getSteps().get(stepsSeen++).getType().orElse(PickleStepType.UNKNOWN);
        var phrase = session.suite
                .vocabulary
                .matching(step.getText())
                .filter(found -> !List.of("And", "But").contains(found.keyword()));
        if (phrase.map(Vocabulary.Phrase::checks).orElse(written == PickleStepType.OUTCOME)) {
            checked = step.getLine() > scenario.lines.heading();
        } else if (phrase.map(found -> found.keyword().equals("When")).orElse(written == PickleStepType.ACTION)) {
            checked = false;
        }
    }

    private void note(Status outcome, String why, String place) {
        status = outcome;
        message = why + "\nat " + place;
    }

    private void attachArgument(Step step) {
        if (step.getArgument() instanceof DataTableArgument table) {
            List<List<String>> cells = table.cells();
            attachments.add(
                    0,
                    session.attachments.add(
                            "Table in the step", "csv", Csv.of(cells.get(0), cells.subList(1, cells.size()))));
        } else if (step.getArgument() instanceof DocStringArgument text) {
            attachments.add(0, session.attachments.add("Text in the step", "txt", text.getContent()));
        }
    }

    void attach(String title, String extension, String content) {
        attachments.add(session.attachments.add(title, extension, content));
    }

    ScenarioResult result() {
        if (!ended && !status.isRed()) {
            note(Status.BROKEN, "Cucumber did not run this scenario to its end.", scenario.location());
        }
        return new ScenarioResult(
                scenario.id(),
                scenario.location(),
                session.suite.group(scenario),
                scenario.feature(),
                scenario.text.name(),
                scenario.text.description(),
                scenario.tags(),
                files.genuine() ? scenario.claimTags() : List.of(),
                status,
                message,
                start,
                System.currentTimeMillis() - start,
                List.copyOf(steps),
                evidence.measurements());
    }
}
