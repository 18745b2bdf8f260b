package org.slabcheck.reports.archive;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slabcheck.files.InputException;
import org.slabcheck.files.TextFiles;
import org.slabcheck.reports.run.Attachment;
import org.slabcheck.reports.run.AttachmentFiles;
import org.slabcheck.reports.run.ScenarioResult;

/** Reads runs back from their folders. */
public final class StoredRuns {
    private static final int MAX_BYTES = 1 << 28;
    private static final int TREND_LENGTH = 20;
    private static final int MAX_SEARCHED = 200;

    private StoredRuns() {}

    public static Run read(Path folder) {
        Path file = folder.resolve(RunFolder.RECORD);
        try {
            JsonNode tree = Json.MAPPER.readTree(TextFiles.read(file, MAX_BYTES));
            int format = tree.path("format").asInt();
            if (format == 1) {
                migrate((ObjectNode) tree);
            } else if (format != Run.FORMAT) {
                throw new InputException(file
                        + (format > Run.FORMAT
                                ? ": format " + format + " needs a newer slabcheck."
                                : ": this is not the record of a run."));
            }
            return Json.MAPPER.treeToValue(tree, Run.class);
        } catch (JsonProcessingException e) {
            throw new InputException(file + ": the record is damaged or cut short.", e);
        }
    }

    /** Adds the keys that format 1 lacks. It knew one paper, and cut shards by count. */
    private static void migrate(ObjectNode run) {
        try (InputStream in = StoredRuns.class.getResourceAsStream("since-format-1.json")) {
            JsonNode added = Json.MAPPER.readTree(in);
            add(run.path("plan"), added.path("plan"));
            run.path("plan").path("claims").forEach(claim -> add(claim, added.path("claim")));
            run.path("scenarios").forEach(result -> add(result.path("measurements"), added.path("measurements")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        run.put("format", Run.FORMAT);
    }

    private static void add(JsonNode node, JsonNode keys) {
        if (node instanceof ObjectNode object) {
            object.setAll((ObjectNode) keys);
        }
    }

    static void readAttachments(Path folder, Run run, AttachmentFiles into) {
        for (ScenarioResult scenario : run.scenarios()) {
            for (Attachment attachment : scenario.attachments()) {
                Path file = folder.resolve(RunFolder.RESULTS).resolve(attachment.file());
                try {
                    into.restore(attachment, Files.readString(file));
                } catch (IOException e) {
                    throw new InputException(file + ": cannot read it: " + TextFiles.reason(e) + ".", e);
                }
            }
        }
    }

    /** The latest whole runs of this subject in {@code archive}, oldest first. A damaged one only gets a warning. */
    public static List<Run> history(Path archive, String subject, Consumer<String> warn) {
        List<Run> runs = new ArrayList<>();
        for (Path folder : in(archive).stream().limit(MAX_SEARCHED).toList()) {
            try {
                Run run = read(folder);
                if (run.plan().subject().equals(subject) && run.shard().equals(Shard.WHOLE)) {
                    runs.add(run);
                }
            } catch (InputException e) {
                warn.accept("an old run is skipped. " + e.getMessage());
            }
            if (runs.size() == TREND_LENGTH) {
                break;
            }
        }
        runs.sort(Comparator.comparingLong(Run::started));
        return runs;
    }

    /** The folders in {@code archive} that hold a run or the remains of one, newest first. */
    static List<Path> in(Path archive) {
        try (Stream<Path> folders = Files.list(archive)) {
            return folders.filter(folder -> Files.exists(folder.resolve(RunFolder.RECORD))
                            || (Files.exists(folder.resolve(RunFolder.MARK))
                                    && Files.exists(folder.resolve(RunFolder.CLAIMS))))
                    .sorted(Comparator.comparingLong((Path folder) ->
                                    folder.resolve(RunFolder.RECORD).toFile().lastModified())
                            .thenComparing(Comparator.naturalOrder())
                            .reversed())
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
