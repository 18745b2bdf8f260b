package org.slabcheck.runner.faults;

import java.util.List;
import java.util.function.UnaryOperator;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Medium;
import org.slabcheck.solver.Scheme;
import org.slabcheck.solver.Simulation;

/** Mistakes in the source, the coefficients and the time loop. */
final class SourceFaults {
    static final List<Fault> ALL = List.of(
            source("doubled-source", "the source is added twice", q -> ChangedField.times(2, q)),
            source("frozen-source", "the source stays that of t = 0", ChangedField::atTimeZero),
            source("reversed-source", "the source's directions are in reverse order", ChangedField::reversed),
            Fault.of(
                    "source-at-wrong-time",
                    "the coefficients and source are taken at the step's start, not its end",
                    Rebuild.scheme(Scheme.IMEX, Scheme.IMEX_LAGGED)),
            medium(
                    "frozen-scattering",
                    "the scattering coefficient stays that of t = 0",
                    m -> new Medium(
                            m.collision(), m.absorption(), ChangedField.atTimeZero(m.scattering()), m.source())),
            medium(
                    "swapped-coefficients",
                    "absorption and scattering change places",
                    m -> new Medium(m.collision(), m.scattering(), m.absorption(), m.source())),
            Fault.of("collisions-without-step", "the collision step lacks its factor dt", SourceFaults::withoutStep),
            Fault.of("coefficients-at-edge", "the coefficients are half a cell off", SourceFaults::atEdge),
            Fault.of(
                    "dropped-last-step",
                    "the time loop ends one step early",
                    simulation -> simulation.withScheme((slab, t, dt) -> {
                        if (slab.step() + 1 < slab.steps()) {
                            simulation.scheme().step(slab, t, dt);
                        }
                    })),
            Fault.of(
                    "overshot-final-time",
                    "every step has the full length, so the last one passes the final time",
                    simulation -> simulation.withScheme((slab, t, dt) -> {
                        double full = simulation.timing().cfl() * slab.grid().width();
                        simulation.scheme().step(slab, slab.step() * full, full);
                    })));

    private SourceFaults() {}

    private static Fault medium(String name, String mistake, UnaryOperator<Medium> change) {
        return Fault.of(name, mistake, simulation -> Rebuild.medium(simulation, change));
    }

    private static Fault source(String name, String mistake, UnaryOperator<Field> change) {
        return medium(
                name,
                mistake,
                m -> m.source() instanceof Field q
                        ? new Medium(m.collision(), m.absorption(), m.scattering(), change.apply(q))
                        : m);
    }

    private static Simulation withoutStep(Simulation simulation) {
        double factor = 1 / simulation.timing().step(simulation.problem().grid());
        return Rebuild.medium(
                simulation,
                m -> new Medium(m.collision(), m.absorption(), ChangedField.times(factor, m.scattering()), m.source()));
    }

    private static Simulation atEdge(Simulation simulation) {
        double shift = simulation.problem().grid().width() / 2;
        return Rebuild.medium(
                simulation,
                m -> new Medium(
                        m.collision(),
                        ChangedField.shifted(m.absorption(), shift),
                        ChangedField.shifted(m.scattering(), shift),
                        m.source()));
    }
}
