package org.slabcheck.reports.run;

/** A table, figure or text. {@code file} is its name among the run's {@link AttachmentFiles}. */
public record Attachment(String title, String file) {
    public Attachment {
        // The name may come from a stored run, and becomes part of a path.
        if (!file.matches("[0-9a-f]+-attachment\\.(svg|csv|txt|toml|json)")) {
            throw new IllegalArgumentException("'" + file + "' is not the name of an attachment");
        }
    }

    public boolean isFigure() {
        return file.endsWith(".svg");
    }

    /** Whether it is meant to be given to a program. */
    public boolean isInput() {
        return file.endsWith(".toml") || file.endsWith(".json");
    }

    public String mediaType() {
        if (isFigure()) {
            return "image/svg+xml";
        }
        return file.endsWith(".csv") ? "text/csv" : "text/plain";
    }
}
