package org.slabcheck.runner.faults;

import static org.slabcheck.runner.faults.OwnTransport.UPWIND;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slabcheck.solver.Ansatz;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.ClosureOptions;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.Slab;

/** Mistakes in the closure, and silent repairs of the moments. */
final class ClosureFaults {
    static final List<Fault> ALL = List.of(
            Fault.inClosure(
                    "loose-closure",
                    "Newton's method stops at a gradient of 1e-3",
                    right -> withOptions(right, 1e-3, 0)),
            Fault.inClosure(
                    "coarse-quadrature",
                    "the closure has 6 nodes on each half range, whatever is asked",
                    right -> withOptions(right, ClosureOptions.DEFAULT.tolerance(), 6)),
            Fault.inClosure(
                    "floored-ansatz",
                    "against underflow, each node of the ansatz gets at least 1e-4 of the mass",
                    right -> isEntropy(right) && right.basis().kind() == Basis.Kind.FULL ? new Floored(right) : right),
            Fault.of(
                    "unconverged-closure",
                    "every other step keeps the last step's multipliers, with no Newton iteration",
                    Control.REBUILT,
                    ClosureFaults::stale),
            Fault.inClosure(
                    "wrong-closure",
                    "P_N stands in for every closure of full moments",
                    right -> right.basis().kind() == Basis.Kind.FULL && right.isRealizable()
                            ? Closure.of("P" + right.basis().order())
                            : right),
            Fault.of("next-order", "M_N is solved as M_N+1, and the last moment is dropped", ClosureFaults::oneHigher)
                    .then((asked, state) -> ResultFaults.cut(state, asked.closure())),
            Fault.of(
                    "split-as-full",
                    "half and mixed moments are solved as full moments",
                    simulation -> simulation.closure().basis().kind() == Basis.Kind.FULL
                            ? simulation
                            : Rebuild.closure(simulation, fullMoments(simulation.closure(), 0))),
            Fault.of(
                    "silent-regularisation",
                    "every step mixes 1e-5 of the isotropic state into every cell",
                    Rebuild.everyCell((slab, u) -> towardsIsotropy(u, 1 - 1e-5))),
            Fault.of(
                    "clipped-density", "a density below 1e-6 is silently raised to it", Rebuild.everyCell((slab, u) -> {
                        u[0] = Math.max(u[0], 1e-6);
                        return u;
                    })),
            Fault.of(
                    "clipped-flux",
                    "moments with |u1| above 0.85 u0 are silently scaled back",
                    Rebuild.everyCell((slab, u) -> {
                        double flux = Math.abs(slab.closure().basis().toMonomial(u)[1]);
                        return u[0] > 0 && flux > 0.85 * u[0] ? towardsIsotropy(u, 0.85 * u[0] / flux) : u;
                    })),
            Fault.of("mass-leak", "the whole run loses 1e-6 of its mass", Rebuild.everyCell((slab, u) -> {
                Arrays.setAll(u, k -> u[k] * (1 - 1e-6 / slab.steps()));
                return u;
            })));

    private ClosureFaults() {}

    private static double[] towardsIsotropy(double[] moments, double kept) {
        Arrays.setAll(moments, k -> k == 0 ? moments[0] : kept * moments[k]);
        return moments;
    }

    private static Closure withOptions(Closure right, double tolerance, int nodes) {
        if (!isEntropy(right) || right.basis().kind() != Basis.Kind.FULL) {
            return right;
        }
        return Closure.of(
                "M" + right.basis().order(), new ClosureOptions(tolerance, nodes, ClosureOptions.DEFAULT.iterations()));
    }

    private static Closure fullMoments(Closure right, int higher) {
        return Closure.of("M" + (right.basis().order() + higher));
    }

    private static Simulation oneHigher(Simulation simulation) {
        Closure right = simulation.closure();
        return isEntropy(right) && right.basis().kind() == Basis.Kind.FULL
                ? Rebuild.closure(simulation, fullMoments(right, 1))
                : simulation;
    }

    private static Simulation stale(Simulation simulation) {
        if (!isEntropy(simulation.closure())) {
            return simulation;
        }
        Map<Integer, Atoms> last = new HashMap<>();
        return Rebuild.transport(simulation, new OwnTransport(UPWIND) {
            @Override
            Atoms close(Slab slab, int cell, double[] moments) {
                Atoms old = last.remove(cell);
                if (old != null && density(old) > 0) {
                    double factor = moments[0] / density(old);
                    return withMasses(old, mass -> factor * mass);
                }
                Atoms fresh = super.close(slab, cell, moments);
                last.put(cell, fresh);
                return fresh;
            }
        });
    }

    static boolean isEntropy(Closure closure) {
        double[] isotropic = new double[closure.basis().size()];
        isotropic[0] = 1;
        return closure.ansatz(isotropic).multipliers().length > 0;
    }

    private static double density(Atoms atoms) {
        double sum = 0;
        for (int q = 0; q < atoms.size(); q++) {
            sum += atoms.mass(q);
        }
        return sum;
    }

    private static Atoms withMasses(Atoms atoms, DoubleUnaryOperator change) {
        double[] directions = new double[atoms.size()];
        double[] masses = new double[atoms.size()];
        Arrays.setAll(directions, atoms::direction);
        Arrays.setAll(masses, q -> change.applyAsDouble(atoms.mass(q)));
        return Atoms.of(directions, masses);
    }

    private record Floored(Closure right) implements Closure {
        @Override
        public Basis basis() {
            return right.basis();
        }

        @Override
        public Ansatz ansatz(double[] moments, @Nullable Ansatz guess) {
            Ansatz ansatz = right.ansatz(moments, guess);
            Atoms raised = withMasses(ansatz.atoms(), mass -> Math.max(mass, 1e-4 * moments[0]));
            double factor = moments[0] / density(raised);
            return Ansatz.of(
                    withMasses(raised, mass -> factor * mass),
                    ansatz.multipliers(),
                    ansatz.iterations(),
                    ansatz.regularisation());
        }
    }
}
