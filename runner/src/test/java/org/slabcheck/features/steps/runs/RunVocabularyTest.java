package org.slabcheck.features.steps.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.slabcheck.features.steps.Lines;
import org.slabcheck.files.AtomicFiles;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;
import org.slabcheck.solver.Scheme;

/** Every check is seen to fail, with a message that says why. Each line is steps, status and words of the message. */
class RunVocabularyTest {
    private static final String WITH_OUR_SOLVER = """
            it is solved; the result matches "right.csv" within 1e-9 of the largest density, because x => PASSED
            it is solved; the density matches "density.csv" to a relative 1e-9 plus 0, because x => PASSED
            it is solved; the density at x = 2 is 2 within 1e-9, because x; the L2 norm of the density is 2.828427 to a relative 1e-6, because x => PASSED
            it is solved; the result matches "density.csv" within 0.1 of the largest density, because x => FAILED lacks u1
            it is solved; the result matches "off.csv" within 1e-3 of the largest density, because x => FAILED worst at x = 1.5
            it is solved; the result matches "nan.csv" within 0.1 of the largest density, because x => FAILED not finite
            it is solved; the result matches "short.csv" within 0.1 of the largest density, because x => FAILED has 2 rows and the expected one 1
            it is solved; the result matches "shifted.csv" within 0.1 of the largest density, because x => FAILED The grids differ
            it is solved; the result matches "plane-source.M4x" within 1 of the largest density, because x => INVALID Did you mean
            it is solved; the L1 norm of the density is 4.1 to a relative 1e-3, because x => FAILED off by 0.1
            it is solved; the density at x = 1 is 2.1 within 1e-3, because x => FAILED off by 0.1
            it is solved; the density at x = 3 is 2 within 1, because x => INVALID outside the slab
            it is solved; the least density is between 0 and 1 => FAILED is 2;
            it is solved; the number of steps is exactly 3 => FAILED is 2, not 3
            it is solved; the number of regularisations is at least 1 => FAILED is 0; it should be at least 1
            it is solved; the first unrealizable step is exactly 1 => FAILED never leaves
            it is solved; the result changes by at most 1e-3 of the largest density with the settings:; | initial.psi | 2 | => FAILED does not match
            it is solved; the model M2; the mass imbalance is at most 1 => INVALID changed after it was solved
            it is solved; the ratio of the least relative distance to the printed 1 rounds to 1 => INVALID with 100 frames
            the mass imbalance is at most 1 => INVALID Nothing has been solved
            the case "plane-sorce" => INVALID Did you mean
            "time.clf" set to "1" => INVALID Did you mean
            "initial.psi" set to "1 + x"; 3 cells; it is solved; the asymmetry is at most 1e-3 => FAILED (u0 at x = 0.333333)
            "initial.psi" set to "exp(mu)"; it is solved; the asymmetry is at most 1e-3 => FAILED (u1 at x = 0.5)
            "exact.psi" set to "2"; it is solved; the maximum error is at most 1, because x => FAILED is 2;
            "exact.psi" set to "2"; it is solved on 2, 4 cells; the L1 order is between 0.9 and 1.1 => FAILED it should be between 0.9 and 1.1
            it is solved on 2, 4 cells; the L1 orders are between -9 and 9 => FAILED Exact to round-off
            it is solved on 2.5, 4 cells => INVALID whole number
            it is solved for every combination of:; | model | M1, M2 |; the L1 order is between 0 and 9 => INVALID differ only in their cells
            it is solved for every combination of:; | initial.psi | 1, max(2, x) |; the least density is between 1 and 3 => FAILED (initial.psi = max(2, x))
            it is solved for every combination of:; | time.cfl | 0,5 | => INVALID 0,5
            the model M3; "initial.psi" set to "exp(-1e5 * (mu - 0.3)^2)"; it is solved; the number of regularisations is exactly 0 => FAILED closure.nodes
            the model P1; "initial.psi" set to "step(1 - x) * exp(30 * mu)"; 20 cells; it is solved; every cell is realizable at every stage => FAILED leaves the realizable set: in step
            it is attempted; it is refused with "CFL" => FAILED ran to its end
            "time.cfl" set to "2"; it is attempted; it is refused with "" => INVALID any failure would do
            2 cells => INVALID no check
            it is solved; the density is plotted => INVALID no check
            it is solved; the number of steps is exactly 2; "time.cfl" set to "2"; it is attempted => INVALID no check
            it is solved; the number of steps is exactly 2; the density is plotted => PASSED
            "time.cfl" set to "2"; it is attempted; it is refused with "tomato" => FAILED it was refused
            "time.cfl" set to "2"; it is attempted; it fails with "CFL" => FAILED it was refused
            "time.cfl" set to "2"; it is attempted; the mass imbalance is at most 1 => INVALID CFL
            "time.scheme" set to "explicit"; "medium.absorption" set to "9"; it is solved => FAILED did not finish
            "medium.source" set to "1"; the total entropy falls from each stage to the next => FAILED (after stage 1); it should fall
            "exact.psi" set to "1 + t"; the residual of exact.psi is at most 1e-9, because x => FAILED residual
            "medium.source" set to "x - 1"; the source is at least 0 => FAILED it should be at least 0
            the largest exact density rounds to 2.1 => FAILED off by 0.1
            it is solved with 2 frames; the largest relative distance rounds to 0.9 => FAILED off by 0.1
            it is solved with 2 frames; the ratio of the least relative distance to that of M2 is below 1 => FAILED is 1.5
            it is solved with 2 frames; the least relative distance is below 0.1; the least relative distance over 0.1 from the front is at least 0.1 => FAILED should be below 0.1
            the case "manufactured"; it is solved on 40, 80 cells; the L1 errors match "paper-table1" to 4 digits, because so many are printed => FAILED not 0.05332
            the case "manufactured"; it is solved on 40, 80 cells; the L1 errors match "manufactured-errors-start" to a relative 0.1, because x => FAILED off by
            the case "manufactured"; 8 cells; "time.coefficients" set to "start"; the residual of the unsplit equation for isotropic scattering is at most 1e-6, because x => FAILED residual
            """;

    private static final String COMPOSED = """
            it is solved; the mas is at most 5 => INVALID There is no quantity 'mas'. The nearest are 'mass'
            it is solved; the centre of gravity is at most 5 => INVALID 'centre of mass'
            it is solved; the map of the density is at most 5 => INVALID with 100 frames
            it is solved with 2 frames; the map of the density is at most 5 => INVALID can only be plotted
            it is solved; the mass is 4 within 1e-9, because the gap is between 1 and 2 => PASSED
            it is solved; the mass is "2 * sqrt(4)" to 9 digits, because x => PASSED
            it is solved; the mass is 4.01 to 3 digits, because x => FAILED where 0.005 is allowed
            it is solved; the mass is 4 within 1e-9 of the largest density, because x => INVALID serves for a result
            it is solved; the mass is exactly 4 => INVALID Only counts and exact moments
            it is solved; the mass is (4, 4) within 1, because x => INVALID 2 numbers for the 1
            it is solved; the number of steps is below 2 => FAILED is 2; it should be below 2
            it is solved; the mass does not round to 4.0 => FAILED no evidence
            it is solved; the u2 is at most 1 => INVALID has no u2
            it is solved; the density is between 1.9 and 2.1; the u1 at x = 0.5, 1 is 0 within 1e-9, because x => PASSED
            it is solved on 2, 4 cells; the mass matches "masses.csv" within 0.01, because x => FAILED on 4 cells is 4, not 4.1
            it is solved on 2, 3 cells; the mass matches "masses.csv" within 1, because x => FAILED has 0 rows
            it is solved for every combination of:; | initial.psi | 1, 2 |; the mass is 4, 8 within 1e-9, because x; the largest mass rounds to 8.0; the mass rises from each run to the next => PASSED
            it is solved for every combination of:; | initial.psi | 1, 2 |; the mass is 4 within 1e-9, because x => FAILED (initial.psi = 2) is 8
            it is solved for every combination of:; | initial.psi | 1, 1 + 0 |; the mass falls from each run to the next => FAILED it should fall
            it is solved for every combination of:; | medium.source | 1, -1 |; the source is at least 0 => INVALID source
            it is solved; the mass falls from each run to the next => INVALID only one value
            it is solved; the ratio of the mass to the mass for initial.psi = 4 rounds to 0.2500 => PASSED
            it is solved; the mass is recorded as "before"; "initial.psi" set to "2"; it is solved; the ratio of the mass to the recorded "before" is at most 1.9 => FAILED is 2;
            it is solved; the mass is recorded as "a", where the paper has "4" => INVALID no check
            it is solved; the mass is at most 5; this is recorded as " " => INVALID needs a name
            it is solved; the mass is at most 5; it is solved on 4 cells; this is recorded as "a" => INVALID nothing to record
            "initial.psi" set to "0"; it is solved; the asymmetry is at most 1 => FAILED is NaN
            "initial.psi" set to "0"; it is solved; the least phi1 is at most 1 => FAILED is NaN
            "initial.psi" set to "0"; it is solved; the centre of mass does not round to 1 => FAILED is NaN
            "initial.psi" set to "0"; it is solved with 2 frames; the relative distance is at least 0 => INVALID nothing to measure
            it is solved; the ratio of the mass to the printed 0 is at least 1 => FAILED is Infinity
            "time.final" set to "0"; it is solved; every cell is realizable at every stage => FAILED nothing was checked
            "time.final" set to "0"; the residual of the unsplit equation for isotropic scattering is at most 1 => FAILED no step
            it is solved; the result changes by at most 1e-9 of the largest density with the settings:; | domain.cells | 2 | => INVALID compared with itself
            a failure would point to the ends; it is solved; the mass is 5 within 0.1, because x => FAILED Check that no step makes or loses mass; then the ends.
            the case "ring":; \"""; model = "P1"; domain = { left = 0, right = 1, cells = 2 }; time.final = 1; initial.psi = 1; boundary.periodic = true; \"""; it is solved; the mass is at most 1 => FAILED of ring with P1
            the case:; \"""; model = "P1"; domain = { left = 0, right = 1, cells = 2 }; time.final = 1; initial.psi = 1; boundary.periodic = true; \"""; it is solved; the mass is at most 1 => FAILED of checks with P1
            it is solved; the number of warnings is exactly 0; "medium.source" set to "1 + sin(1e4 * t)"; it is solved; the number of warnings is exactly 0 => FAILED number of warnings
            each list of changes gives:; | changes | mass | mass for initial.psi = 2 |; | | 4.0 | 8.0 |; | domain.right=1 | 2.0 | 4.1 | => FAILED | domain.right=1 | 2 | 4 |
            each list of changes gives:; | changes | mass |; | | 4.0 |; the number of rows with the values (4.00) is exactly 0 => FAILED is 1, not 0
            each list of changes gives:; | changes | centre of mass |; | initial.psi=0 | outside | => FAILED not a number
            """;

    private static final String TABLES = """
            it is solved; the density matches "points.csv" within 1e-6, because x => FAILED does not match
            it is solved on 8 cells; the density matches "points.csv" with "--interpolate" within 1e-6, because x => PASSED
            it is solved; the density matches "half.csv" with "--expected-map phi=u0 --where t=2" within 1e-6 of the largest density, because x => FAILED --scale
            it is solved; the density matches "half.csv" with "--expected-map phi=u0 --where t=2 --scale 0.5" within 1e-6 of the largest density, because x => PASSED
            it is solved; the result matches "off.csv" with "--atol u1=0.02" within 1e-6, because x => PASSED
            it is solved; the result matches "off.csv" with "--atol 0.02" within 1e-6, because x => FAILED u1
            it is solved; the result matches "off.csv" with "--interpolat" within 1e-6, because x => INVALID --interpolat
            "initial.psi" set to "0"; it is solved; the result matches "right.csv" within 1 of the largest density, because x => FAILED zeros
            it is solved; the density matches "noisy.csv" within 0, because x => PASSED
            "initial.psi" set to "1.1"; it is solved; the density matches "noisy.csv" within 0, because x => FAILED does not match
            it is solved; the density matches "octave.txt" within 1e-9, because x => PASSED
            the table "half.csv" matches the exact solution with "--map phi=u0 --where t=2 --scale 2" within 1e-9, because x => PASSED
            the table "high.csv" matches the exact solution within 1e-3, because x => FAILED high.csv does not match the exact solution
            the table "off.csv" matches "right.csv" within 0.02, because x => PASSED
            the table "off.csv" matches "right.csv" within 0.002, because x => FAILED u1
            the table "off.csv" matches "off.csv" within 0.002, because x => INVALID with itself
            it is solved; the density at x = 0.5 matches "half.csv" with "--map phi=u0 --where t=2 --scale 2" within 1e-9, because x => PASSED
            the case "manufactured"; it is solved on 40, 41 cells; the L1 order is at least 0.9 => INVALID grids this close
            the case "manufactured"; it is solved on 40, 41, 80 cells; the error falls at the expected order => INVALID grids this close
            "time.final" set to "0"; it is solved on 2, 4 cells; the error falls at the expected order => FAILED final time is 0
            """;

    /** In a pure absorber of depth 1, an isotropic inflow of 1 leaves E₃(1) = 0.10969197 and has the density E₂(x). */
    private static final String EXACT = """
            ABSORBER; it is solved exactly to 1e-8; the right outflow rounds to 0.1096920; the left inflow rounds to 0.5000000; the error bar is at most 1e-8; the density at x = 1 rounds to 0.1484955 => PASSED
            ABSORBER; it is solved exactly; the right outflow rounds to 0.1097920 => FAILED off by 1e-4
            ABSORBER; it is solved exactly as S2 with 1 moment at x = 1; the density rounds to 0.176921 => PASSED
            ABSORBER; it is solved exactly at x = 1; the mass is at most 9 => INVALID given at points
            ABSORBER; it is solved exactly at the points of "e2.csv"; the density matches "e2.csv" within 1e-6, because x => PASSED
            ABSORBER; it is solved exactly as DS64; the density matches the exact solution within 1e-4, because x => PASSED
            ABSORBER; it is solved exactly as S2; the density matches the exact solution within 1e-4, because x => FAILED does not match the exact solution
            ABSORBER; it is solved exactly; the density matches the exact solution within 1e-4, because x => INVALID with itself
            ABSORBER; it is solved exactly to 1e-17; the mass is at most 9 => FAILED 1.0e-17 was asked for
            ABSORBER; it is solved exactly; the mass imbalance is at most 1 => INVALID has no steps
            ABSORBER; the exact mass rounds to 0.39031 => PASSED
            it is solved; the left outflow is at most 1 => INVALID solved exactly
            it is solved; the result matches the exact solution within 1e-9, because x; the exact density at x = 0.3 rounds to 2.000000 => PASSED
            "initial.psi" set to "2 + sin(pi * x)"; "time.final" set to "0.1"; 200 cells; it is solved; the result matches the exact solution of M1 within 0.01, because x => PASSED
            "initial.psi" set to "2 + sin(pi * x)"; "time.final" set to "0.1"; 20 cells; it is solved; the result matches the exact solution of M1 within 0.01, because x => FAILED exact M1 solution
            """.replace("ABSORBER", "the case \"absorber.toml\"");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> eachCheckCanFail() {
        AtomicFiles.write(folder.resolve("density.csv"), "x,u0\n0.5,2\n1.5,2\n");
        AtomicFiles.write(folder.resolve("nan.csv"), "x,u0,u1\n0.5,2,0\n1.5,NaN,0\n");
        AtomicFiles.write(folder.resolve("short.csv"), "x,u0,u1\n0.5,2,0\n");
        AtomicFiles.write(folder.resolve("shifted.csv"), "x,u0,u1\n1.5,2,0\n2.5,2,0\n");
        AtomicFiles.write(folder.resolve("masses.csv"), "cells,mass\n2,4\n4,4.1\n");
        AtomicFiles.write(folder.resolve("e2.csv"), "x,u0\n0.5,0.3266439\n1,0.1484955\n");
        AtomicFiles.write(folder.resolve("absorber.toml"), """
                model = "M1"
                domain = { left = 0, right = 1, cells = 4 }
                time.final = "steady"
                medium.absorption = 1
                initial.psi = 0
                boundary = { left = 1, right = 0 }
                """);
        AtomicFiles.write(folder.resolve("points.csv"), "x,u0\n0.7,2\n1.2,2\n");
        AtomicFiles.write(folder.resolve("half.csv"), "t,x,phi\n1,0.5,7\n1,1.5,7\n2,0.5,1\n2,1.5,1\n");
        AtomicFiles.write(folder.resolve("noisy.csv"), "x,u0,u0_sigma\n0.5,2.01,0.01\n1.5,1.98,0.01\n");
        AtomicFiles.write(folder.resolve("octave.txt"), """
                # name: x
                # type: matrix
                # rows: 1
                # columns: 2
                 0.5 1.5


                # name: u0
                # type: matrix
                # rows: 1
                # columns: 2
                 2 2
                """);
        return Lines.check(
                folder, (WITH_OUR_SOLVER + COMPOSED + TABLES + EXACT).lines().toList());
    }

    @Test
    void aSolverThatLeaksMassFailsTheBalance() {
        SolverUnderTest leaking = (simulation, observer) -> simulation
                .withScheme((slab, t, dt) -> {
                    Scheme.IMEX.step(slab, t, dt);
                    slab.setMoments(0, new double[] {slab.density(0) - 1e-6, 0});
                })
                .run(observer);

        assertThat(run(List.of("it is solved; mass balances to 1e-12"), leaking)
                        .get(0)
                        .message())
                .contains("should equal final 3.99999")
                .contains("is 5e-7; it should be at most 1e-12");
    }

    @Test
    void aFailedComparisonHasItsPicture() {
        assertThat(run(
                        List.of(
                                "it is solved; the result matches the exact solution within 1e-9, because x",
                                "\"exact.psi\" set to \"2\"; it is solved; the result matches the exact solution within 1e-9, because x"),
                        SolverUnderTest.BUILT_IN))
                .extracting(result -> result.steps().toString().contains(".svg"))
                .containsExactly(false, true);
    }

    @Test
    void resultsThatSettleOnAWrongMassHaveNoOrder() {
        SolverUnderTest heavy = (simulation, observer) -> simulation
                .withScheme((slab, t, dt) -> {
                    Scheme.IMEX.step(slab, t, dt);
                    for (int cell = 0; cell < slab.grid().cells(); cell++) {
                        slab.setMoments(
                                cell,
                                Arrays.stream(slab.moments(cell))
                                        .map(u -> u * (1 + dt))
                                        .toArray());
                    }
                })
                .run(observer);
        List<String> steps = List.of(
                "the settings:; | exact.psi | |; | initial.psi | 2 + sin(pi * x) |; | time.final | 0.5 |; it is solved on 40, 80, 160 cells; the L1 order is between 0.8 and 1.2");

        assertThat(run(steps, SolverUnderTest.BUILT_IN).get(0).status()).isEqualTo(Status.PASSED);
        assertThat(run(steps, heavy).get(0).message()).contains("the mass is not the one that the case allows");
    }

    @Test
    void theAuditSeesAStateThatALaterStageMends() {
        SolverUnderTest clipping = (simulation, observer) -> simulation
                .withScheme((slab, t, dt) -> {
                    slab.setMoments(0, new double[] {2, 3});
                    slab.implicitSources(t, dt);
                    slab.setMoments(0, new double[] {2, 0});
                })
                .run(observer);

        assertThat(run(List.of("it is solved; every cell is realizable at every stage"), clipping)
                        .get(0)
                        .message())
                .contains("in step 1 of 2, cell 1 (x = 0.5)");
    }

    @Test
    void scenariosShareEqualRunsAndNoOthers() {
        AtomicInteger solves = new AtomicInteger();
        SolverUnderTest counting = (simulation, observer) -> {
            solves.incrementAndGet();
            return simulation.run(observer);
        };

        run(List.of("it is solved", "2 cells; it is solved", "seeded random initial states; it is solved"), counting);
        assertThat(solves).hasValue(2);
    }

    private List<ScenarioResult> run(List<String> scenarios, SolverUnderTest solver) {
        return Lines.run(folder, scenarios, solver);
    }
}
