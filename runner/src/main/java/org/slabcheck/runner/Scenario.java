package org.slabcheck.runner;

import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleTag;
import java.util.List;

/** A scenario, or one row of an outline, ready to run. */
public final class Scenario {
    private static final String CLAIM = "@claim:";

    final FeatureFile file;
    final Pickle pickle;
    final Text text;
    final Lines lines;

    /** What a report says of it. {@code name} is unique within its file. */
    record Text(String feature, String name, String description) {}

    /**
     * Where it stands in its file.
     *
     * @param own the line of its row, or else of its heading
     * @param heading the line of "Scenario:", above which a step belongs to the background
     * @param selecting the lines that FILE:LINE may name for it
     */
    record Lines(long own, long heading, List<Long> selecting) {}

    Scenario(FeatureFile file, Pickle pickle, Text text, Lines lines) {
        this.file = file;
        this.pickle = pickle;
        this.text = text;
        this.lines = lines;
    }

    public String id() {
        return (file.original().isPresent() ? "" : "own/") + file.name() + ": " + text.name();
    }

    public List<String> tags() {
        return pickle.getTags().stream().map(PickleTag::getName).distinct().toList();
    }

    public boolean isBlackBox() {
        return file.folder().equals("black-box");
    }

    public String feature() {
        return text.feature();
    }

    String location() {
        return file.place(lines.own());
    }

    public List<String> claimTags() {
        return tags().stream()
                .filter(tag -> tag.startsWith(CLAIM))
                .map(tag -> tag.substring(CLAIM.length()))
                .toList();
    }
}
