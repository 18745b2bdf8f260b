package org.slabcheck.reports.run;

import java.util.List;

/** One step as it ran. {@code text} includes its keyword. */
public record StepResult(String text, Status status, long millis, List<Attachment> attachments) {}
