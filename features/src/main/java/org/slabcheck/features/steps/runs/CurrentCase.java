package org.slabcheck.features.steps.runs;

import org.jspecify.annotations.Nullable;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.files.InputException;

/** The case of one scenario, as its steps have set it so far. */
public final class CurrentCase {
    private @Nullable Recipe recipe;

    /** Whether the scenario means its data to be unresolved. */
    boolean unresolvedAllowed;

    public CaseFile get() {
        return recipe().problem();
    }

    public void set(CaseFile problem) {
        recipe = recipe == null ? Recipe.of(problem) : recipe.on(problem);
    }

    void start(Recipe chosen) {
        recipe = chosen;
    }

    public Recipe recipe() {
        if (recipe == null) {
            throw new InputException("There is no case yet. Begin with a step like: Given the case \"plane-source\"");
        }
        return recipe;
    }
}
