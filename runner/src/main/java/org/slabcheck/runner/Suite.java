package org.slabcheck.runner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.slabcheck.features.context.Bundled;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.reports.ledger.Catalogue;
import org.slabcheck.reports.ledger.Claim;
import org.slabcheck.reports.run.AttachmentFiles;
import org.slabcheck.reports.run.ScenarioResult;

/** The audit of one paper: a folder of claims and features. It is parsed once, and can run any number of times. */
public final class Suite {
    final Path root;
    final Vocabulary vocabulary;
    final Catalogue catalogue;
    final List<FeatureFile> files;
    /** False for the one that ships with the program. */
    final boolean own;

    private final List<Scenario> scenarios;

    /** {@code glue} names packages of further steps. */
    Suite(Path root, boolean own, List<String> glue) {
        this.root = root;
        this.own = own;
        vocabulary = Vocabulary.with(glue);
        catalogue = Catalogue.read(Folders.catalogue(root));
        files = Folders.features(root).stream()
                .map(file -> {
                    String name = Folders.relative(root, file);
                    return FeatureFile.of(file, name, own ? file.toString() : "features/" + name);
                })
                .map(file -> file.asCopyOf(file))
                .toList();
        scenarios = parse(files);
    }

    /** The suite that ships with the program. */
    public static Suite bundled() {
        return of(List.of(), List.of());
    }

    /** The audit that the features at these {@link Places} belong to, or else the one that ships with the program. */
    public static Suite of(List<String> places, List<String> glue) {
        return Places.audit(places)
                .map(folder -> new Suite(folder, true, glue))
                .orElseGet(() -> new Suite(Bundled.resource(Bundled.FEATURES), false, glue));
    }

    public List<Claim> claims() {
        return catalogue.claims();
    }

    /** All of its scenarios, black-box and study ones included. */
    public List<Scenario> scenarios() {
        return scenarios;
    }

    /** The scenarios in a user's files and folders. */
    public List<Scenario> scenariosIn(List<Path> paths) {
        return Places.scenarios(this, paths.stream().map(Path::toString).toList());
    }

    /** The same scenarios, read from their files' text after {@code edit}, which must move no line. */
    public List<Scenario> edited(List<Scenario> chosen, UnaryOperator<String> edit) {
        List<String> places = chosen.stream().map(Scenario::location).toList();
        List<FeatureFile> changed = chosen.stream()
                .map(scenario -> scenario.file)
                .distinct()
                .map(file -> file.edited(edit))
                .toList();
        return parse(changed).stream()
                .filter(scenario -> places.contains(scenario.location()))
                .toList();
    }

    List<Scenario> parse(List<FeatureFile> features) {
        List<String> known = claims().stream().map(Claim::id).toList();
        List<Scenario> parsed = new ArrayList<>();
        features.forEach(file -> parsed.addAll(Gherkin.scenarios(file, vocabulary)));
        for (Scenario scenario : parsed) {
            for (String tag : scenario.tags()) {
                if (own && tag.matches("(?i)@cl(ai|ia)ms?[^a-z].*|@claim") && !tag.startsWith("@claim:")) {
                    throw new InputException(scenario.location() + ": the tag " + tag
                            + " would count for no claim. Write it as @claim:ID, with no space.");
                }
            }
            for (String id : scenario.claimTags()) {
                if (!known.contains(id)) {
                    throw new InputException(scenario.location() + ": the tag @claim:" + id + " names no claim "
                            + (own
                                    ? "of " + Folders.catalogue(root).get(0)
                                    : "of ours, and no claims.toml lies beside or above it")
                            + "." + Spelling.suggestion(id, known));
                }
            }
        }
        return List.copyOf(parsed);
    }

    /** For each claim, the ids of the scenarios that must all pass before it gets its verdict. */
    Map<String, List<String>> required() {
        Map<String, List<String>> required = new LinkedHashMap<>();
        for (Claim claim : claims()) {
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
        Session session = new Session(this, settings, new AttachmentFiles(), false, result -> true);
        Engine.run(session, selected, settings.jobs(), List.of());
        return session.results(selected);
    }

    /** The report's heading for a scenario. */
    String group(Scenario scenario) {
        if (scenario.file.original().isEmpty()) {
            return "Your scenarios";
        }
        String folder = scenario.file.folder();
        return claims().stream()
                .filter(claim -> scenario.claimTags().contains(claim.id()))
                .findFirst()
                .map(claim -> catalogue.paper().heading(claim.section()))
                .orElse(
                        scenario.isBlackBox()
                                ? "Black-box checks"
                                : "Supplement" + (folder.isEmpty() ? "" : ": " + folder));
    }
}
