package org.slabcheck.reports.run;

import java.util.List;

/**
 * One scenario, or one row of an outline, as it ran.
 *
 * @param id the same on every machine, and when lines move
 * @param location file and line, for people
 * @param group the report's heading for it: a section of the paper, or its folder's
 * @param claims the claims that it is evidence for; none outside the folder of those claims, whatever its tags
 * @param message why it did not pass, or empty
 * @param start milliseconds since 1970
 */
public record ScenarioResult(
        String id,
        String location,
        String group,
        String feature,
        String name,
        String description,
        List<String> tags,
        List<String> claims,
        Status status,
        String message,
        long start,
        long millis,
        List<StepResult> steps,
        Measurements measurements) {

    /** The location without its line. */
    public String file() {
        return location.replaceFirst(":\\d+$", "");
    }

    public ScenarioResult withMessage(String text) {
        return new ScenarioResult(
                id,
                location,
                group,
                feature,
                name,
                description,
                tags,
                claims,
                status,
                text,
                start,
                millis,
                steps,
                measurements);
    }

    public List<Attachment> attachments() {
        return steps.stream().flatMap(step -> step.attachments().stream()).toList();
    }
}
