package org.slabcheck.runner.faults;

import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.Medium;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.State;

/**
 * One wrong solver.
 *
 * @param control the correct solver that differs from it by nothing but the fault
 * @param before what it does to a simulation. It leaves alone one that the fault has no part in.
 * @param after what it does to the final state of the simulation that was asked for
 * @param parts what it does where a scenario uses a closure or an operator without a run; none if it has no part there
 */
record Fault(
        String name,
        String mistake,
        Control control,
        UnaryOperator<Simulation> before,
        BiFunction<Simulation, State, State> after,
        @Nullable Parts parts) {

    record Parts(UnaryOperator<Closure> closure, UnaryOperator<Collision> collision) {
        static final Parts RIGHT = new Parts(closure -> closure, collision -> collision);
    }

    static Fault of(String name, String mistake, UnaryOperator<Simulation> before) {
        return of(name, mistake, Control.LIBRARY, before);
    }

    static Fault of(String name, String mistake, Control control, UnaryOperator<Simulation> before) {
        return new Fault(name, mistake, control, before, (asked, state) -> state, null);
    }

    static Fault inResult(String name, String mistake, UnaryOperator<State> after) {
        return of(name, mistake, Control.LIBRARY.change).then((asked, state) -> after.apply(state));
    }

    static Fault inClosure(String name, String mistake, UnaryOperator<Closure> change) {
        return of(name, mistake, simulation -> {
                    Closure wrong = change.apply(simulation.closure());
                    return wrong.equals(simulation.closure()) ? simulation : Rebuild.closure(simulation, wrong);
                })
                .with(new Parts(change, Parts.RIGHT.collision));
    }

    static Fault inOperator(String name, String mistake, UnaryOperator<Collision> change) {
        UnaryOperator<Medium> medium =
                m -> new Medium(change.apply(m.collision()), m.absorption(), m.scattering(), m.source());
        return of(name, mistake, simulation -> Rebuild.medium(simulation, medium))
                .with(new Parts(Parts.RIGHT.closure, change));
    }

    Fault with(Parts wrong) {
        return new Fault(name, mistake, control, before, after, wrong);
    }

    Fault then(BiFunction<Simulation, State, State> change) {
        return new Fault(name, mistake, control, before, change, parts);
    }
}
