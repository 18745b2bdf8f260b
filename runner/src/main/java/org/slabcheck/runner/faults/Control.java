package org.slabcheck.runner.faults;

import java.util.function.UnaryOperator;
import org.slabcheck.solver.Scheme;
import org.slabcheck.solver.Simulation;

/** The correct solvers that faults are seeded into. Only a scenario that its control passes can catch a fault. */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
enum Control {
    LIBRARY("the library's scheme", 1, simulation -> Rebuild.closure(simulation, simulation.closure())),
    REBUILT("the same with transport rebuilt outside", 1, OwnTransport.with(OwnTransport.UPWIND)),
    SECOND_ORDER("the library's second-order scheme", 2, simulation -> simulation.withScheme(Scheme.STRANG)),
    REBUILT_SECOND_ORDER("the same with the limiter rebuilt outside", 2, OwnSlopes.with(OwnSlopes::monotonisedCentral));

    final String description;
    /** The order that the black-box scenarios expect of it. */
    final int order;

    final UnaryOperator<Simulation> change;

    Control(String description, int order, UnaryOperator<Simulation> change) {
        this.description = description;
        this.order = order;
        this.change = change;
    }

    /** A rebuilt stage keeps no account of inflow or Newton iterations, so scenarios on those may fail with it. */
    boolean isRebuilt() {
        return this == REBUILT || this == REBUILT_SECOND_ORDER;
    }

    Fault unfaulted() {
        Fault right = Fault.of("control", description, this, change);
        return this == LIBRARY ? right.with(Fault.Parts.RIGHT) : right;
    }
}
