package org.slabcheck.runner.faults;

import static org.slabcheck.runner.faults.OwnTransport.UPWIND;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.Slab;

/** Mistakes in the flux and its loop. */
final class TransportFaults {
    static final List<Fault> ALL = List.of(
            flux("downwind-flux", "the flux takes the downwind cell", (mu, courant) -> Math.min(mu, 0)),
            flux("central-flux", "the flux is the mean of both cells' fluxes", (mu, courant) -> mu / 2),
            flux("full-range-flux", "the half-range integrals run over all directions", (mu, courant) -> mu),
            flux(
                    "quadrature-weight",
                    "the flux doubles the weight of the quadrature's end nodes",
                    (mu, courant) -> mu == 1 ? 2 : Math.max(mu, 0)),
            Fault.of(
                    "halved-flux",
                    "the flux has a factor 1/2 too many",
                    simulation -> Rebuild.transport(simulation, (slab, t, dt) -> slab.transport(t, dt / 2))),
            Fault.of("cell-width", "the flux difference is divided by length/(cells - 1)", TransportFaults::tooWide),
            Fault.of(
                    "update-in-place",
                    "a cell's flux uses its left neighbour's new value",
                    Control.REBUILT,
                    TransportFaults::inPlace));

    private TransportFaults() {}

    private static Fault flux(String name, String mistake, DoubleBinaryOperator flux) {
        return Fault.of(name, mistake, Control.REBUILT, OwnTransport.with(flux));
    }

    private static Simulation tooWide(Simulation simulation) {
        double ratio = 1 - 1.0 / simulation.problem().grid().cells();
        return Rebuild.transport(simulation, (slab, t, dt) -> slab.transport(t, ratio * dt));
    }

    private static Simulation inPlace(Simulation simulation) {
        return Rebuild.transport(simulation, new OwnTransport(UPWIND) {
            @Override
            Atoms forNextCell(Slab slab, int cell, Atoms before) {
                return close(slab, cell, slab.moments(cell));
            }
        });
    }
}
