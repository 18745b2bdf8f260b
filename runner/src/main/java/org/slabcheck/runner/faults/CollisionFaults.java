package org.slabcheck.runner.faults;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.Scheme;
import org.slabcheck.solver.Slab;
import org.slabcheck.solver.WarmStart;

/** Mistakes in the collision operator and its time step. */
final class CollisionFaults {
    private static final Closure PROBE = Closure.of("P3");
    private static final double[] ISOTROPIC = {0, 1, 1, 1};
    private static final double[] LAPLACE_BELTRAMI = {0, 1, 3, 6};

    static final List<Fault> ALL = List.of(
            Fault.inOperator(
                    "missing-half",
                    "the Laplace-Beltrami operator lacks its factor 1/2",
                    right -> has(right, LAPLACE_BELTRAMI) ? Collision.laplaceBeltrami(1) : right),
            Fault.inOperator(
                    "wrong-eigenvalue",
                    "Laplace-Beltrami's eigenvalue is k^2, not k(k + 1)/2",
                    CollisionFaults::squares),
            isotropic(
                    "third-mode-unscattered",
                    "isotropic scattering stops at the second moment",
                    k -> k == 1 || k == 2 ? 1 : 0),
            isotropic("no-gain-term", "isotropic scattering removes particles and returns none", k -> 1),
            Fault.inOperator(
                    "ignored-kernel",
                    "every kernel scatters isotropically",
                    right -> isLaplaceBeltrami(right) || has(right, ISOTROPIC) ? right : Collision.isotropic()),
            Fault.inOperator(
                    "ignored-scattering",
                    "the collision term is left out",
                    right -> closure -> new Diagonal(closure.basis().size(), k -> 0)),
            Fault.inOperator(
                    "collision-sign",
                    "isotropic scattering has its gain and loss terms swapped",
                    right -> has(right, ISOTROPIC)
                            ? closure -> new Diagonal(closure.basis().size(), k -> k == 0 ? 0 : -1)
                            : right),
            Fault.of("explicit-collisions", "the sources are explicit", Rebuild.scheme(Scheme.IMEX, Scheme.EXPLICIT))
                    .with(new Fault.Parts(closure -> closure, right -> closure -> new Explicit(right.on(closure)))),
            Fault.of(
                    "trapezoidal-collisions",
                    "the sources take the trapezoidal rule, which does not damp stiff modes",
                    Rebuild.scheme(Scheme.IMEX, CollisionFaults::trapezoidal)));

    private CollisionFaults() {}

    private static Fault isotropic(String name, String mistake, IntToDoubleFunction rate) {
        return Fault.inOperator(name, mistake, right -> has(right, ISOTROPIC) ? withRates(right, rate) : right);
    }

    /** It keeps the first mode's rate, whatever the operator's factor. */
    private static Collision squares(Collision right) {
        if (!isLaplaceBeltrami(right)) {
            return right;
        }
        double first = right.on(PROBE).decayRates().orElseThrow()[1];
        return withRates(right, k -> first * k * k);
    }

    private static Collision withRates(Collision right, IntToDoubleFunction rate) {
        return closure -> closure.basis().kind() == Basis.Kind.FULL
                ? new Diagonal(closure.basis().size(), rate)
                : right.on(closure);
    }

    /** An operator is known only by what it does, so it is told by its eigenvalues. */
    private static boolean has(Collision collision, double[] rates) {
        return Arrays.equals(collision.on(PROBE).decayRates().orElse(null), rates);
    }

    /** With any factor. */
    private static boolean isLaplaceBeltrami(Collision collision) {
        return collision
                .on(PROBE)
                .decayRates()
                .filter(rates -> rates[2] == 3 * rates[1] && rates[3] == 6 * rates[1])
                .isPresent();
    }

    private static void trapezoidal(Slab slab, double t, double dt) {
        slab.transport(t, dt);
        slab.explicitSources(slab.snapshot(), t, dt / 2);
        slab.implicitSources(t + dt, dt / 2);
    }

    private record Explicit(Collision.Operator right) implements Collision.Operator {
        @Override
        public double[] apply(double[] moments, WarmStart cell) {
            return right.apply(moments, cell);
        }

        @Override
        public double[] implicitStep(double[] moments, double step, WarmStart cell) {
            double[] next = apply(moments, cell).clone();
            Arrays.setAll(next, k -> moments[k] + step * next[k]);
            return next;
        }

        @Override
        public Optional<double[]> decayRates() {
            return right.decayRates();
        }
    }

    private record Diagonal(int size, IntToDoubleFunction rate) implements Collision.Operator {
        @Override
        public double[] apply(double[] moments, WarmStart cell) {
            return each(k -> -rate.applyAsDouble(k) * moments[k]);
        }

        @Override
        public double[] implicitStep(double[] moments, double step, WarmStart cell) {
            return each(k -> moments[k] / (1 + step * rate.applyAsDouble(k)));
        }

        @Override
        public Optional<double[]> decayRates() {
            return Optional.of(each(rate));
        }

        private double[] each(IntToDoubleFunction value) {
            double[] values = new double[size];
            Arrays.setAll(values, value);
            return values;
        }
    }
}
