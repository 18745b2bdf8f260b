package org.slabcheck.reports.run;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The contents of a run's attachments. Files are named by content, so those of several shards never clash. */
public final class AttachmentFiles {
    private final Map<String, String> contents = new ConcurrentHashMap<>();

    /** Keeps {@code content}; {@code extension} is svg, csv, txt, toml or json. */
    public Attachment add(String title, String extension, String content) {
        String file = Checksum.of(title + "\n" + content).substring(0, 24) + "-attachment." + extension;
        contents.put(file, content);
        return new Attachment(title, file);
    }

    /** Takes back an attachment of a stored run. */
    public void restore(Attachment attachment, String content) {
        contents.put(attachment.file(), content);
    }

    public String content(Attachment attachment) {
        return Objects.requireNonNull(contents.get(attachment.file()), attachment.file());
    }
}
