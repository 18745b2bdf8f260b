package org.slabcheck.runner;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.files.AtomicFiles;
import org.slabcheck.reports.archive.Run;
import org.slabcheck.reports.archive.Shard;
import org.slabcheck.reports.run.AttachmentFiles;

/** A small suite of probe scenarios in a temporary folder. */
final class Fixture {
    static final String PASS = "Then the probe finds 1 equal to 1";
    static final String FAIL = "Then the probe finds 1 equal to 2";

    static final String PAPER = """
            Feature: Paper
              @claim:holds
              Scenario: Fast
                Given the probe reads "data.txt"
                And the probe shows "a figure"
              @claim:holds @slow
              Scenario: Slow
                Then the probe finds 2 equal to 2
              @claim:holds @study
              Scenario: Study
                Then the probe finds 3 equal to 4
              @claim:wrong
              Scenario: Counterexample
                Then the probe finds 5 equal to 5
            """;

    final Path folder;
    final AttachmentFiles attachments = new AttachmentFiles();

    Fixture(Path folder) {
        this.folder = folder;
        write("suite/claims/claims.toml", """
                sections = { "2.3" = "Early", "4" = "Late" }

                [[claim]]
                id = "holds"
                section = "4"
                statement = "It holds."
                verdict = "confirmed"

                [[claim]]
                id = "wrong"
                section = "2.3"
                statement = "It is <wrong> | so."
                verdict = "refuted"
                explanation = "Here is why."
                """);
        write("suite/paper/paper.feature", PAPER);
        write("suite/paper/data.txt", "1");
        write("suite/black-box/box.feature", "Feature: Box\nScenario: Box\n" + PASS);
    }

    Path write(String name, String text) {
        AtomicFiles.write(folder.resolve(name), text);
        return folder.resolve(name);
    }

    Suite suite() {
        return new Suite(folder.resolve("suite"), false, List.of());
    }

    Run run(List<Path> paths, String tags, String solver, Shard shard, RunSettings settings) {
        List<String> places = paths.stream().map(Path::toString).toList();
        var request = new Verification.Request(places, tags, List.of(), solver, Map.of(), shard, Optional.empty());
        return new Verification(suite(), request, settings).run(attachments, false, List.of(), result -> {});
    }

    Run run(String tags, boolean quick) {
        return run(List.of(), tags, "", Shard.WHOLE, new RunSettings(1, quick, 1, false, 1, Map.of()));
    }

    Run run(Path path) {
        return run(List.of(path), "", "", Shard.WHOLE, RunSettings.defaults());
    }

    /** Runs a user's feature with this text. */
    Run own(String text) {
        return run(write("own/own.feature", text));
    }

    static Verification.Request request(List<String> places, List<String> names) {
        return new Verification.Request(places, "", names, "", Map.of(), Shard.WHOLE, Optional.empty());
    }

    static List<String> verdicts(Run run) {
        return run.ledger().entries().stream()
                .map(entry -> entry.claim().id() + " " + entry.verdict().word())
                .toList();
    }
}
