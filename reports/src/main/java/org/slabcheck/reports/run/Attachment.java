package org.slabcheck.reports.run;

/** A table, figure or text. {@code file} is its name among the run's {@link AttachmentFiles}. */
public record Attachment(String title, String file) {
    public boolean isFigure() {
        return file.endsWith(".svg");
    }

    public String mediaType() {
        if (isFigure()) {
            return "image/svg+xml";
        }
        return file.endsWith(".csv") ? "text/csv" : "text/plain";
    }
}
