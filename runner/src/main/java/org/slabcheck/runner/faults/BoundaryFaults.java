package org.slabcheck.runner.faults;

import static org.slabcheck.runner.faults.OwnTransport.UPWIND;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Boundary;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Initial;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.Slab;

/** Mistakes in the boundary and initial conditions. */
final class BoundaryFaults {
    private static final int ANGLES = 32;

    static final List<Fault> ALL = List.of(
            Fault.of(
                    "swapped-boundaries",
                    "the left and right boundary data change places",
                    simulation -> Rebuild.problem(
                            simulation, p -> new Problem(p.grid(), p.medium(), p.initial(), p.right(), p.left()))),
            Fault.of(
                    "ghost-off-by-one",
                    "the left periodic ghost cell copies the last cell but one",
                    Control.REBUILT,
                    BoundaryFaults::offByOne),
            Fault.of(
                    "mirror-keeps-direction",
                    "a mirror's ghost cell is a copy, with mu not reversed",
                    Control.REBUILT,
                    BoundaryFaults::copyingMirror),
            Fault.of(
                    "mirror-misses-u3",
                    "a mirror changes the sign of u1, but not that of u3",
                    Control.REBUILT,
                    BoundaryFaults::halfMirror),
            ends(
                    "weak-inflow",
                    "the boundary data are 10 % too small",
                    end -> end instanceof Boundary.Inflow data && data.psi() instanceof Field psi
                            ? new Boundary.Inflow(ChangedField.times(0.9, psi))
                            : end),
            ends(
                    "frozen-inflow",
                    "the boundary data stays that of t = 0",
                    end -> end instanceof Boundary.Inflow data && data.psi() instanceof Field psi
                            ? new Boundary.Inflow(ChangedField.atTimeZero(psi))
                            : end),
            ends(
                    "closed-ends",
                    "an open end reflects",
                    end -> end instanceof Boundary.Inflow ? new Boundary.Mirror() : end),
            ends(
                    "periodic-as-mirror",
                    "periodic ends reflect",
                    end -> end instanceof Boundary.Periodic ? new Boundary.Mirror() : end),
            Fault.of(
                    "one-kind-of-end",
                    "a mirror on the left makes the right end one too",
                    simulation -> Rebuild.problem(
                            simulation,
                            p -> new Problem(
                                    p.grid(),
                                    p.medium(),
                                    p.initial(),
                                    p.left(),
                                    p.left() instanceof Boundary.Mirror ? p.left() : p.right()))),
            Fault.of(
                    "pulse-even-in-angle",
                    "a pulse's directions are spread evenly in the angle, not in its cosine mu",
                    BoundaryFaults::evenInAngle),
            Fault.of(
                    "centred-pulse",
                    "a pulse starts in the middle of the slab, wherever it should",
                    simulation -> Rebuild.problem(
                            simulation,
                            p -> withPulseAt(p, (p.grid().left() + p.grid().right()) / 2))),
            Fault.of(
                    "pulse-in-one-cell",
                    "a pulse on a cell's edge goes wholly into the right cell",
                    simulation -> Rebuild.problem(simulation, BoundaryFaults::lopsided)));

    private BoundaryFaults() {}

    private static Fault ends(String name, String mistake, UnaryOperator<Boundary> change) {
        return Fault.of(
                name,
                mistake,
                simulation -> Rebuild.problem(
                        simulation,
                        p -> new Problem(
                                p.grid(), p.medium(), p.initial(), change.apply(p.left()), change.apply(p.right()))));
    }

    private static Simulation offByOne(Simulation simulation) {
        if (!(simulation.problem().left() instanceof Boundary.Periodic)) {
            return simulation;
        }
        return Rebuild.transport(simulation, new OwnTransport(UPWIND) {
            @Override
            double[] moments(Slab slab, int cell, double t) {
                return super.moments(slab, cell < 0 ? slab.grid().cells() - 2 : cell, t);
            }
        });
    }

    private static Simulation copyingMirror(Simulation simulation) {
        if (!(simulation.problem().right() instanceof Boundary.Mirror)) {
            return simulation;
        }
        return Rebuild.transport(simulation, new OwnTransport(UPWIND) {
            @Override
            double[] moments(Slab slab, int cell, double t) {
                return super.moments(slab, Math.min(cell, slab.grid().cells() - 1), t);
            }
        });
    }

    private static Simulation halfMirror(Simulation simulation) {
        Basis basis = simulation.closure().basis();
        boolean left = simulation.problem().left() instanceof Boundary.Mirror;
        boolean right = simulation.problem().right() instanceof Boundary.Mirror;
        if (basis.kind() != Basis.Kind.FULL || basis.order() < 3 || !(left || right)) {
            return simulation;
        }
        return Rebuild.transport(simulation, new OwnTransport(UPWIND) {
            @Override
            double[] moments(Slab slab, int cell, double t) {
                double[] moments = super.moments(slab, cell, t);
                if ((left && cell < 0) || (right && cell == slab.grid().cells())) {
                    double[] monomial = basis.toStandard(moments);
                    monomial[3] = -monomial[3];
                    return basis.fromStandard(monomial);
                }
                return moments;
            }
        });
    }

    /** It turns the background too, which is all but empty beside a pulse. */
    private static Simulation evenInAngle(Simulation simulation) {
        if (simulation.problem().initial().weight() == 0) {
            return simulation;
        }
        double[] directions = new double[ANGLES];
        Arrays.setAll(directions, i -> StrictMath.cos(Math.PI * (i + 0.5) / ANGLES));
        return simulation.withScheme((slab, t, dt) -> {
            for (int cell = 0; slab.step() == 0 && cell < slab.grid().cells(); cell++) {
                double[] masses = new double[ANGLES];
                Arrays.fill(masses, slab.density(cell) / ANGLES);
                slab.setMoments(
                        cell,
                        Atoms.of(directions, masses).moments(slab.closure().basis()));
            }
            simulation.scheme().step(slab, t, dt);
        });
    }

    private static Problem lopsided(Problem p) {
        return withPulseAt(
                p,
                Math.min(p.initial().position() + p.grid().width() / 4, p.grid().right()));
    }

    private static Problem withPulseAt(Problem p, double position) {
        if (p.initial().weight() == 0) {
            return p;
        }
        Initial initial = new Initial(p.initial().psi(), position, p.initial().weight());
        return new Problem(p.grid(), p.medium(), initial, p.left(), p.right());
    }
}
