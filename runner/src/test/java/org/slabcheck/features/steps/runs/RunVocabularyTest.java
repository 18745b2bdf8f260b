package org.slabcheck.features.steps.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.files.AtomicFiles;
import org.slabcheck.reports.run.ScenarioResult;
import org.slabcheck.reports.run.Status;
import org.slabcheck.runner.Suite;
import org.slabcheck.solver.Scheme;

/** Every check is seen to fail, with a message that says why. Each line is steps, status and words of the message. */
class RunVocabularyTest {
    /** ψ = 1 for ever, on two cells. */
    private static final String CASE = """
            model = "M1"
            domain = { left = 0, right = 2, cells = 2 }
            time = { final = 2, cfl = 1 }
            initial.psi = 1
            boundary.periodic = true
            exact.psi = 1
            """;

    private static final String WITH_OUR_SOLVER = """
            it is solved; the result matches "right.csv" within 1e-9 of the largest density, because x => PASSED
            it is solved; the density matches "density.csv" to a relative 1e-9 plus 0, because x => PASSED
            it is solved; the density at x = 2 is 2 within 1e-9, because x; the L2 norm of the density is 2.828427 to a relative 1e-6, because x => PASSED
            it is solved; the result matches "density.csv" within 1 of the largest density, because x => FAILED lacks u1
            it is solved; the result matches "off.csv" within 1e-3 of the largest density, because x => FAILED worst at x = 1.5
            it is solved; the result matches "nan.csv" within 1 of the largest density, because x => FAILED not finite
            it is solved; the result matches "short.csv" within 1 of the largest density, because x => FAILED has 2 rows and the expected one 1
            it is solved; the result matches "shifted.csv" within 10 of the largest density, because x => FAILED not on the same cells
            it is solved; the result matches "plane-source.M4x" within 1 of the largest density, because x => INVALID Did you mean
            it is solved; the L1 norm of the density is 4.1 to a relative 1e-3, because x => FAILED off by 0.1
            it is solved; the density at x = 1 is 2.1 within 1e-3, because x => FAILED off by 0.1
            it is solved; the density at x = 3 is 2 within 1, because x => INVALID outside the slab
            it is solved; the least density is between 0 and 1 => FAILED is 2;
            it is solved; it takes 3 steps => FAILED took 2 steps
            it is solved; some moments are regularised => FAILED never regularised
            it is solved; a cell leaves the realizable set in step 1 => FAILED never leaves
            it is solved; the result changes by at most 1e-3 of the largest density with the settings:; | initial.psi | 2 | => FAILED does not match
            it is solved; the model M2; mass balances to 1 => INVALID changed after it was solved
            it is solved; the least relative distance is 1 times the printed 1 => INVALID with 100 frames
            mass balances to 1 => INVALID Nothing has been solved
            the case "plane-sorce" => INVALID Did you mean
            "time.clf" set to "1" => INVALID Did you mean
            "initial.psi" set to "1 + x"; 3 cells; it is solved; the result is symmetric to 1e-3 => FAILED not symmetric: u0
            "initial.psi" set to "exp(mu)"; it is solved; the result is symmetric to 1e-3 => FAILED not symmetric: u1
            "exact.psi" set to "2"; it is solved; the maximum error is at most 1, because x => FAILED is 2;
            "exact.psi" set to "2"; it is solved on 2, 4 cells; the L1 order is between 0.9 and 1.1 => FAILED but it is
            it is solved on 2, 4 cells; every L1 order is between -9 and 9 => FAILED Exact to round-off
            it is solved on 2.5, 4 cells => INVALID whole number
            it is solved for every combination of:; | model | M1, M2 |; the L1 order is between 0 and 9 => INVALID differ only in their cells
            it is solved for every combination of:; | initial.psi | 1, max(2, x) |; the least density is between 1 and 3 => FAILED (initial.psi = max(2, x))
            it is solved for every combination of:; | time.cfl | 0,5 | => INVALID 0,5
            the model M3; "initial.psi" set to "exp(-1e5 * (mu - 0.3)^2)"; it is solved; no moments are regularised => FAILED closure.nodes
            the model P1; "initial.psi" set to "step(1 - x) * exp(30 * mu)"; 20 cells; it is solved; every cell is realizable at every stage => FAILED leaves the realizable set: in step
            it is attempted; it is refused with "CFL" => FAILED ran to its end
            "time.cfl" set to "2"; it is attempted; it is refused with "" => INVALID any failure would do
            2 cells => INVALID no check
            it is solved; the density is plotted => INVALID no check
            it is solved; it takes 2 steps; "time.cfl" set to "2"; it is attempted => INVALID no check
            it is solved; it takes 2 steps; the density is plotted => PASSED
            it is solved for every combination of:; | medium.absorption | 0, 50 |; the solver's mass is 4 within 1e-3, because x => INVALID Scenario Outline
            seeded random initial states; the solver's mass is 4 within 1e-3, because x => INVALID random states
            "time.cfl" set to "2"; it is attempted; it is refused with "tomato" => FAILED it was refused
            "time.cfl" set to "2"; it is attempted; it fails with "CFL" => FAILED it was refused
            "time.cfl" set to "2"; it is attempted; mass balances to 1 => INVALID CFL
            "time.scheme" set to "explicit"; "medium.absorption" set to "9"; it is solved => FAILED did not finish
            "medium.source" set to "1"; the total entropy falls in every stage => FAILED total entropy goes from
            "exact.psi" set to "1 + t"; the exact solution solves the transport equation to 1e-9, because x => FAILED residual
            "medium.source" set to "x - 1"; the source is not negative => FAILED The source is -
            the largest exact density rounds to 2.1 => FAILED off by 0.1
            the exact phi1 ranges from 0.0 to 0.1 => FAILED off by 0.1
            the exact normalised moments have the means (0.1) => FAILED off by 0.1
            the relative distance of those means rounds to 100 %, where the paper prints 100 % => FAILED is the printed one
            it is solved with 2 frames; the largest relative distance rounds to 0.9 => FAILED off by 0.1
            it is solved with 2 frames; the least relative distance is less than 1 times that of M2 => FAILED for M2
            it is solved with 2 frames; the relative distance is below 0.1 only within 0.1 of the front |x| = t => FAILED never below
            the least relative distances in 2 frames are:; | changes | M1 |; | classical=1e-6 | 0.9 | => FAILED | classical=1e-6 | 1 |
            the least relative distances in 2 frames are:; | changes | M1 |; | | 1.0 |; no row has the printed values (1.00) => FAILED Row 1 gives
            the case "manufactured"; it is solved on 40, 80 cells; the L1 errors have the 4 digits printed in "paper-table1" => FAILED not 0.05332
            the case "manufactured"; it is solved on 40, 80 cells; the L1 errors match "manufactured-errors-start" to a relative 0.1, because x => FAILED off by
            the case "manufactured"; 8 cells; "time.coefficients" set to "start"; each step solves the unsplit equation for isotropic scattering to 1e-6, because x => FAILED residual
            """;

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> eachCheckCanFail() {
        AtomicFiles.write(folder.resolve("right.csv"), "x,u0,u1\n0.5,2,0\n1.5,2,0\n");
        AtomicFiles.write(folder.resolve("density.csv"), "x,u0\n0.5,2\n1.5,2\n");
        AtomicFiles.write(folder.resolve("off.csv"), "x,u0,u1\n0.5,2,0\n1.5,2,0.01\n");
        AtomicFiles.write(folder.resolve("nan.csv"), "x,u0,u1\n0.5,2,0\n1.5,NaN,0\n");
        AtomicFiles.write(folder.resolve("short.csv"), "x,u0,u1\n0.5,2,0\n");
        AtomicFiles.write(folder.resolve("shifted.csv"), "x,u0,u1\n1.5,2,0\n2.5,2,0\n");
        List<String[]> lines =
                WITH_OUR_SOLVER.lines().map(line -> line.split(" => ")).toList();
        List<ScenarioResult> results = run(lines.stream().map(line -> line[0]).toList(), SolverUnderTest.BUILT_IN);
        return IntStream.range(0, lines.size())
                .mapToObj(i -> dynamicTest(lines.get(i)[0], () -> {
                    String[] expected = (lines.get(i)[1] + " ").split(" ", 2);
                    assertThat(results.get(i).status() + " " + results.get(i).message())
                            .as(lines.get(i)[0])
                            .startsWithIgnoringCase(Status.valueOf(expected[0]).toString())
                            .contains(expected[1].strip());
                }));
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
                .contains("5.00e-07 of the mass is not accounted for");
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
        AtomicFiles.write(folder.resolve("case.toml"), CASE);
        Path feature = folder.resolve("checks.feature");
        AtomicFiles.write(
                feature,
                IntStream.range(0, scenarios.size())
                        .mapToObj(i -> "Scenario: " + i + "\nGiven the case \"case.toml\"\nAnd "
                                + scenarios.get(i).replace("; |", "\n|").replace("; ", "\nAnd "))
                        .collect(Collectors.joining("\n", "Feature: Checks\n", "\n")));
        Suite suite = Suite.bundled();
        return suite.run(
                suite.scenariosIn(List.of(feature)), RunSettings.defaults().providing(SolverUnderTest.class, solver));
    }
}
