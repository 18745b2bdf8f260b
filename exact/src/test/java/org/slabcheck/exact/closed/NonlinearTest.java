package org.slabcheck.exact.closed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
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
import org.slabcheck.solver.State;

class NonlinearTest {
    private static final CaseFile WAVE = CaseFile.parse("""
            domain = { left = 0, right = 1, cells = 10 }
            time.final = 0.2
            initial.psi = "exp(0.5 * mu * sin(2 * pi * x) + 2 * mu^2) + 0.3 * cos(2 * pi * x)"
            boundary.periodic = true
            [medium]
            scattering = 1
            absorption = "0.5 + 0.3 * cos(2 * pi * x)"
            source = "0.3 * (1 + mu^2 * t)"
            """, "wave");

    private static Solution solve(CaseFile file, String model, double tolerance) {
        return Exact.solve(file, Request.of(Model.parse(model), Places.cells(file.grid()), 2, tolerance));
    }

    /** The solver shares no numerics with this. Its limit from two grids is good to about 1e-4. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M1    | M2    | medium.collision=isotropic
            M2    | M3    | medium.collision=laplace-beltrami
            HM1   | MM1   | medium.g=0.3
            MM1   | M2    | medium.collision=laplace-beltrami
            K2    | M2    | medium.collision=isotropic
            QMOM3 | K3    | medium.legendre=[1, 0.6, 0.2]
            """)
    void itIsTheLimitOfTheSchemeForThatModelAndNoOther(String model, String other, String change) {
        CaseFile file = WAVE.withAll(List.of(change)).withModel(model);
        State coarse = file.withCells(160).simulation().run();
        State fine = file.withCells(320).simulation().run();
        Solution exact = solve(file, model, 1e-5);
        Solution neighbour = solve(file, other, 1e-4);
        double miss = 0;
        double apart = 0;
        for (int cell = 0; cell < 10; cell++) {
            double limit = 0;
            for (int i = 0; i < 32; i++) {
                limit += (2 * fine.density(32 * cell + i) - coarse.density(16 * cell + i / 2)) / 32;
            }
            miss = Math.max(miss, Math.abs(limit - exact.moments()[cell][0]));
            apart = Math.max(apart, Math.abs(limit - neighbour.moments()[cell][0]));
        }
        assertThat(miss).isLessThan(1e-4);
        assertThat(apart).isGreaterThan(1e-3);
    }

    @ParameterizedTest
    @CsvSource({"M3, 1e-4", "M3, 1e-9", "MM3, 1e-6", "M1, 1e-11"})
    void theErrorBarHoldsThePapersManufacturedSolution(String model, double tolerance) {
        CaseFile file = CaseFile.builtIn("manufactured").withCells(12);
        Solution solution = solve(file, model, tolerance);
        double[][] truth = file.withCells(240)
                .grid()
                .averages(file.exact().orElseThrow(), file.timing().end(), 1);
        assertThat(solution.meets(tolerance)).isTrue();
        for (int cell = 0; cell < 12; cell++) {
            double mean = 0;
            for (int i = 0; i < 20; i++) {
                mean += truth[20 * cell + i][1] / 20;
            }
            assertThat(solution.moments()[cell][1]).isCloseTo(mean, within(solution.errors()[cell]));
        }
    }

    @Test
    void mirrorsGiveTheHalfOfASymmetricRing() {
        CaseFile half = WAVE.withAll(
                List.of("domain.right=0.5", "domain.cells=5", "boundary.left=mirror", "boundary.right=mirror"));
        assertThat(solve(half, "HM1", 1e-6).moments()[3])
                .containsExactly(solve(WAVE, "HM1", 1e-6).moments()[3], within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            medium.scattering=0; time.final=3; initial.psi=exp(2 * mu * sin(2 * pi * x)) | forms a shock
            initial.psi=1 + step(x - 0.5)                                               | the initial state has a jump
            initial.psi=1 + x                                                           | do not join at the ends
            initial.psi=0                                                               | vacuum
            boundary.left=0; boundary.right=0                                           | no condition for an open end
            initial.delta={x=0.5, weight=1}                                             | no pulse
            """)
    void whatIsNotSmoothIsRefused(String changes, String cause) {
        assertThatThrownBy(() -> solve(WAVE.withAll(List.of(changes.split("; ", -1))), "M1", 1e-6))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
