package org.slabcheck.features.context;

/** What the running scenario's steps are given. Whoever runs the scenario sets it, on the scenario's thread. */
public interface Scope {
    ThreadLocal<Scope> CURRENT = new ThreadLocal<>();

    RunContext context();

    Evidence evidence();

    FeatureFiles files();

    /** Called before the first step. It may throw, as a step does. */
    default void begin() {}

    /** Called after the last step. It may throw, as a step does. */
    default void end() {}
}
