package org.slabcheck.solver.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.Problems;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.Timing;

class FusedTest {
    @Test
    void theProbeAgreesWithTheJvm() {
        String used = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                .getVMOption("UseFMA")
                .getValue();
        assertThat(Simulation.hasFusedMultiplyAdd()).isEqualTo(Boolean.parseBoolean(used));
    }

    @Test
    void withoutTheInstructionOnlyTheLastDigitsDiffer() throws IOException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:-UseFMA",
                        "-cp",
                        System.getProperty("java.class.path"),
                        FusedTest.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader lines = child.inputReader(StandardCharsets.UTF_8)) {
            assertThat(lines.readLine()).isEqualTo("false");
            assertThat(Double.parseDouble(lines.readLine()))
                    .as("the exponential's error in ulp")
                    .isLessThanOrEqualTo(2);
            // Round-off can change the number of Newton steps, and so a result by the closure's tolerance.
            assertThat(lines.lines().mapToDouble(Double::parseDouble).toArray()).containsExactly(run(), within(1e-9));
        }
    }

    public static void main(String[] arguments) {
        System.out.println(Fused.AVAILABLE);
        System.out.println(new Random(1)
                .doubles(10_000, -Exponential.LIMIT, Exponential.LIMIT)
                .map(x -> Math.abs(Exponential.of(x) - StrictMath.exp(x)) / Math.ulp(StrictMath.exp(x)))
                .max()
                .orElseThrow());
        Arrays.stream(run()).forEach(System.out::println);
    }

    private static double[] run() {
        Problem wave = Problems.of(70, Problems.VOID, (t, x, mu) -> 2 + mu * x, Problems.PERIODIC);
        return Problems.moments(
                Simulation.of(wave, Closure.of("M2"), Timing.of(0.1, 0.45)).run());
    }
}
