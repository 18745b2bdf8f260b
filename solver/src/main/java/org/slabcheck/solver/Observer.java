package org.slabcheck.solver;

/**
 * Watches a run, on the thread that started it. It sees moments as the scheme leaves them, before the closure can
 * regularise or refuse them. The state changes once the call returns, so copy what you keep.
 */
@FunctionalInterface
public interface Observer {
    /** Called with the initial state, as step 0, and after every step. */
    void afterStep(State state);

    /** Called after each stage within a step, while the state's step and time are still those of the step's start. */
    default void afterStage(State state) {}
}
