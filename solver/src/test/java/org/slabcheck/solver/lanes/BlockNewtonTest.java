package org.slabcheck.solver.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.slabcheck.solver.vector.Lanes.WIDTH;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.solver.Atoms;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.ClosureOptions;
import org.slabcheck.solver.ComputationException;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Problems;
import org.slabcheck.solver.Realizability;
import org.slabcheck.solver.SeededStates;
import org.slabcheck.solver.closure.NodalClosure;
import org.slabcheck.solver.numerics.Exponential;
import org.slabcheck.solver.numerics.Quadrature;
import org.slabcheck.solver.numerics.Vectors;

/** What the theorem needs of the tuned closure, where its shortcuts are least safe. */
class BlockNewtonTest {
    /** A loose tolerance accepts long Newton steps, and a state near the boundary gives steps that are noise. */
    @ParameterizedTest
    @CsvSource({"M1, 0.1", "M3, 0.1", "M3, 1e-3", "M2, 1e-9", "M3, 1e-9", "M5, 1e-9", "HM1, 1e-9", "MM2, 1e-6"})
    void theAnsatzIsNeverNegativeAndHasTheMoments(String model, double tolerance) {
        NodalClosure closure = (NodalClosure) Closure.of(model, new ClosureOptions(tolerance, 0, 200));
        Quadrature rule = closure.quadrature();
        Random random = new Random(1);
        try (Cells cells = cells(closure)) {
            Block block = cells.blocks[0];
            BlockClosure tuned = BlockClosure.of(closure).get();
            double[] psi = cells.ownWorkspace().psi;
            for (int call = 0; call < 12; call++) {
                // New states, then the same ones twice more, which the extrapolation finds almost solved.
                for (int lane = 0; lane < WIDTH && call % 3 == 0; lane++) {
                    cells.set(lane, beamOnANode(closure, random));
                }
                tuned.close(block, psi, cells.ownWorkspace());
                for (int lane = 0; lane < WIDTH; lane++) {
                    double[] values = Block.get(psi, lane);
                    double[] masses = IntStream.range(0, values.length)
                            .mapToDouble(q -> values[q] * rule.weights[q])
                            .toArray();
                    double[] moments = Vectors.times(rule.tabulate(closure.basis()::at), masses);
                    double[] given = cells.get(lane);
                    assertThat(IntStream.range(0, masses.length)).allMatch(q -> masses[q] >= 0);
                    assertThat(moments[0]).isCloseTo(given[0], within(1e-14 * given[0]));
                    // Scaling to the density can add as much again as the tolerance.
                    double allowed = 2 * tolerance + block.tally.largestRegularisation;
                    assertThat(moments).containsExactly(given, within(allowed * given[0]));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"M1", "M2", "M3"})
    void powerSumsGiveThePartsThatTheNodesDoAndEachIsRealizable(String model) {
        NodalClosure closure = (NodalClosure) Closure.of(model);
        Basis basis = closure.basis();
        Random random = new Random(2);
        PowerSums sums = new PowerSums(closure, 0.5);
        Quadrature rule = closure.quadrature();
        try (Cells cells = cells(closure)) {
            Workspace w = cells.ownWorkspace();
            for (int call = 0; call < 5; call++) {
                // Narrow peaks anywhere, times a factor 1 + bᵀδ of the largest size that is accepted.
                for (int lane = 0; lane < WIDTH; lane++) {
                    double centre = random.nextDouble(-1.2, 1.2);
                    double sharpness = 1e4 * SeededStates.decades(random, 4);
                    Block.set(
                            w.psi,
                            lane,
                            Arrays.stream(rule.nodes)
                                    .map(mu -> Exponential.of(-sharpness * (mu - centre) * (mu - centre)))
                                    .toArray());
                    Block.set(
                            w.step,
                            lane,
                            random.doubles(basis.size(), -0.5 / basis.size(), 0.5 / basis.size())
                                    .toArray());
                    w.step[lane] += 1;
                }
                sums.hessian(w.psi, w);
                sums.split(w.step, w);
                for (int lane = 0; lane < WIDTH; lane++) {
                    double[] masses = Vectors.combination(Block.get(w.step, lane), rule.tabulate(basis::at));
                    double[] psi = Block.get(w.psi, lane);
                    Arrays.setAll(masses, q -> masses[q] * psi[q] * rule.weights[q]);
                    double[] parts = Block.get(w.parts, lane);
                    for (int part = 0; part < 4; part++) {
                        int sign = part < 2 ? -1 : 1;
                        boolean leaves = part == 1 || part == 2;
                        double[] expected = Atoms.of(rule.nodes, masses)
                                .moments(
                                        basis,
                                        mu -> Math.copySign(1, mu) != sign
                                                ? 0
                                                : leaves ? Math.abs(mu) / 2 : 1 - Math.abs(mu) / 2);
                        double[] found = Arrays.copyOfRange(parts, part * basis.size(), (part + 1) * basis.size());
                        // Half of the 64 ulp that the allowance of Realizability grants a moment.
                        assertThat(found).containsExactly(expected, within(32 * Math.ulp(1.0) * expected[0]));
                        assertThat(Realizability.of(basis).holds(found)).isTrue();
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-3, 0, Double.NaN, Double.POSITIVE_INFINITY})
    void aBadDensityIsReportedWithItsCell(double density) {
        NodalClosure closure = (NodalClosure) Closure.of("M1");
        try (Cells cells = cells(closure)) {
            cells.set(37, new double[] {density, 0.5});
            Workspace workspace = cells.ownWorkspace();
            assertThatThrownBy(() -> BlockClosure.of(closure).get().close(cells.blocks[0], workspace.psi, workspace))
                    .isInstanceOf(ComputationException.class)
                    .hasMessageContaining("cell 38 of");
        }
    }

    private static Cells cells(Closure closure) {
        return new Cells(Problems.of(WIDTH, Problems.VOID, Field.constant(1), Problems.PERIODIC), closure, 1, 1);
    }

    /** With an isotropic share of 1e-13 to 1. */
    private static double[] beamOnANode(NodalClosure closure, Random random) {
        double[] nodes = closure.quadrature().nodes;
        double[] moments = Vectors.times(
                1 - SeededStates.decades(random, 13), closure.basis().at(nodes[random.nextInt(nodes.length)]));
        moments[0] = 1;
        return Vectors.times(SeededStates.decades(random, 8), moments);
    }
}
