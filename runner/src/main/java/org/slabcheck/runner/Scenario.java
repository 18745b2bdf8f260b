package org.slabcheck.runner;

import io.cucumber.core.gherkin.Pickle;
import java.util.List;

/** A scenario, or one row of an outline, ready to run. */
public final class Scenario {
    private static final String CLAIM = "@claim:";

    final FeatureFile file;
    final Pickle pickle;
    final String feature;
    final String name;
    final String description;

    Scenario(FeatureFile file, Pickle pickle, String feature, String name, String description) {
        this.file = file;
        this.pickle = pickle;
        this.feature = feature;
        this.name = name;
        this.description = description;
    }

    public String id() {
        return (file.original().isPresent() ? "" : "own/") + file.name() + ": " + name;
    }

    public List<String> tags() {
        return pickle.getTags().stream().distinct().toList();
    }

    public boolean isBlackBox() {
        return file.folder().equals("black-box");
    }

    public String feature() {
        return feature;
    }

    String location() {
        return file.place(pickle.getLocation().getLine());
    }

    public List<String> claimTags() {
        return tags().stream()
                .filter(tag -> tag.startsWith(CLAIM))
                .map(tag -> tag.substring(CLAIM.length()))
                .toList();
    }
}
