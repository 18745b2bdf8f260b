package org.slabcheck.features.steps.measure;

import java.util.Map;

/** What a quantity is measured on: a run, a moment vector, a grid. */
public interface Subject {
    /** The words after "of" in a message. */
    String name();

    /** What selects its row in a reference table. */
    default Map<String, Double> keys() {
        return Map.of();
    }

    /** Whether all that led to it was computed in fractions. */
    default boolean inFractions() {
        return false;
    }

    /** A subject that is only a name and keys. */
    record Named(String name, Map<String, Double> keys) implements Subject {
        /** For a quantity of the whole scenario. */
        public static final Subject NONE = new Named("", Map.of());
    }
}
