package org.slabcheck.runner;

import io.cucumber.plugin.event.Result;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Objects;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.steps.checks.Quantities;
import org.slabcheck.files.InputException;
import org.slabcheck.reports.run.Status;

/** How a step ended, and why. {@code trace} is kept only for an exception that nobody planned. */
record StepOutcome(Status status, String message, String trace) {
    static StepOutcome of(Result result) {
        Throwable error = result.getError();
        return switch (result.getStatus()) {
            case PASSED -> new StepOutcome(Status.PASSED, "", "");
            case SKIPPED ->
                new StepOutcome(
                        error instanceof Expect.NotApplicable ? Status.NOT_APPLICABLE : Status.SKIPPED,
                        error == null ? "" : message(error),
                        "");
            case FAILED -> failure(error);
            default -> new StepOutcome(Status.INVALID, error == null ? "The step is undefined." : message(error), "");
        };
    }

    static StepOutcome undefined(String text, Vocabulary vocabulary) {
        String nearest = vocabulary
                .nearest(text)
                .map(phrase -> " Did you mean '" + phrase.keyword() + " " + phrase.example() + "'?")
                .orElse("");
        return new StepOutcome(
                Status.INVALID, "Undefined step '" + text + "'." + nearest + " 'slabcheck steps' lists them all.", "");
    }

    /** Of a step that was not reached: a skip must not hide a quantity that does not exist. */
    StepOutcome orUnknownQuantity(String pattern, String text) {
        try {
            Quantities.requireKnownIn(pattern, text);
            return this;
        } catch (InputException e) {
            return failure(e);
        }
    }

    private static StepOutcome failure(Throwable error) {
        if (error instanceof AssertionError) {
            return new StepOutcome(Status.FAILED, message(error), "");
        }
        if (error instanceof Expect.Inconclusive) {
            return new StepOutcome(Status.INCONCLUSIVE, message(error), "");
        }
        // Cucumber wraps what goes wrong while it converts a step's values.
        for (Throwable cause = error; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException || cause instanceof IllegalArgumentException) {
                return new StepOutcome(Status.INVALID, message(cause), "");
            }
        }
        if (String.valueOf(error.getMessage()).matches("(?s)Step \\[.*] is defined with \\d+ parameters.*")) {
            return new StepOutcome(
                    Status.INVALID, "The step lacks its table or text, or has one that it does not take.", "");
        }
        StringWriter trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        return new StepOutcome(Status.BROKEN, "The computation could not finish. " + message(error), trace.toString());
    }

    private static String message(Throwable error) {
        return Objects.requireNonNullElse(error.getMessage(), error.toString()).strip();
    }
}
