package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.reference.TableReader;

class ConvergeCommandTest {
    private static final double K = 2 * Math.PI;

    /** P1 carries this start as a standing wave of speed 1/√3. */
    private static final String RING = """
            model = "P1"
            domain = { left = 0, right = 1, cells = 10 }
            time.final = 0.5
            boundary.periodic = true
            initial.psi = "1 + cos(2 * pi * x) / 2"
            """;

    private static final String EXACT = " --set exact.psi=1+cos(2*pi*x)*cos(2*pi*t/sqrt(3))/2";

    @TempDir
    Path folder;

    private static double point(double x) {
        return 2 + Math.cos(K * x) * Math.cos(K * 0.5 / Math.sqrt(3));
    }

    private static double average(double x, double h) {
        return 2 + (point(x) - 2) * Math.sin(K * h / 2) / (K * h / 2);
    }

    /** Tables of a density that is given by x and the cells' width. */
    private Invocation converge(String options, DoubleBinaryOperator density, int... grids) throws IOException {
        List<Object> files = new ArrayList<>(List.of(Files.writeString(folder.resolve("ring.toml"), RING)));
        boolean edges = options.contains("edges");
        for (int cells : grids) {
            StringBuilder text = new StringBuilder("x,u0\n");
            for (int i = 0; i < cells + (edges ? 1 : 0); i++) {
                double x = (i + (edges ? 0 : 0.5)) / cells;
                text.append(x + "," + density.applyAsDouble(x, 1.0 / cells) + "\n");
            }
            files.add(Files.writeString(folder.resolve(cells + ".csv"), text));
        }
        return Invocation.of("converge " + options.strip(), files.toArray());
    }

    private static void assertGives(Invocation check, int status, String... messages) {
        assertThat(check.out() + check.err()).contains(messages);
        assertThat(check.status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            manufactured --model M1 --cells 40,41 --expect-order 2           | 2 | grids this close
            manufactured --model M1 --cells 40,41,80 --expect-order 1        | 0 | PASS
            manufactured --model M1 --cells 20,40 --expect-order 3 --set time.final=0 | 1 | no step was taken
            manufactured --model M1 --cells 40,80 --set exact.psi= --expect-order 1   | 0 | that of the model M1
            manufactured --model M1 --cells 20,40 --scale 2                  | 2 | for result files
            --values 1,2,1.5 --cells 10,20,40                                | 1 | oscillating
            --values 1,2,4 --cells 10,20,40                                  | 1 | diverging
            --values 1,2,3 --cells 10,20,40                                  | 1 | diverging
            --values 1,2,2 --cells 10,20,40                                  | 1 | no order to measure
            --values -4,-2,-1 --widths 0.4,0.2,0.1 --expect-order 1          | 0 | limit is 0.
            --values 4,2,1 --widths 0.4,0.2,0.1 --expect-order 2             | 1 | FAIL
            --values 1e9,2,1 --cells 10,20,40 --expect-order 2               | 1 | far above
            --values 4,2,1 --cells 10,11,40                                  | 2 | this close
            --values 2,1 --cells 10,20                                       | 2 | three or more values
            """)
    void aStudyGivesItsStatusAndReason(String line, int status, String message) {
        assertGives(Invocation.of("converge " + line), status, message);
    }

    /** The example of Celik and others, Journal of Fluids Engineering 130 (2008) 078001. */
    @Test
    void unequalRatiosGiveTheKnownOrderLimitAndIndex() throws IOException {
        JsonNode json = Invocation.of(
                        "converge --values 6.063,5.972,5.863 --cells 18000,8000,4500 --dimensions 2 --json")
                .json();
        assertThat(json.get("order").asDouble()).isCloseTo(1.53, within(0.005));
        assertThat(json.get("limit").asDouble()).isCloseTo(6.17, within(0.005));
        assertThat(json.get("gci").asDouble()).isCloseTo(0.0217, within(0.00005));
        Path list =
                Files.writeString(folder.resolve("list.csv"), "cells,length\n4500,5.863\n8000,5.972\n18000,6.063\n");
        assertThat(Invocation.of("converge --dimensions 2 --json", list).json()).isEqualTo(json);
    }

    @Test
    void anOrderFromABlownUpGridOrFarTooHighIsNoEvidence() throws IOException {
        String first = "--expect-order 1" + EXACT;
        assertGives(
                converge(first, (x, h) -> h == 0.5 ? (x < 0.5 ? 3e14 : -3e14) : average(x, h) + 0.5, 2, 4),
                1,
                "blown up");
        assertGives(converge(first, (x, h) -> average(x, h) + (h > 0.07 ? 1 : 1e-3), 10, 20), 1, "far above");
        assertGives(
                converge(first, (x, h) -> average(x, h) + (h > 0.07 ? 1e-3 : h), 10, 20, 40),
                1,
                "larger than that on 10");
        assertGives(converge(first, (x, h) -> average(x, h) + 100 * h, 10, 20), 1, "blown up");
        assertGives(converge(first, (x, h) -> average(x, h) + h * h, 10, 20), 0, "PASS");
        assertGives(converge(first, (x, h) -> average(x, h) + h * h * h * h, 10, 20, 40), 0, "PASS");
    }

    @Test
    void selfConvergenceSaysWhatItIsAndFailsOnAWrongMass() throws IOException {
        String self = "--self --expect-order 1";
        assertGives(
                converge(self, (x, h) -> average(x, h) + h, 20, 40, 80), 0, "self-convergence only", "fixes it at 2");
        assertGives(converge(self, (x, h) -> 1.05 * average(x, h) + h, 20, 40, 80), 1, "settles on 2.1");
        assertGives(converge("--self", (x, h) -> 7, 20, 40, 80), 1, "settles on 7");
        String terms = self + " --set medium.absorption=2 --set medium.source=1000*step(t-0.101)*step(0.102-t)";
        double mass = 2 * Math.exp(-1) + 1000 * (Math.exp(-2 * 0.398) - Math.exp(-2 * 0.399));
        assertGives(converge(terms, (x, h) -> mass + h, 20, 40, 80), 0, "PASS");
        assertGives(converge(terms, (x, h) -> 2 * Math.exp(-1) + h, 20, 40, 80), 1, "mass");
        String vacuum = self + " --set boundary.left=0 --set boundary.right=0 --set time.final=0.1";
        assertGives(converge(vacuum, (x, h) -> 1.8 + h, 20, 40, 80), 0, "between");
        assertGives(converge(vacuum, (x, h) -> 2.3 + h, 20, 40, 80), 1, "between");
        assertGives(converge(vacuum, (x, h) -> 1 + h, 20, 40, 80), 1, "between");
    }

    @Test
    void aWrongLimitWithTheRightMassFailsAgainstTheExactSolution() throws IOException {
        assertGives(converge(EXACT, (x, h) -> 2 + h * Math.sin(K * x), 40, 80, 160), 1, "not the solution");
    }

    @Test
    void pointValuesOfAFourthOrderCodeShowItsOrder() throws IOException {
        DoubleBinaryOperator fourth = (x, h) -> point(x) + Math.pow(h, 4) * Math.cos(K * x + 1);
        assertGives(converge("--expect-order 4" + EXACT, fourth, 20, 40, 80), 1, "is 2", "--values centres");
        for (String against : List.of(EXACT, " --self")) {
            for (String kind : List.of("centres", "edges")) {
                JsonNode json = converge("--json --expect-order 4 --values " + kind + against, fourth, 40, 80, 160)
                        .json();
                assertThat(json.get("rows").get(1).get("l1Order").asDouble())
                        .as(kind + against)
                        .isCloseTo(4, within(0.1));
                assertThat(json.get("passed").asBoolean()).isTrue();
            }
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSolverFileGivesTheModelTheKindOfValuesAndTheOrder() throws IOException {
        String file = """
                command = "sh -c 'cp \\"$0\\" \\"$1\\"' {here}/{cells}.csv {out} {case}"
                models = ["P1"]
                order = %d
                [result]
                moments = 1
                values = "centres"
                """;
        converge("--self", (x, h) -> point(x) + h * h * h, 20, 40, 80);
        for (int order : new int[] {3, 4}) {
            Path solver = Files.writeString(folder.resolve("solver.toml"), file.formatted(order));
            assertGives(
                    Invocation.of(
                            "converge --cells 20,40,80" + EXACT + " --solver-file",
                            solver,
                            folder.resolve("ring.toml")),
                    order - 3,
                    "order " + order + " needs");
        }
        assertGives(
                Invocation.of(
                        "converge manufactured --model M2 --cells 20,40 --solver-file", folder.resolve("solver.toml")),
                2,
                "M2");
    }

    @Test
    void tablesOnGridsOfUnequalRatiosGiveTheirLimit() throws IOException {
        Path out = folder.resolve("limit.csv");
        JsonNode json = converge("--self --json --out " + out, (x, h) -> average(x, h) + 10 * h * h, 30, 40, 70)
                .json();
        assertThat(json.at("/richardson/order").asDouble()).isCloseTo(2, within(1e-3));
        assertThat(json.at("/richardson/gci").asDouble()).isCloseTo(1.25 * 10 / 4900 / 2, within(1e-5));
        assertThat(TableReader.read(out).get(0, "u0")).isCloseTo(average(0.0125, 0.025), within(1e-6));
        assertGives(converge("--self", (x, h) -> average(x, h) + (h == 0.05 ? -h : h), 10, 20, 40), 0, "oscillating");
        assertGives(
                converge("--self --expect-order 1", (x, h) -> average(x, h) + 1e-4 / h * Math.sin(K * x), 10, 20, 40),
                1,
                "diverging");
    }
}
