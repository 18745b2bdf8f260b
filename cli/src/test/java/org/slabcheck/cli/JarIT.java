package org.slabcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar, copied away from the checkout. SLABCHECK_OTHER_JDKS may list further JDK homes, separated like a path. */
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class JarIT {
    private static final String THIS_JDK = System.getProperty("java.home");
    private static final String EAGER = "-Dslabcheck.vector.eager=true";
    private static final String PLAIN = "-Dslabcheck.vector=false";

    @TempDir
    static Path folder;

    @BeforeAll
    static void copyTheJar() throws IOException {
        Files.copy(Path.of(System.getProperty("slabcheck.jar")), folder.resolve("a copy.jar"));
    }

    private static ProcessBuilder java(String jdk, String flags, String args) {
        List<String> command =
                new ArrayList<>(List.of(Path.of(jdk, "bin", "java").toString()));
        command.addAll(List.of(flags.split(" ")));
        command.addAll(List.of("-jar", "a copy.jar"));
        command.addAll(List.of(args.split(" ")));
        return new ProcessBuilder(command).directory(folder.toFile());
    }

    private static Invocation run(String jdk, String flags, String args) throws IOException, InterruptedException {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        int status = java(jdk, flags, args)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Invocation(status, Files.readString(out), Files.readString(err));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plane-source --cells 100",
                "layered-slab --model M5 --cells 40",
                "manufactured --cells 100 --set time.scheme=strang --set domain.reconstruction=linear"
            })
    void theResultHasTheSameBitsEverywhere(String problem) throws Exception {
        String args = "run " + problem + " --threads ";
        String expected = run(THIS_JDK, PLAIN, args + 1).table().toCsv();

        assertThat(run(THIS_JDK, EAGER + " -Xlog:class+load:file=classes.txt", args + 3)
                        .out())
                .isEqualTo(expected);
        assertThat(Files.readString(folder.resolve("classes.txt")).contains("jdk.incubator.vector.DoubleVector"))
                .as("the vector code ran")
                .isTrue();
        if (List.of("amd64", "x86_64").contains(System.getProperty("os.arch"))) {
            // A level that the processor lacks is lowered with a warning on standard output. Fused multiply-adds need
            // AVX.
            for (String level : List.of("1", "2")) {
                assertThat(run(THIS_JDK, EAGER + " -XX:-PrintWarnings -XX:UseAVX=" + level, args + 2)
                                .out())
                        .as("AVX " + level)
                        .isEqualTo(expected);
            }
        }
        String others = Objects.requireNonNullElse(System.getenv("SLABCHECK_OTHER_JDKS"), "");
        for (String jdk : Arrays.stream(others.split(File.pathSeparator))
                .filter(home -> !home.isBlank())
                .toList()) {
            assertThat(run(jdk, EAGER, args + 2).out()).as(jdk).isEqualTo(expected);
        }
    }

    @Test
    void theChangeFromPlainToVectorCodeWithinARunDoesNotShow() throws Exception {
        String args = "run plane-source --cells 2000 --threads ";
        assertThat(run(THIS_JDK, "-Xss1m", args + 1).table())
                .isEqualTo(run(THIS_JDK, PLAIN, args + 2).table());
    }

    @Test
    void inAnyLocaleItPrintsTheSameWithNoWarningAndNoEscapeCode() throws Exception {
        Invocation check = run(
                THIS_JDK,
                "-Duser.language=de -Duser.country=DE",
                "converge manufactured --cells 10,20 --expect-order 2");
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out())
                .isEqualToNormalizingNewlines(Invocation.of("converge manufactured --cells 10,20 --expect-order 2")
                        .out());
        assertThat(check.err() + check.out()).doesNotContain("incubator", "\u001B");
    }

    @Test
    void runningOutOfMemoryIsStatusThree() throws Exception {
        Invocation run = run(THIS_JDK, "-Xmx32m", "run plane-source --cells 900000 --set time.final=1e-6");
        assertThat(run.err()).contains("out of memory");
        assertThat(run.status()).isEqualTo(3);
    }

    @Test
    void memoryDoesNotGrowWithTheSteps() throws Exception {
        Invocation run = run(
                THIS_JDK,
                PLAIN + " -Xmx24m",
                "run layered-slab --model P1 --cells 8 --set time.final=20000 --frames long.csv --frame-count 100000");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Files.size(folder.resolve("long.csv"))).isGreaterThan(24 << 20);
    }

    @Test
    void anInterruptedRunLeavesNoFile(@TempDir Path output) throws Exception {
        ProcessBuilder builder = java(THIS_JDK, "-Xss1m", "run plane-source --cells 200000 --threads 1 --frames");
        builder.command().add(output.resolve("frames.csv").toString());
        Process process = builder.redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            while (process.isAlive() && output.toFile().list().length == 0) {
                Thread.sleep(50);
            }
            assertThat(process.isAlive()).isTrue();
            process.destroy();
            process.waitFor();
            assertThat(output).isEmptyDirectory();
        } finally {
            process.destroyForcibly();
        }
    }
}
