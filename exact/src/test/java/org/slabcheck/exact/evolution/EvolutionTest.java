package org.slabcheck.exact.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.slabcheck.exact.evolution.Draw.slab;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.exact.Exact;
import org.slabcheck.exact.request.Model;
import org.slabcheck.exact.request.Places;
import org.slabcheck.exact.request.Request;
import org.slabcheck.exact.request.Solution;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.ComputationException;

class EvolutionTest {
    private static final Places WHOLE = Places.between(new double[] {0, 2});
    private static final String MIRRORS = "boundary.left=mirror;boundary.right=mirror;";
    private static final String RING = "boundary.left=;boundary.right=;boundary.periodic=true;";

    private static CaseFile with(String settings) {
        return slab(settings.split(";", -1));
    }

    private static Solution solve(String settings, String model, Places places, double tolerance) {
        return Exact.solve(with(settings), Request.of(Model.parse(model), places, 2, tolerance));
    }

    /** Nothing leaves a closed slab, so its mass is known whatever happens inside. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a flash | P1 | 2 | " + RING + "medium.source=500*step(t-0.101)*step(0.102-t)",
                "a thin source | S4 | 2 | " + RING
                        + "medium.source=1000*step(x-0.51)*step(0.511-x);medium.scattering=1",
                "a moving ridge | P1 | 2 | " + RING + "medium.source=exp(-((x-0.5-t)/0.02)^2)/(0.02*sqrt(pi))",
                "a needle in mu | kinetic | 2 | " + RING + "medium.source=exp(-((mu-0.3)/1e-4)^2)/(1e-4*sqrt(pi))",
                "a pulse on a mirror | P2 | 1 | " + MIRRORS
                        + "initial.delta.x=0;initial.delta.weight=1;medium.scattering=2",
                "a pulse on the seam | S4 | 2 | " + RING
                        + "initial.delta.x=2;initial.delta.weight=1;medium.absorption=0",
                "a pulse at time 0 | kinetic | 2 | time.final=0;initial.delta.x=0.3;initial.delta.weight=1",
                "births | DS4 | 80.34214769275067 | " + MIRRORS + "initial.psi=x;medium.multiplication=3",
                "a thickening | P3 | 4 | " + MIRRORS + "initial.psi=1+cos(pi*x);medium.scattering=1e4*t"
            })
    void theMassIsRight(String name, String model, double mass, String settings) {
        Solution solution = solve(settings, model, WHOLE, 1e-6);
        assertThat(solution.meets(1e-6)).as(name).isTrue();
        assertThat(solution.moments()[0][0]).as(name).isCloseTo(mass / 2, within(solution.errors()[0]));
    }

    /** P1 is the telegraph equation. Steps that were too long would damp this wave away on every level alike. */
    @Test
    void aWaveSurvivesManyRounds() {
        double sigma = 0.02;
        double time = 60;
        double omega = Math.sqrt(Math.PI * Math.PI / 3 - sigma * sigma / 4);
        double amplitude =
                Math.exp(-sigma * time / 2) * (Math.cos(omega * time) + sigma / (2 * omega) * Math.sin(omega * time));
        Solution solution = solve(
                RING + "time.final=60;medium.scattering=0.02;initial.psi=1+cos(pi*x)", "P1", Places.points(0), 1e-3);
        assertThat(solution.moments()[0][0]).isCloseTo(2 + 2 * amplitude, within(solution.errors()[0]));
        assertThat(solution.meets(1e-3)).isTrue();
    }

    @Test
    void onTheFrontOfABeamTheBarSpansBothSides() {
        Solution solution = solve(
                "boundary.left=;boundary.left.beam=0.5;boundary.left.current=1;medium.absorption=1",
                "kinetic",
                Places.points(0.49, 0.5, 0.51),
                1e-6);
        assertThat(solution.moments()[0][0]).isCloseTo(2 * Math.exp(-0.98), within(1e-10));
        assertThat(solution.moments()[2][0]).isCloseTo(0, within(1e-10));
        assertThat(solution.errors()[1])
                .isGreaterThan(Math.max(solution.moments()[1][0], 2 * Math.exp(-1) - solution.moments()[1][0]));
        assertThat(solution.errors()[2]).isLessThan(1e-6);
        assertThat(solution.currents().leftIn()).isCloseTo(1, within(1e-10));
    }

    @Test
    void aPointOnADeltaHasNoBound() {
        Solution solution = solve("initial.delta.x=1;initial.delta.weight=1", "DS2", Places.points(1.5, 1.4), 1e-3);
        assertThat(solution.errors()[0]).isInfinite();
        assertThat(solution.errors()[1]).isLessThan(1e-6);
    }

    @Test
    void aToleranceOutOfReachGivesTheBestSolutionAndShowsProgress() {
        List<String> lines = new ArrayList<>();
        CaseFile file = CaseFile.builtIn("layered-slab");
        Request request = new Request(Model.parse("S4"), Places.cells(file.grid()), 1, 1e-12, lines::add);
        Solution solution = Evolution.solve(file.description(), request, 0, 3e8, true);
        assertThat(solution.meets(1e-12)).isFalse();
        assertThat(solution.meets(1e-2)).isTrue();
        assertThat(lines).hasSizeGreaterThan(1).first().asString().contains("cells", "steps", "error");
    }

    @Test
    void cosineCoefficientsAreWithinTheirBar() {
        CaseFile file = CaseFile.builtIn("layered-slab");
        Places cells = Places.cells(file.grid());
        Solution rough = Exact.solve(file, Request.of(Model.parse("S4"), cells, 1, 1e-4), 8);
        Solution sharp = Exact.solve(file, Request.of(Model.parse("S4"), cells, 1, 3e-7), 8);
        for (int k = 0; k < 8; k++) {
            double miss = 0;
            for (int row = 0; row < cells.size(); row++) {
                miss += Math.cos(k * Math.PI * cells.x(row) / 2) * (rough.moments()[row][0] - sharp.moments()[row][0]);
            }
            assertThat(Math.abs(miss) / cells.size()).isPositive().isLessThan(rough.errors()[0]);
        }
    }

    @Test
    void theBitsAreTheSameOnAnyNumberOfThreads() {
        String settings =
                "medium.scattering=1+30*step(x-1)*(1+t);medium.g=0.3;boundary.left=1;medium.source=t*x*exp(mu)";
        List<Solution> solutions = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            solutions.add(pool.submit(() -> solve(settings, "kinetic", Places.points(0.3, 1.1), 0.05))
                    .join());
            pool.shutdown();
        }
        assertThat(solutions.get(0)).usingRecursiveComparison().isEqualTo(solutions.get(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "medium.absorption=0.5-t | medium.absorption",
                "medium.source=log(0.5-t) | medium.source",
                "initial.psi=sqrt(1-x) | initial.psi",
                "boundary.right=sqrt(0.5-t) | boundary.right",
                MIRRORS + "initial.psi=1;medium.multiplication=800 | grows past the largest number"
            })
    void badDataAreRefusedByName(String settings, String words) {
        assertThatThrownBy(() -> solve(settings, "S2", WHOLE, 1e-3))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aFeatureThatNoMeshCanFollowIsNotMissedInSilence() {
        assertThatThrownBy(() -> solve("medium.source=1e6*step(x-0.5-t)*step(0.500001+t-x)", "S2", WHOLE, 1e-3))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("no error bar");
    }
}
