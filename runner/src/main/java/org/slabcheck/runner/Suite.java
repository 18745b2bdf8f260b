package org.slabcheck.runner;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.reports.ledger.Catalogue;
import org.slabcheck.reports.ledger.Claim;
import org.slabcheck.reports.run.AttachmentFiles;
import org.slabcheck.reports.run.ScenarioResult;

/** The suite's scenarios and claims. It is parsed once, and can then run any number of times. */
public final class Suite {
    final Catalogue catalogue;
    private final List<Claim> claims;
    private final List<FeatureFile> files;
    private final List<Scenario> scenarios;

    Suite(Path root) {
        catalogue = Catalogue.read(Folders.find(root.resolve("claims"), ".toml"));
        claims = catalogue.claims();
        files = Folders.find(root, ".feature").stream()
                .map(file -> FeatureFile.bundled(root, file))
                .toList();
        scenarios = parse(files);
    }

    /** The suite that ships with the program. */
    public static Suite bundled() {
        return new Suite(Bundled.FEATURES);
    }

    public List<Claim> claims() {
        return claims;
    }

    /** All of its scenarios, black-box and study ones included. */
    public List<Scenario> scenarios() {
        return scenarios;
    }

    /** The scenarios in a user's files and folders. */
    public List<Scenario> scenariosIn(List<Path> paths) {
        Map<Path, FeatureFile> found = new LinkedHashMap<>();
        Set<String> names = new HashSet<>();
        for (Path path : paths) {
            boolean folder = Files.isDirectory(path);
            List<Path> features = folder ? Folders.find(path, ".feature") : List.of(path);
            if (features.isEmpty()) {
                throw new InputException(path + ": there is no .feature file in this folder.");
            }
            for (Path file : features) {
                String name = folder ? Folders.relative(path, file) : String.valueOf(file.getFileName());
                found.computeIfAbsent(file.toAbsolutePath().normalize(), key -> identify(file, name, names));
            }
        }
        return parse(List.copyOf(found.values()));
    }

    private FeatureFile identify(Path file, String name, Set<String> taken) {
        FeatureFile own = FeatureFile.own(file, taken.add("own/" + name) ? name : file.toString());
        return files.stream()
                .filter(bundled -> bundled.lines().equals(own.lines()) && taken.add(bundled.name()))
                .findFirst()
                .map(own::asCopyOf)
                .orElse(own);
    }

    private List<Scenario> parse(List<FeatureFile> features) {
        List<String> known = claims.stream().map(Claim::id).toList();
        List<Scenario> parsed = new ArrayList<>();
        features.forEach(file -> parsed.addAll(Gherkin.scenarios(file)));
        for (Scenario scenario : parsed) {
            for (String id : scenario.claimTags()) {
                if (!known.contains(id)) {
                    throw new InputException(scenario.location() + ": the tag @claim:" + id
                            + " names no claim of the catalogue." + Spelling.suggestion(id, known));
                }
            }
        }
        return List.copyOf(parsed);
    }

    /** The same scenarios, read from their files' text after {@code edit}, which must move no line. */
    public List<Scenario> edited(List<Scenario> chosen, UnaryOperator<String> edit) {
        List<String> places = chosen.stream().map(Scenario::location).toList();
        return parse(chosen.stream()
                        .map(scenario -> scenario.file)
                        .distinct()
                        .map(file -> file.edited(edit))
                        .toList())
                .stream()
                .filter(scenario -> places.contains(scenario.location()))
                .toList();
    }

    /** For each claim, the ids of the scenarios that must all pass before it gets its verdict. */
    Map<String, List<String>> required() {
        Map<String, List<String>> required = new LinkedHashMap<>();
        for (Claim claim : claims) {
            required.put(
                    claim.id(),
                    scenarios.stream()
                            .filter(scenario -> scenario.claimTags().contains(claim.id()))
                            .filter(scenario -> !scenario.tags().contains(Selection.STUDY))
                            .map(Scenario::id)
                            .toList());
        }
        return required;
    }

    /** Runs scenarios with a fresh memo and writes nothing. The results are in the order of {@code selected}. */
    public List<ScenarioResult> run(List<Scenario> selected, RunSettings settings) {
        return run(selected, settings, false, new AttachmentFiles(), result -> {});
    }

    List<ScenarioResult> run(
            List<Scenario> selected,
            RunSettings settings,
            boolean outside,
            AttachmentFiles attachments,
            Consumer<ScenarioResult> done) {
        RunContext context = new RunContext(settings);
        return Scheduler.run(selected, settings.jobs(), (worker, scenario) -> {
            ScenarioResult result = worker.run(scenario, group(scenario), context, attachments, outside);
            done.accept(result);
            return result;
        });
    }

    private String group(Scenario scenario) {
        return switch (scenario.file.folder()) {
            case "" -> "Your scenarios";
            case "black-box" -> "Black-box checks";
            default ->
                claims.stream()
                        .filter(claim -> scenario.claimTags().contains(claim.id()))
                        .findFirst()
                        .map(claim -> catalogue.paper().heading(claim.section()))
                        .orElse("Supplement: " + scenario.file.folder());
        };
    }
}
