package org.slabcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a mock checkout, with scripts in place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private Path checkout;
    private Path link;

    @BeforeEach
    void mockACheckout() throws IOException {
        checkout = Files.createDirectories(folder.toRealPath().resolve("my checkout"));
        for (String file : List.of(
                "pom.xml",
                "cli/pom.xml",
                "cli/src/main/A.java",
                "cases/built-in/a.toml",
                "examples/a.py",
                "features/paper/a.feature",
                "reference-data/data/a.csv")) {
            write(checkout.resolve(file), "");
        }
        write(checkout.resolve("slabcheck"), Files.readString(Path.of("../slabcheck")));
        write(checkout.resolve("packaging/slabcheck"), Files.readString(Path.of("../packaging/slabcheck")));
        write(folder.resolve("bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\nexit 7\n");
        write(
                folder.resolve("bin/mvn"),
                "#!/bin/sh\necho noise\necho >>builds\nmkdir -p cli/target\n: >cli/target/slabcheck.jar\n[ ! -f broken ]\n");
        link = Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../my checkout/slabcheck"));
        backdate();
    }

    @Test
    void itBuildsOnceAndPassesOnArgumentsOptionsAndStatus() throws Exception {
        Process first = start();
        Process second = start();
        for (Process process : List.of(first, second)) {
            assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
                    .containsSubsequence(
                            "-Da=*",
                            "-Db",
                            "-Dslabcheck.home=" + checkout,
                            "-jar",
                            checkout + "/cli/target/slabcheck.jar",
                            "verify",
                            "two words");
            assertThat(process.waitFor()).isEqualTo(7);
        }
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void aChangedOrDeletedSourceMakesTheJarStale() throws Exception {
        start().waitFor();
        backdate();
        write(checkout.resolve("cases/built-in/a.toml"), "changed");
        start().waitFor();
        backdate();
        Files.delete(checkout.resolve("features/paper/a.feature"));
        start().waitFor();
        start().waitFor();
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void aFailedBuildLeavesNoJarToRun() throws Exception {
        write(checkout.resolve("broken"), "");
        assertThat(start().waitFor()).isEqualTo(3);
        assertThat(checkout.resolve("cli/target/slabcheck.jar")).doesNotExist();
        assertThat(checkout.resolve("target/launcher.lock")).doesNotExist();
    }

    @Test
    void theLockOfAKilledBuildIsTakenOver() throws Exception {
        Process ended = start();
        ended.waitFor();
        write(checkout.resolve("target/launcher.lock/pid"), String.valueOf(ended.pid()));
        assertThat(start().waitFor()).isEqualTo(7);
        assertThat(builds()).isEqualTo(2);
    }

    private Process start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(link.toString(), "verify", "two words").directory(folder.toFile());
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("JAVA_OPTS", "-Da=* -Db");
        return builder.start();
    }

    private long builds() throws IOException {
        return Files.size(checkout.resolve("builds"));
    }

    /** Some file systems tell time by the second. */
    private void backdate() throws IOException {
        FileTime past = FileTime.from(Instant.now().minusSeconds(60));
        try (Stream<Path> files = Files.walk(checkout)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, past);
            }
        }
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }
}
