package org.slabcheck.reference;

import java.util.List;

/**
 * An entry of a manifest.
 *
 * @param name the file's name in the manifest's folder
 * @param caseName for a recorded file, the case that makes it again, or ""
 * @param overrides the {@code key=value} changes to that case
 * @param accepted the date and reason of each time that a recorded file was written
 */
public record Reference(
        String name,
        Origin origin,
        String source,
        String settings,
        String sha256,
        String caseName,
        List<String> overrides,
        List<String> accepted) {}
