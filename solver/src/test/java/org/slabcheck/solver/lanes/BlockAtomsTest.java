package org.slabcheck.solver.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.solver.Ansatz;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.Problems;
import org.slabcheck.solver.SeededStates;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.Timing;

class BlockAtomsTest {
    /** Hides that a closure has a tuned form. */
    private record Hidden(Closure closure) implements Closure {
        @Override
        public Basis basis() {
            return closure.basis();
        }

        @Override
        public Ansatz ansatz(double[] moments, Ansatz guess) {
            return closure.ansatz(moments, guess);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"K1", "K2", "K3", "K4", "K9", "QMOM1", "QMOM5", "QMOM11"})
    void aBlockHasTheBitsOfSingleCellsInsideOnTheBoundaryAndInAVacuum(String model) {
        Closure closure = Closure.of(model);
        assertThat(step(closure)).containsExactly(step(new Hidden(closure)));
    }

    private static double[] step(Closure closure) {
        Random random = new Random(1);
        Problem problem = Problems.of(300, Problems.VOID, Field.constant(0), Problems.MIRROR);
        return Problems.moments(Simulation.of(problem, closure, Timing.of(1.0 / 300, 1))
                .withScheme((slab, t, dt) -> {
                    for (int cell = 0; cell < 300; cell += 1 + random.nextInt(2)) {
                        double share = random.nextInt(4) == 0 ? 0 : SeededStates.decades(random, 1 + cell % 16);
                        slab.setMoments(cell, SeededStates.inside(closure.basis(), share, random));
                    }
                    slab.transport(t, dt);
                })
                .run());
    }
}
