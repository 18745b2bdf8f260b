package org.slabcheck.exact.closed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.exact.angle.Exchange;
import org.slabcheck.exact.request.Medium;
import org.slabcheck.exact.request.Model;
import org.slabcheck.solver.Box;

/** ∂u/∂t = −∂⟨μbψ⟩/∂x + σs⟨bCψ⟩ + ν⟨b⟩u₀/2 + ⟨bQ⟩ − σa·u at a ring's points. A state lists each moment at all points. */
final class MomentSystem {
    final Ring ring;
    final Basis basis;

    private final SlabProblem problem;
    private final Projected initial;
    private final Projected source;
    private final List<Ansatz> closures = new ArrayList<>();
    private final double[][] flux;
    /** Cb, on this side of the mirror and beyond it. The operator is symmetric, so ⟨bCψ⟩ = ⟨ψCb⟩. */
    private final double[][][] collided;

    private final double[] isotropic;

    MomentSystem(SlabProblem problem, Model model, Box box, int points, int level) {
        this.problem = problem;
        ring = new Ring(problem, points);
        basis = new Basis(model, 12 + 2 * model.order() + 4 * level);
        initial = new Projected(problem.initial(), box, basis, level);
        source = new Projected(problem.source(), box, basis, level);
        Ansatz atoms = model.family() == Model.Family.K || model.family() == Model.Family.QMOM
                ? new PrincipalAtoms(basis)
                : null;
        for (int j = 0; j < points; j++) {
            closures.add(atoms != null ? atoms : new LeastEntropy(basis));
        }
        double[] mu = basis.directions.mu;
        flux = Arrays.stream(basis.values)
                .map(b -> IntStream.range(0, mu.length)
                        .mapToDouble(i -> mu[i] * b[i])
                        .toArray())
                .toArray(double[][]::new);
        Exchange exchange = new Exchange(problem.collision(), basis.directions);
        collided = new double[][][] {
            Arrays.stream(basis.values).map(exchange::apply).toArray(double[][]::new),
            Arrays.stream(basis.values)
                    .map(b -> reversed(exchange.apply(reversed(b))))
                    .toArray(double[][]::new)
        };
        isotropic = basis.means(basis.values, basis.power(0));
    }

    private static double[] reversed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[values.length - 1 - i])
                .toArray();
    }

    double[] start() {
        double[] state = new double[basis.size() * ring.points];
        for (int j = 0; j < ring.points; j++) {
            double[] moments = finite("the initial state", initial, 0, j);
            for (int k = 0; k < moments.length; k++) {
                state[k * ring.points + j] = moments[k];
            }
        }
        return state;
    }

    private double[] finite(String name, Projected datum, double t, int point) {
        double[] moments = datum.at(t, ring.x(point), ring.isImage(point));
        if (!Double.isFinite(moments[0])) {
            throw new IllegalArgumentException(name + " is " + moments[0] + " at t = " + (float) t + ", x = "
                    + (float) ring.x(point) + "; it must be finite");
        }
        return moments;
    }

    double[] moment(double[] state, int k) {
        return Arrays.copyOfRange(state, k * ring.points, (k + 1) * ring.points);
    }

    /** The ansatz at each point; empty if one has none. */
    Optional<List<double[]>> close(double[] state) {
        IntStream points = IntStream.range(0, ring.points);
        List<double[]> psi = (ring.points > 40 ? points.parallel() : points)
                .mapToObj(j -> closures.get(j)
                        .of(IntStream.range(0, basis.size())
                                .mapToDouble(k -> state[k * ring.points + j])
                                .toArray()))
                .flatMap(Optional::stream)
                .toList();
        return psi.size() == ring.points ? Optional.of(psi) : Optional.empty();
    }

    double[] rate(double t, double[] state, List<double[]> psi) {
        double[] rate = new double[state.length];
        for (int k = 0; k < basis.size(); k++) {
            System.arraycopy(ring.derivative(means(flux[k], psi)), 0, rate, k * ring.points, ring.points);
        }
        for (int j = 0; j < ring.points; j++) {
            Medium medium = Medium.at(problem, t, ring.x(j));
            double[] born = finite("the source", source, t, j);
            double[] scattered = basis.means(collided[ring.isImage(j) ? 1 : 0], psi.get(j));
            for (int k = 0; k < basis.size(); k++) {
                int at = k * ring.points + j;
                rate[at] = born[k]
                        + medium.scattering() * scattered[k]
                        + medium.multiplication() * state[j] * isotropic[k] / 2
                        - medium.absorption() * state[at]
                        - rate[at];
            }
        }
        return rate;
    }

    /** ⟨fψ⟩ at each point. */
    double[] means(double[] f, List<double[]> psi) {
        return psi.stream().mapToDouble(here -> basis.mean(f, here)).toArray();
    }
}
