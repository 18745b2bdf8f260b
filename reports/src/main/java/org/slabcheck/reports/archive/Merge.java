package org.slabcheck.reports.archive;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.slabcheck.files.InputException;
import org.slabcheck.reports.run.AttachmentFiles;
import org.slabcheck.reports.run.Measurements;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;

/** Puts the shards of one run together. */
public final class Merge {
    private final TreeMap<Integer, Part> parts = new TreeMap<>();
    private final AttachmentFiles attachments = new AttachmentFiles();

    private record Part(Path folder, Run run) {}

    /** Reads run folders, or folders of shards. A doubled, foreign or incomplete shard is an error. */
    public Merge(List<Path> folders) {
        for (Path folder : folders) {
            if (Files.exists(folder.resolve(RunFolder.RECORD))) {
                add(new Part(folder, StoredRuns.read(folder)));
                continue;
            }
            List<Part> inside = StoredRuns.in(folder).stream()
                    .map(shard -> new Part(shard, StoredRuns.read(shard)))
                    .filter(part -> part.run().shard().count() > 1)
                    .toList();
            if (inside.isEmpty()) {
                throw new InputException(folder
                        + (Files.exists(folder) ? ": there is no run.json in it, and no shard." : ": no such folder.")
                        + " Give the folders that 'verify --out' wrote; a shard that did not finish is missing.");
            }
            inside.forEach(this::add);
        }
    }

    private void add(Part part) {
        Run run = part.run();
        if (!parts.isEmpty()) {
            String difference = difference(first().run(), run);
            if (!difference.isEmpty()) {
                throw new InputException(
                        part.folder() + " is not from the same run as " + first().folder() + ": " + difference + ".");
            }
        }
        Part twin = parts.putIfAbsent(run.shard().index(), part);
        if (twin != null) {
            throw new InputException(twin.folder() + " and " + part.folder() + " are both shard " + run.shard() + ".");
        }
        List<String> ids = run.scenarios().stream().map(ScenarioResult::id).toList();
        if (!ids.equals(run.plan().share(run.shard()))) {
            throw new InputException(part.folder() + ": it does not hold the scenarios of shard " + run.shard() + ".");
        }
        StoredRuns.readAttachments(part.folder(), run, attachments);
    }

    private static String difference(Run a, Run b) {
        if (a.shard().count() != b.shard().count()) {
            return "it is shard " + b.shard() + ", the other " + a.shard();
        }
        for (Map.Entry<String, String> setting : a.plan().settings().entrySet()) {
            String other = b.plan().settings().get(setting.getKey());
            if (!setting.getValue().equals(other)) {
                return "'" + setting.getKey() + "' is '" + other + "', not '" + setting.getValue() + "'";
            }
        }
        return a.plan().equals(b.plan()) ? "" : "its solver, scenarios, claims, costs or reference files differ";
    }

    private Part first() {
        return Objects.requireNonNull(parts.firstEntry()).getValue();
    }

    public List<Path> folders() {
        return parts.values().stream().map(Part::folder).toList();
    }

    public AttachmentFiles attachments() {
        return attachments;
    }

    public List<Shard> missing() {
        return shards().stream()
                .filter(shard -> !parts.containsKey(shard.index()))
                .toList();
    }

    private List<Shard> shards() {
        int count = first().run().shard().count();
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> new Shard(i, count))
                .toList();
    }

    /** The whole run. The scenarios of a missing shard count as failed, so that no output of it looks green. */
    public Run run() {
        Plan plan = first().run().plan();
        long started = parts.values().stream()
                .mapToLong(part -> part.run().started())
                .min()
                .orElseThrow();
        List<ScenarioResult> scenarios = new ArrayList<>();
        for (Shard shard : shards()) {
            Part part = parts.get(shard.index());
            if (part == null) {
                plan.share(shard).forEach(id -> scenarios.add(absent(id, shard, started)));
            } else {
                scenarios.addAll(part.run().scenarios());
            }
        }
        Map<String, String> machine = new LinkedHashMap<>();
        for (String key : first().run().machine().keySet()) {
            machine.put(
                    key,
                    parts.values().stream()
                            .map(part -> part.run().machine().getOrDefault(key, "unknown"))
                            .distinct()
                            .collect(joining(" | ")));
        }
        return new Run(Run.FORMAT, started, plan, Shard.WHOLE, machine, scenarios);
    }

    private static ScenarioResult absent(String id, Shard shard, long started) {
        return new ScenarioResult(
                id,
                "",
                "Missing shards",
                "Shard " + shard,
                id,
                "",
                List.of(),
                List.of(),
                Status.FAILED,
                "Shard " + shard + " is missing.",
                started,
                0,
                List.of(),
                Measurements.NONE);
    }
}
