package org.slabcheck.runner.faults;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.State;

/** Mistakes between a correct computation and its output. The library's own guards never see them. */
final class ResultFaults {
    static final List<Fault> ALL = List.of(
            cells("nan-in-one-cell", "the last moment of one cell is NaN", (state, cell) -> {
                double[] u = state.moments(cell);
                if (cell == state.grid().cells() / 3) {
                    u[u.length - 1] = Double.NaN;
                }
                return u;
            }),
            cells(
                    "shifted-output",
                    "the output starts one cell late",
                    (state, cell) -> state.moments((cell + 1) % state.grid().cells())),
            cells(
                    "halved-moments",
                    "the output's moments are means over mu, not integrals",
                    (state, cell) ->
                            Arrays.stream(state.moments(cell)).map(u -> u / 2).toArray()),
            cells("legendre-output", "the output holds Legendre moments, not monomial ones", (state, cell) -> {
                Basis basis = state.closure().basis();
                return basis.kind() == Basis.Kind.FULL ? basis.fromStandard(state.moments(cell)) : state.moments(cell);
            }));

    private ResultFaults() {}

    /** The first moments of a state, as if they were those of a closure with no more than these. */
    static State cut(State state, Closure closure) {
        int size = closure.basis().size();
        return new Changed(state, closure, (whole, cell) -> Arrays.copyOf(whole.moments(cell), size));
    }

    private static Fault cells(String name, String mistake, BiFunction<State, Integer, double[]> moments) {
        return Fault.inResult(name, mistake, state -> new Changed(state, state.closure(), moments));
    }

    private record Changed(State right, Closure closure, BiFunction<State, Integer, double[]> wrong) implements State {
        @Override
        public double[] moments(int cell) {
            return wrong.apply(right, cell);
        }

        @Override
        public double density(int cell) {
            return moments(cell)[0];
        }

        @Override
        public Grid grid() {
            return right.grid();
        }

        @Override
        public double time() {
            return right.time();
        }

        @Override
        public int step() {
            return right.step();
        }

        @Override
        public int steps() {
            return right.steps();
        }

        @Override
        public MassBalance mass() {
            return right.mass();
        }

        @Override
        public Effort effort() {
            return right.effort();
        }
    }
}
