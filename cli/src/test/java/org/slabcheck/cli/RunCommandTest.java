package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.reference.Comparison;
import org.slabcheck.reference.References;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.TableReader;
import org.slabcheck.reference.Tolerance;

class RunCommandTest {
    @TempDir
    Path folder;

    @Test
    void theResultGoesToStandardOutputAndAgreesWithTheIndependentOne() {
        Invocation run = Invocation.of("run layered-slab");
        Comparison comparison =
                Comparison.of(run.table(), References.builtIn().table("layered-slab.M2"), new Tolerance(0, 1e-6));
        assertThat(comparison.passed()).as(comparison.summary()).isTrue();
        assertThat(run.err()).contains("mass balance", "least distance", "Newton iterations", "regularisations    0");
    }

    @Test
    void dataThatTheStepsDoNotResolveGetAWarningBesideTheResult() {
        String small = "run layered-slab --model P1 --cells 8";
        assertThat(Invocation.of(small).err()).doesNotContain("warning");
        Invocation run = Invocation.of(small + " --json --set medium.source=1000*step(t-0.101)*step(0.102-t)");
        assertThat(run.json().at("/mass/emitted").asDouble()).isCloseTo(4, within(1e-12));
        assertThat(run.err()).startsWith("warning: ").contains("medium.source", "time.cfl");
    }

    @Test
    void thePlainStagesGiveTheSameResultByOtherArithmetic() {
        Table tuned = Invocation.of("run layered-slab --cells 8").table();
        Table plain = Invocation.of("run layered-slab --cells 8 --plain").table();
        assertThat(plain).isNotEqualTo(tuned);
        assertThat(Comparison.of(plain, tuned, new Tolerance(0, 1e-6)).passed()).isTrue();
    }

    @Test
    void aPrintedCaseRunsLikeTheBuiltInOne() throws IOException {
        Table builtIn = Invocation.of("run manufactured --cells 8").table();
        for (String print : new String[] {"cases manufactured", "cases manufactured --complete"}) {
            Path file = Files.writeString(
                    folder.resolve("my case.toml"), Invocation.of(print).out());
            assertThat(Invocation.of("run --cells 8", file).table()).isEqualTo(builtIn);
        }
        assertThat(Invocation.of("cases --json").json().findValuesAsText("name"))
                .contains("reed", "two-beams");
    }

    @Test
    void framesStartWithTheInitialStateAndEndWithTheResult() {
        Path frames = folder.resolve("new/frames.csv");
        Path plot = folder.resolve("plot.svg");
        Table result = Invocation.of(
                        "run plane-source --cells 12 --set time.cfl=0.5 --frame-count 4 --frames",
                        frames,
                        "--plot",
                        plot)
                .table();
        Table all = TableReader.read(frames);
        assertThat(Arrays.stream(all.column("t")).distinct().toArray())
                .containsExactly(new double[] {0, 0.3, 0.5, 0.8, 1}, within(1e-15));
        assertThat(all.where("t", 1).select(result.columns())).isEqualTo(result);
        assertThat(plot).content().contains("<svg", "u3");
    }

    @Test
    void theLeastDistanceOfM1IsOneLessTheLargestMeanDirection() {
        JsonNode run =
                Invocation.of("run plane-source --model M1 --cells 20 --json").json();
        double largest = 0;
        for (JsonNode row : run.get("rows")) {
            largest = Math.max(
                    largest, Math.abs(row.get(2).asDouble() / row.get(1).asDouble()));
        }
        assertThat(run.at("/leastDistance/relative").asDouble()).isEqualTo(1 - largest);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run manufactured --set K=2000                    | 2 | constants.b = 1 - K - log((K - 1) / (2 * sinh(K - 1))): sinh(K - 1) overflows
            run reed --set time.cfl=1.01                     | 2 | --allow-any-cfl
            run reed --set medium.absorption=x-1             | 2 | medium.absorption = x-1: the absorption is -
            run reed --set boundary.right=sqrt(mu)           | 2 | boundary.right = sqrt(mu): the right boundary data is NaN
            run reed --set time.cfll=1                       | 2 | Did you mean 'time.cfl'?
            run reed --cells 0                               | 2 | whole number from 1
            run reed --cells 99999999999                     | 2 | the limit of 10000000
            run reed --threads 0                             | 2 | threads
            run reed --plot a.gif                            | 2 | .svg or .png
            run reed --out a.csv --frames ./a.csv            | 2 | would overwrite
            run plane-sorce                                  | 2 | Did you mean 'plane-source'?
            run                                              | 2 | CASE
            rn reed                                          | 2 | Did you mean 'run'?
            run plane-source --set time.cfl=3 --allow-any-cfl | 3 | not realizable in cell
            """)
    void aFailureHasItsStatusAndCauseAndNoStackTrace(String line, int status, String message) {
        Invocation run = Invocation.of(line);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).doesNotContain("\tat ");
    }

    @Test
    void debugShowsTheStackTrace() {
        assertThat(Invocation.of("run nothing --debug").err()).contains("\tat ");
        assertThat(Invocation.of("--debug run nothing").err()).contains("\tat ");
    }

    @Test
    void aFailedRunLeavesOldFilesAloneAndWritesNoNewOnes() throws IOException {
        Path out = Files.writeString(folder.resolve("out.csv"), "old");
        Invocation run = Invocation.of(
                "run plane-source --set medium.scattering=0.1-t --out", out, "--frames", folder.resolve("frames.csv"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactly("out.csv");
        assertThat(out).hasContent("old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"imex", "explicit", "strang"})
    void aSourceInVacuumBesideAVoidGivesRealizableMomentsAndLeavesEmptyCellsEmpty(String scheme) {
        Path out = folder.resolve("out.csv");
        Invocation.of(
                "run reed --set boundary.left=0 --set time.final=0.1 --set time.cfl=0.2 --set time.scheme=" + scheme
                        + " --set medium.source=step(x-5)*step(6-x) --out",
                out);
        double[] density = TableReader.read(out).column("u0");
        assertThat(Arrays.copyOf(density, 70)).containsOnly(0);
        assertThat(density[99]).as("the void's last cell").isPositive();
        assertThat(Invocation.of("realizable", out).status()).isZero();
    }

    @Test
    void strongScatteringMakesNoOddEvenPattern() {
        double[] density = Invocation.of("run plane-source --cells 50 --set medium.scattering=1e6")
                .table()
                .column("u0");
        assertThat(Arrays.copyOf(density, 25)).isSorted();
        assertThat(density[24]).isGreaterThan(density[23]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"M13", "P99"})
    void highOrdersBalanceTheirMassWithTheOutflow(String model) {
        JsonNode run = Invocation.of("run plane-source --cells 40 --json --model " + model)
                .json();
        double mass = 0;
        for (JsonNode row : run.get("rows")) {
            assertThat(row).allMatch(JsonNode::isNumber);
            mass += row.get(1).asDouble() * 2.4 / 40;
        }
        double outflow = run.at("/mass/outflow").asDouble();
        assertThat(outflow).isGreaterThan(1e-6);
        assertThat(mass + outflow - run.at("/mass/inflow").asDouble()).isCloseTo(2 + 2.4e-8, within(1e-12));
    }

    @Test
    void oneNewtonIterationIsNeverAQuietResult() {
        Invocation run = Invocation.of("run plane-source --cells 20 --set closure.iterations=1");
        assertThat(run.status()).isIn(0, 3);
        assertThat(run.err())
                .containsPattern(
                        run.status() == 0 ? "warning: .* \\d+ regularisations" : "moments .* cell \\d+ .* t = ");
    }

    @Test
    void roundingAddsNoStep() {
        assertThat(Invocation.of(
                                "run layered-slab --json --cells 65 --set domain.right=1 --set time.final=1 --set time.cfl=1")
                        .json()
                        .get("steps")
                        .asInt())
                .isEqualTo(65);
    }
}
