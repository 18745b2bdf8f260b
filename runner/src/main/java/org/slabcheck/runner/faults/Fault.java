package org.slabcheck.runner.faults;

import java.util.function.UnaryOperator;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.State;

/**
 * One wrong solver.
 *
 * @param control the correct solver that differs from it by nothing but the fault
 * @param before what it does to a simulation. It leaves alone one that the fault has no part in.
 * @param after what it does to the final state
 */
record Fault(
        String name, String mistake, Control control, UnaryOperator<Simulation> before, UnaryOperator<State> after) {

    static Fault of(String name, String mistake, UnaryOperator<Simulation> before) {
        return of(name, mistake, Control.LIBRARY, before);
    }

    static Fault of(String name, String mistake, Control control, UnaryOperator<Simulation> before) {
        return new Fault(name, mistake, control, before, state -> state);
    }

    static Fault inResult(String name, String mistake, UnaryOperator<State> after) {
        return new Fault(name, mistake, Control.LIBRARY, Control.LIBRARY.change, after);
    }
}
